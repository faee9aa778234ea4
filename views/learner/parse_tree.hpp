#pragma once

#include "ast/outline.hpp"
#include "lr/learner/trial.hpp"

namespace interpretar::views {

// Empty unless the parse came to its end.
Outline parseTreeOf(const lr::Trial& trial, const lr::Grammar& grammar);

}  // namespace interpretar::views
