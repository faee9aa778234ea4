#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "support/message.hpp"

namespace interpretar::views {

// Text as the terminal shows it, in which each "file:line:column" leads to that place.
struct LinkedText {
  struct Piece {
    std::string text;
    std::optional<Span> link = {};
  };

  // `places` are those that the text names, in order.
  void add(std::string_view text, std::span<const Place> places = {});

  std::vector<Piece> pieces;
};

std::vector<Place> placesIn(const Message& message);
// As describePlaces().
LinkedText linkPlaces(const Message& message);

}  // namespace interpretar::views
