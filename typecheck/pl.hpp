#pragma once

// The checker of `#lang pl`. It has subtyping and no unification, so it shares nothing with
// inference.hpp.

#include <string_view>
#include <vector>

#include "ast/pl.hpp"
#include "support/arena.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::pl {

// The built-ins' types are written in pl's own notation, which the grammar reads.
using ReadData = sexpr::Data (*)(std::string_view text, Arena& arena);

// The first type error of each top-level form. All names must be bound.
std::vector<Diagnostic> findTypeErrors(const Module& module, ReadData readData);

}  // namespace interpretar::pl
