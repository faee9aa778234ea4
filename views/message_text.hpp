#pragma once

#include <string>
#include <string_view>

#include "support/message.hpp"

namespace interpretar::views {

// How the parts of a message are made to stand out. A terminal would give each role a colour.
enum class Role { Error, Note, Location };
using Highlight = std::string (*)(std::string_view text, Role role);
std::string noHighlight(std::string_view text, Role role);

// "file:line:column"
std::string locationOf(const Place& place);

// All of a message but its headline: each place with its source line and carets, and the hints.
// It is empty for a message about a whole file.
std::string describePlaces(const Message& message, Highlight highlight = noHighlight);

}  // namespace interpretar::views
