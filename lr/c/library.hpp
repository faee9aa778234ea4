#pragma once

// What we know of C's standard library.

#include <span>

#include "lr/c/memory.hpp"

namespace interpretar::lr::c {

// Nothing if the library has no such function.
std::optional<Value> callLibrary(std::string_view name, std::span<const Value> arguments,
                                 Memory& memory);
std::optional<long> libraryConstant(std::string_view name);
bool writesToItsFirstArgument(std::string_view name);

}  // namespace interpretar::lr::c
