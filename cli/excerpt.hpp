#pragma once

#include <string>
#include <string_view>

#include "support/diagnostic.hpp"

namespace interpretar::cli {

// All of a diagnostic but its headline: each place with its source line and carets, and the hints.
std::string describePlaces(const Diagnostic& diagnostic, bool inColour);

std::string emphasiseError(std::string_view text, bool inColour);

}  // namespace interpretar::cli
