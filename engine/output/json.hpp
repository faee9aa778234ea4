#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "support/message.hpp"

namespace interpretar::engine {

using Json = nlohmann::ordered_json;

// Ends with a newline. Bytes that are not valid UTF-8 are replaced.
std::string asLine(const Json& object);
Json errorAsJson(const Message& message);

}  // namespace interpretar::engine
