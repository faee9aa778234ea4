#pragma once

#include "ast/outline.hpp"
#include "lr/simulation/parse_simulation.hpp"

namespace interpretar::views {

// Empty unless the parse came to its end.
Outline parseTreeOf(const lr::ParseSimulation& simulation, const lr::Grammar& grammar);

}  // namespace interpretar::views
