#pragma once

#include <cstddef>
#include <string>

#include "eval/racket/data.hpp"

namespace interpretar::racket {

enum class Style { Display, Write, Print };

std::string show(Value value, Style style, const Extension& extension);

// A variable that has no value yet, or that was freed, is shown as "…".
std::string showInTrace(Value value, Extension extension, bool hidesMutable);
// Cut to `width` characters, the last three of them dots.
std::string showBriefly(Value value, std::size_t width, const Extension& extension,
                        Style style = Style::Print);

}  // namespace interpretar::racket
