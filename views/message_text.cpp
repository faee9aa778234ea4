#include "views/message_text.hpp"

#include "support/unicode.hpp"

namespace interpretar::views {
namespace {

std::string describePlace(const Place& place, std::string_view label, Role role,
                          Highlight highlight) {
  const std::string location = locationOf(place) + ':';
  const std::string number = formatted("{:5}", place.start.line);
  const std::string carets = '^' + std::string(place.width - 1, '~');
  return formatted("{} {}\n{} | {}\n{} | {}{}\n", highlight(location, Role::Location),
                   withVisibleControls(label), number, place.excerpt,
                   std::string(number.size(), ' '), std::string(place.indent, ' '),
                   highlight(carets, role));
}

}  // namespace

std::string locationOf(const Place& place) {
  return formatted("{}:{}:{}", withVisibleControls(place.file), place.start.line,
                   place.start.column);
}

std::string noHighlight(std::string_view text, Role /*role*/) { return std::string(text); }

std::string describePlaces(const Message& message, Highlight highlight) {
  if (message.place.isWholeFile()) return {};
  const std::string hint =
      highlight(message.language == MessageLanguage::English ? "hint:" : "pista:", Role::Note);
  std::string text = describePlace(message.place, message.label, Role::Error, highlight);
  for (const Message::Note& note : message.notes) {
    text += note.place ? describePlace(*note.place, note.text, Role::Note, highlight)
                       : formatted("{} {}\n", hint, withVisibleControls(note.text));
  }
  return text;
}

}  // namespace interpretar::views
