#define FMT_HEADER_ONLY
#include "ast/format.hpp"

#include <fmt/format.h>

namespace interpretar {

std::string formatArguments(fmt::string_view format, fmt::format_args arguments) {
  return fmt::vformat(format, arguments);
}

}  // namespace interpretar
