#pragma once

#include "cli/session.hpp"

namespace interpretar::cli {

// Does `task` with each entry typed, until :quit or the end of the input.
void runRepl(const Language& language, Session& session, Task task, Console& console);

}  // namespace interpretar::cli
