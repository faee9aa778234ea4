#include "cli/excerpt.hpp"

#include <algorithm>

#include "support/source.hpp"
#include "support/unicode.hpp"

namespace interpretar::cli {
namespace {

// Of a long line, this many characters are shown around the place.
constexpr std::size_t kWindow = 100;
constexpr std::size_t kLeastBefore = 40;

constexpr std::string_view kRed = "1;31";
constexpr std::string_view kCyan = "1;36";
constexpr std::string_view kBold = "1";

std::string paint(std::string_view text, std::string_view colour, bool inColour) {
  return inColour ? formatted("\x1B[{}m{}\x1B[0m", colour, text) : std::string(text);
}

// No tab, so that the carets line up.
std::string printable(std::string_view text) {
  std::string line;
  while (!text.empty()) {
    const char32_t character = takeCharacter(text);
    const bool isBlank = character == U'\t' || character == U'\f' || isInvisibleSpace(character);
    appendUtf8(line, isBlank ? U' ' : character);
  }
  return withVisibleControls(line);
}

std::string_view lastCharacters(std::string_view text, std::size_t count) {
  std::size_t start = text.size();
  while (start > 0 && count > 0) count -= isContinuationByte(text[--start]) ? 0 : 1;
  return text.substr(start);
}

std::string describePlace(Span span, std::string_view label, std::string_view colour,
                          bool inColour) {
  const Source& source = Source::containing(span);
  const LineAndColumn start = source.lineAndColumn(span.begin);
  const Span line = source.lineAround(span.begin);
  const bool isLong = source.lineAndColumn(line.end).column > kWindow;

  const std::string_view allBefore = source.text({line.begin, span.begin});
  const std::string_view shownBefore = isLong ? lastCharacters(allBefore, kLeastBefore) : allBefore;
  const std::string before =
      (shownBefore.size() < allBefore.size() ? "…" : "") + printable(shownBefore);
  const std::size_t indent = displayWidth(before);
  const std::string after =
      printable(abbreviate(source.text({span.begin, line.end}), kWindow - countCharacters(before)));
  const std::size_t marked =
      source.lineAndColumn(std::min(span.end, line.end)).column - start.column;
  const std::size_t width = displayWidth(toUtf8(toCharacters(after).substr(0, marked)));

  const std::string number = formatted("{:5}", start.line);
  const std::string place =
      formatted("{}:{}:{}:", withVisibleControls(source.name()), start.line, start.column);
  const std::string carets = '^' + std::string(std::max<std::size_t>(width, 1) - 1, '~');
  return formatted("{} {}\n{} | {}{}\n{} | {}{}\n", paint(place, kBold, inColour),
                   withVisibleControls(label), number, before, after,
                   std::string(number.size(), ' '), std::string(indent, ' '),
                   paint(carets, colour, inColour));
}

}  // namespace

std::string describePlaces(const Diagnostic& diagnostic, bool inColour) {
  const std::string label = diagnostic.label.empty() ? localised("here", "aquí") : diagnostic.label;
  std::string text = describePlace(diagnostic.span, label, kRed, inColour);
  for (const Note& note : diagnostic.notes) {
    text += note.span ? describePlace(*note.span, note.text, kCyan, inColour)
                      : formatted("{} {}\n", paint(localised("hint:", "pista:"), kCyan, inColour),
                                  withVisibleControls(note.text));
  }
  return text;
}

std::string emphasiseError(std::string_view text, bool inColour) {
  return paint(text, kRed, inColour);
}

}  // namespace interpretar::cli
