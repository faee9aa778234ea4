#include "support/message.hpp"

#include <algorithm>

#include "support/unicode.hpp"

namespace interpretar {
namespace {

// Of a long line, this many characters are shown around the place.
constexpr std::size_t kWindow = 100;
constexpr std::size_t kLeastBefore = 40;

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

}  // namespace

Place placeOf(Span span) {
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
  return {source.name(), start, before + after, indent, std::max<std::size_t>(width, 1), span};
}

Message messageOf(const Diagnostic& diagnostic) {
  Message message{.kind = diagnostic.kind,
                  .headline = diagnostic.headline,
                  .place = placeOf(diagnostic.span),
                  .label = diagnostic.label.empty() ? localised("here", "aquí") : diagnostic.label,
                  .language = messageLanguage()};
  for (const Note& note : diagnostic.notes)
    message.notes.push_back({note.text,
                             note.span ? std::optional(placeOf(*note.span)) : std::nullopt,
                             !note.call.empty()});
  return message;
}

}  // namespace interpretar
