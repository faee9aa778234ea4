#pragma once

#include <optional>
#include <string_view>

namespace interpretar {

// Removes a finite number, such as -2.5e3, from the start of `text`, and returns it. Not every C++
// library has std::from_chars for this.
std::optional<double> takeDecimal(std::string_view& text);

}  // namespace interpretar
