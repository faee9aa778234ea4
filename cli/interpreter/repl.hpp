#pragma once

#include "cli/console.hpp"
#include "engine/session.hpp"

namespace interpretar::cli {

// Does `task` with each entry typed, until :quit or the end of the input.
void runRepl(const engine::Language& language, engine::Session& session, engine::Task task,
             Console& console);

}  // namespace interpretar::cli
