#pragma once

#include <optional>
#include <string_view>

#include "ast/pl.hpp"

namespace interpretar::pl {

// That of `#lang pl NAME`, in a file of these forms. Nothing if we have none of that name.
std::optional<Dialect> dialectNamed(std::string_view name, sexpr::Data forms);

}  // namespace interpretar::pl
