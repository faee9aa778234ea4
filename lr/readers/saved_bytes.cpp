#include "lr/readers/saved_bytes.hpp"

#include <algorithm>
#include <map>

#include "support/unicode.hpp"

namespace interpretar::lr {
namespace {

using SingleByte = Saving::SingleByte;

std::string_view characterOf(const Source& file, const SingleByte& it) {
  const std::string_view rest = file.text(file.span()).substr(it.index);
  return rest.substr(0, sequenceLength(rest.front()));
}

// Python looks for it in the first two lines.
bool declaresEncoding(const Source& file) {
  const std::string_view text = file.text(file.span());
  const std::string_view start = text.substr(0, text.find('\n', text.find('\n') + 1));
  return start.find("coding:") < start.size() || start.find("coding=") < start.size();
}

}  // namespace

std::string savedBytesOf(const Source& file, Span span) {
  const std::vector<SingleByte>& singles = file.saving().singleBytes;
  const std::uint32_t base = file.span().begin;
  std::string bytes;
  for (auto it = std::ranges::lower_bound(singles, span.begin - base, {}, &SingleByte::index);
       it != singles.end() && base + it->index < span.end; ++it) {
    (bytes += file.text({span.begin, base + it->index})) += it->byte;
    span.begin = base + it->index + characterOf(file, *it).size();
  }
  return bytes += file.text({span.begin, std::max(span.begin, span.end)});
}

std::uint32_t offsetOfSavedByte(const Source& file, std::size_t index) {
  const std::vector<SingleByte>& singles = file.saving().singleBytes;
  const auto next = std::ranges::lower_bound(singles, index, {}, &SingleByte::savedIndex);
  if (next != singles.begin()) {
    const SingleByte& last = *std::prev(next);
    index = last.index + characterOf(file, last).size() + (index - last.savedIndex - 1);
  }
  return std::min<std::size_t>(file.span().begin + index, file.span().end);
}

std::string savedLike(const Source& file, std::string_view text) {
  if (!hasSingleBytes(file)) return std::string(text);
  std::map<std::string_view, char> singles;
  for (const SingleByte& it : file.saving().singleBytes)
    singles.try_emplace(characterOf(file, it), it.byte);
  std::string bytes;
  while (!text.empty()) {
    const std::string_view character =
        text.substr(0, std::max<std::size_t>(1, sequenceLength(text[0])));
    bytes += singles.contains(character) ? std::string_view(&singles.at(character), 1) : character;
    text.remove_prefix(character.size());
  }
  return bytes;
}

std::string readLike(const Source& file, std::string_view bytes) {
  return hasSingleBytes(file) ? withSingleBytesDecoded(bytes) : std::string(bytes);
}

std::vector<Diagnostic> findSavingFaults(const Source& file, Notation notation, bool isScanner) {
  if (notation == Notation::Book || notation == Notation::Unknown) return {};
  const bool isPython = notation == Notation::Ply;
  const std::string_view tool = isScanner ? "Flex" : isPython ? "Python" : toolOf(notation);
  const Saving& saving = file.saving();
  std::vector<Diagnostic> faults;
  const auto warn = [&](const std::string& headline, std::string_view remedy) {
    faults.push_back({ErrorKind::Syntax,
                      formatted("{}. {}; we answer as if you had", headline, remedy),
                      {file.span().begin, file.span().begin}});
  };
  const auto refusal = [&](std::string_view who, std::string_view cause) {
    return formatted("{} would refuse {} as it is saved: {}", who, file.name(), cause);
  };
  if (saving.isUtf16)
    warn(refusal(tool, "it is in UTF-16"), "Save it as UTF-8, with no byte-order mark");
  if (saving.hasByteOrderMark && !isPython)
    warn(refusal(tool, "it starts with a byte-order mark (BOM)"),
         "Save it as UTF-8 without that mark");
  if (saving.hasShebang && !isPython) warn(refusal(tool, "it starts with #!"), "Remove that line");
  if (isPython && hasSingleBytes(file) && !declaresEncoding(file))
    warn(refusal(tool, "it is not in UTF-8, and declares no other encoding"), "Save it as UTF-8");
  // Bison takes a CR for a space, so the harm depends on what the file holds.
  if (saving.hasBareReturn && !isPython)
    warn(formatted("{} has a bare CR for a line end, and {} does not count that as one. So it may "
                   "refuse the file, or misread it",
                   file.name(), tool),
         "Save it with LF or CRLF line ends");
  // After the second %%, the tool only copies it.
  if (saving.endsInControlZ)
    warn(refusal(isPython ? std::string(tool) : formatted("{} or the compiler", tool),
                 "it ends with a Ctrl-Z (byte 26)"),
         "Remove that byte");
  return faults;
}

}  // namespace interpretar::lr
