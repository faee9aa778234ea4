#pragma once

// The life of any of the programs, from its command line to its exit status.

#include <functional>

#include "cli/answers.hpp"

namespace interpretar::cli {

using Serve = std::function<Status(const Options&, Console&)>;

// `name` is as in interpretar_<name>. `serve` runs on the interpreter's stack, and may throw
// UsageError or FileError.
int runProcess(std::string_view name, const std::function<CommandLine()>& parse,
               const Serve& serve);

// Has a limit answered even if the code that reached it cannot be stopped.
void installLastResort(Console& console, Answers& answers);

}  // namespace interpretar::cli
