#pragma once

#include "ast/firstorder.hpp"
#include "eval/runtime/fast/resolved.hpp"

namespace interpretar::firstorder {

rt::Resolved resolve(std::span<const Definition> definitions, const Expr* body,
                     rt::Context& context);

}  // namespace interpretar::firstorder
