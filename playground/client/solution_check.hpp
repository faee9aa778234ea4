#pragma once

// --against in the page, for a pl file in the editor of the language that it interprets.

#include "engine/language.hpp"
#include "playground/client/request.hpp"

namespace interpretar::playground {

bool holdsSolution(const engine::Language& language, const Request& request);
engine::Status checkSolution(const engine::Language& language, const engine::Language& pl,
                             const Request& request);

}  // namespace interpretar::playground
