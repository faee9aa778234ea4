#pragma once

#include <optional>

#include "grammar/input.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::sexpr {

// The scanner has just found `#reader`. In a WXME file, this starts the input again on the file's
// text. Otherwise it gives the error.
std::optional<Diagnostic> openForeignFile(Input& input);

// Returns an error if a token holds an image or a similar object.
std::optional<Diagnostic> refuseObjectIn(const Source& source, Span token);

}  // namespace interpretar::sexpr
