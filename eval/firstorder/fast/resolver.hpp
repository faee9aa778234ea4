#pragma once

#include "eval/firstorder/functions.hpp"
#include "eval/runtime/fast/resolved.hpp"

namespace interpretar::firstorder {

rt::Resolved resolve(const Functions& functions, const Expr* body, rt::Workspace& space);

}  // namespace interpretar::firstorder
