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

Json errorAsJson(ErrorKind kind, std::string_view headline, LineAndColumn place) {
  return {{"kind", jsonNameOf(kind)},
          {"message", headline},
          {"line", place.line},
          {"column", place.column}};
}

}  // namespace interpretar::cli
