#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "support/diagnostic.hpp"
#include "support/placed_notes.hpp"

namespace interpretar::cli {

using Json = nlohmann::ordered_json;

// With its line end. Bytes that are no UTF-8 are replaced.
std::string asLine(const Json& object);
Json errorAsJson(ErrorKind kind, std::string_view headline, LineAndColumn place,
                 const PlacedNotes& notes);

}  // namespace interpretar::cli
