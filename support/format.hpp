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
#if FMT_VERSION >= 100000
  const fmt::string_view text = format.get();  // fmt 12 deprecates the conversion
#else
  const fmt::string_view text = format;
#endif
  return formatArguments(text, fmt::make_format_args(arguments...));
}

}  // namespace interpretar
