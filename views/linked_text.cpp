#include "views/linked_text.hpp"

#include "views/message_text.hpp"

namespace interpretar::views {

void LinkedText::add(std::string_view text, std::span<const Place> places) {
  const auto addPlain = [&](std::string_view plain) {
    if (pieces.empty() || pieces.back().link) pieces.emplace_back();
    pieces.back().text += plain;
  };
  for (const Place& place : places) {
    const std::string location = locationOf(place);
    const std::size_t start = text.find(location + ':');
    if (start == std::string_view::npos) continue;
    addPlain(text.substr(0, start));
    pieces.push_back({location, place.span});
    text.remove_prefix(start + location.size());
  }
  addPlain(text);
}

std::vector<Place> placesIn(const Message& message) {
  std::vector<Place> places{message.place};
  for (const Message::Note& note : message.notes) {
    if (note.place) places.push_back(*note.place);
  }
  return places;
}

LinkedText linkPlaces(const Message& message) {
  LinkedText text;
  text.add(describePlaces(message), placesIn(message));
  return text;
}

}  // namespace interpretar::views
