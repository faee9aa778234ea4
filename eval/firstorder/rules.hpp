#pragma once

#include "ast/firstorder.hpp"
#include "eval/runtime/site.hpp"
#include "eval/runtime/value.hpp"

namespace interpretar::firstorder {

rt::Value operate(Operator op, rt::Value left, rt::Value right, const rt::Site& site);

}  // namespace interpretar::firstorder
