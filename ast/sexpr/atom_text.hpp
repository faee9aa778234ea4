#pragma once

// Writes strings, characters and symbols so that the reader would accept them again.

#include <string>
#include <string_view>

namespace interpretar::sexpr {

std::string writeString(std::u32string_view characters);
std::string writeCharacter(char32_t character);
std::string writeSymbol(std::string_view name);

}  // namespace interpretar::sexpr
