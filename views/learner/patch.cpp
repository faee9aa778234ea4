#include "views/learner/patch.hpp"

#include <nlohmann/json.hpp>

#include "lr/readers/saved_bytes.hpp"
#include "support/format.hpp"
#include "support/unicode.hpp"

namespace interpretar::views {
namespace {

constexpr std::size_t kContextLines = 3;

std::string markedLine(char mark, const std::string& line) {
  return mark + line + (line.ends_with('\n') ? "" : "\n\\ No newline at end of file\n");
}

// As patch reads it: a name with an unusual byte is a string of C.
std::string quotedPath(const std::string& path) {
  std::string quoted;
  for (const unsigned char byte : path) {
    const bool isPlain = byte >= ' ' && byte != '"' && byte != '\\' && byte != 0x7F;
    quoted += isPlain ? std::string(1, static_cast<char>(byte)) : formatted("\\{:03o}", byte);
  }
  return quoted == path && path.find(' ') == std::string::npos ? path : '"' + quoted + '"';
}

// Writes new lines as the file's own were saved.
std::string asSaved(const std::string& line, const Source& file, bool hasReturns) {
  return lr::savedLike(file, hasReturns ? replaced(line, "\n", "\r\n") : line);
}

}  // namespace

std::vector<PlacedEdit> placedEdits(const lr::Revision& revision) {
  const Source& source = revision.original();
  std::vector<PlacedEdit> all;
  for (const lr::Edit& it : revision.edits())
    all.push_back({source.name(), source.lineAndColumn(it.span.begin),
                   source.lineAndColumn(it.span.end), it});
  return all;
}

nlohmann::ordered_json editsAsJson(const std::vector<PlacedEdit>& edits) {
  auto all = nlohmann::ordered_json::array();
  for (const PlacedEdit& it : edits) {
    all.push_back({{"file", it.file},
                   {"line", it.start.line},
                   {"column", it.start.column},
                   {"end_line", it.end.line},
                   {"end_column", it.end.column},
                   {"text", it.change.text}});
  }
  return all;
}

std::string caveatsOf(const lr::Cure& cure) {
  if (!cure.lostInput) return cure.question;
  return formatted("{}{}Once cured, the parser refuses `{}`, which the files allow now.",
                   cure.question, cure.question.empty() ? "" : " ", *cure.lostInput);
}

CureReport reportOn(const lr::Cure& cure) {
  const Source& source = Source::containing(cure.edits.front().span);
  lr::Revision revision(source);
  revision.apply(cure.edits, source.span().begin);
  const std::string caveats = caveatsOf(cure);
  CureReport it{cure.advice + (caveats.empty() || cure.advice.ends_with(' ') ? "" : " ") + caveats,
                cure.declarations,
                placedEdits(revision),
                {},
                cure.lostInput};
  for (const lr::LineChange& change : revision.lineChanges()) {
    it.changes += formatted("{}:{}\n", source.name(), change.first + 1);
    for (const auto& [mark, lines] : {std::pair("- ", &change.removed), {"+ ", &change.added}}) {
      for (const std::string& line : *lines)
        it.changes += mark + line + (line.ends_with('\n') ? "" : "\n");
    }
  }
  return it;
}

void addTo(nlohmann::ordered_json& object, const CureReport& cure) {
  object["cure"] = cure.advice;
  object["declarations"] = cure.declarations;
  object["edits"] = editsAsJson(cure.edits);
  if (cure.lostInput) object["loses"] = *cure.lostInput;
}

std::optional<std::string> unifiedDiff(std::span<const lr::LineChange> changes,
                                       const std::string& path, std::string_view savedBytes) {
  if (changes.empty()) return "";
  const std::vector<std::string> saved = lr::linesIn(savedBytes);
  const Source decoded(savedBytes);
  if (savedBytes.find('\0') < savedBytes.size() ||
      lr::linesIn(decoded.text(decoded.span())).size() + (savedBytes.ends_with("\n\x1A") ? 1 : 0) !=
          saved.size())
    return std::nullopt;
  const bool hasReturns = savedBytes.find("\r\n") < savedBytes.size();
  std::string diff = formatted("--- {0}\n+++ {0}\n", quotedPath(path));
  long shift = 0;  // how many lines the hunks so far have added
  for (auto change = changes.begin(); change != changes.end();) {
    const std::size_t first = change->first - std::min(change->first, kContextLines);
    const long firstAfter = static_cast<long>(first) + shift;
    std::string hunk;
    std::size_t line = first;
    const auto keepUpTo = [&](std::size_t end) {
      for (; line < std::min(end, saved.size()); ++line) hunk += markedLine(' ', saved[line]);
    };
    for (; change != changes.end() && change->first <= line + 2 * kContextLines; ++change) {
      keepUpTo(change->first);
      for (std::size_t i = 0; i < change->removed.size(); ++i)
        hunk += markedLine('-', saved[line++]);
      for (const std::string& added : change->added)
        hunk += markedLine('+', asSaved(added, decoded, hasReturns));
      shift += std::ssize(change->added) - std::ssize(change->removed);
    }
    keepUpTo(line + kContextLines);
    diff += formatted("@@ -{},{} +{},{} @@\n{}", first + 1, line - first, firstAfter + 1,
                      static_cast<long>(line) + shift - firstAfter, hunk);
  }
  return diff;
}

}  // namespace interpretar::views
