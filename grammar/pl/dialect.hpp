#pragma once

#include <optional>
#include <string_view>

#include "ast/pl.hpp"

namespace interpretar::pl {

// Returns the dialect of `#lang pl NAME` for a file with these forms, or nothing if there is no
// such dialect.
std::optional<Dialect> dialectNamed(std::string_view name, sexpr::Data forms);

}  // namespace interpretar::pl
