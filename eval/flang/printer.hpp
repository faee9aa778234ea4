#pragma once

#include <string>

#include "ast/flang.hpp"
#include "eval/runtime/value.hpp"

namespace interpretar::flang {

// A value of any model and either engine. Nothing is forced: a part not yet known shows as "…".
std::string show(rt::Value value);
std::string showBriefly(rt::Value value);

// As source text, cut short.
std::string toText(const Expr* expr);

}  // namespace interpretar::flang
