#pragma once

#include <functional>
#include <span>
#include <string>

namespace interpretar::cli {

// Where a run under --watch leaves its page or, if it cannot make one, says why.
struct WatchedFiles {
  std::string page;
  std::string complaint;
};

// Calls `run` in a new process, and again whenever one of the inputs has been saved. It alone
// writes `page`: the last one that a run has made, with a word on what is happening now. Only a
// signal or a FileError ends it.
[[noreturn]] void watchFiles(std::span<const std::string> inputs, const std::string& page,
                             const std::function<int(const WatchedFiles&)>& run);

}  // namespace interpretar::cli
