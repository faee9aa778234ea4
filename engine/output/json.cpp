#include "engine/output/json.hpp"

namespace interpretar::engine {
namespace {

const char* jsonNameOf(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::Syntax: return "syntax";
    case ErrorKind::Type: return "type";
    case ErrorKind::Unbound: return "unbound";
    case ErrorKind::Runtime: return "runtime";
    case ErrorKind::Limit:
    case ErrorKind::Interrupt: return "limit";
  }
  __builtin_unreachable();
}

}  // namespace

std::string asLine(const Json& object) {
  return object.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}

Json errorAsJson(const Message& message) {
  std::string hints;  // a line for each
  Json notes;
  for (const auto& [text, place, isCall] : message.notes) {
    if (place) {
      notes.push_back(
          {{"line", place->start.line}, {"column", place->start.column}, {"message", text}});
    } else {
      hints += (hints.empty() ? "" : "\n") + text;
    }
  }
  Json error{{"kind", jsonNameOf(message.kind)},
             {"message", message.headline},
             {"line", message.place.start.line},
             {"column", message.place.start.column}};
  if (!hints.empty()) error["hint"] = hints;
  if (!notes.empty()) error["notes"] = notes;
  return error;
}

}  // namespace interpretar::engine
