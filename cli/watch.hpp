#pragma once

#include <functional>
#include <span>
#include <string>

namespace interpretar::cli {

// Calls `run` in a new process, and again whenever one of the files has been saved. Only a signal
// ends it.
[[noreturn]] void watchFiles(std::span<const std::string> files, const std::function<int()>& run);

}  // namespace interpretar::cli
