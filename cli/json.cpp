#include "cli/json.hpp"

namespace interpretar::cli {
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

Json errorAsJson(ErrorKind kind, std::string_view headline, LineAndColumn place,
                 const PlacedNotes& notes) {
  Json error{{"kind", jsonNameOf(kind)},
             {"message", headline},
             {"line", place.line},
             {"column", place.column}};
  if (!notes.hint.empty()) error["hint"] = notes.hint;
  for (const auto& [at, message] : notes.entries)
    error["notes"].push_back({{"line", at.line}, {"column", at.column}, {"message", message}});
  return error;
}

}  // namespace interpretar::cli
