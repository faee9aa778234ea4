#pragma once

// fmt's formatting, compiled once in format.cpp. Its shared library would bring in the shared C++
// library too, and loading those two takes as long as all the rest of a short run.

#include <fmt/core.h>

#include <string>

namespace interpretar {

std::string formatArguments(fmt::string_view format, fmt::format_args arguments);

template <class... Arguments>
std::string formatted(fmt::format_string<const Arguments&...> format,
                      const Arguments&... arguments) {
  return formatArguments(format, fmt::make_format_args(arguments...));
}

}  // namespace interpretar
