#pragma once

// Strings, characters and symbols, written so that they read back.

#include <string>
#include <string_view>

namespace interpretar::sexpr {

std::string writeString(std::u32string_view characters);
std::string writeCharacter(char32_t character);
std::string writeSymbol(std::string_view name);

}  // namespace interpretar::sexpr
