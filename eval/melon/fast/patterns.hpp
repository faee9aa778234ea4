#pragma once

#include <vector>

#include "eval/melon/fast/code.hpp"
#include "eval/runtime/fast/scopes.hpp"

namespace interpretar::melon {

// Declares the variables of a pattern for the value in `slot`, and adds its tests.
void takeApart(const Pattern* pattern, std::uint32_t slot, std::uint32_t parameter,
               rt::Scopes& scopes, rt::Workspace& space, std::vector<code::Test>& tests);

}  // namespace interpretar::melon
