#pragma once

#include "ast/melon.hpp"
#include "eval/runtime/context.hpp"
#include "eval/runtime/fast/resolved.hpp"

namespace interpretar::melon {

rt::Resolved resolve(const Program& program, const rt::Definitions& kept, rt::Workspace& space);

}  // namespace interpretar::melon
