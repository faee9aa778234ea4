#pragma once

#include <cstdint>

namespace interpretar {

// When an argument is evaluated: before the call, or at its first use.
enum class Passing : std::uint8_t { Eager, Lazy };

}  // namespace interpretar
