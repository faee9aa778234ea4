#include "cli/watch.hpp"

#include <poll.h>
#include <unistd.h>

#include <filesystem>
#include <system_error>
#include <utility>
#include <vector>

#include "support/diagnostic.hpp"
#include "support/files.hpp"
#include "support/process/background.hpp"

namespace interpretar::cli {
namespace {

constexpr int kLookMilliseconds = 100;

using Stamps = std::vector<std::pair<std::filesystem::file_time_type, std::uintmax_t>>;

Stamps stampsAfterAWhile(std::span<const std::string> files) {
  poll(nullptr, 0, kLookMilliseconds);
  Stamps stamps;
  std::error_code missing;  // an editor may save by replacing the file
  for (const std::string& file : files)
    stamps.emplace_back(std::filesystem::last_write_time(file, missing),
                        std::filesystem::file_size(file, missing));
  return stamps;
}

// Returns the files' new stamps, as soon as one differs from `seen`.
Stamps runUntilChanged(std::span<const std::string> files, const Stamps& seen,
                       const std::function<int()>& run) {
  BackgroundProcess child(run);
  Stamps now = seen;
  for (; now == seen; now = stampsAfterAWhile(files)) {
    if (child.hasJustEnded())
      tryToWrite(STDERR_FILENO, localised("-- waiting for a change; Ctrl-C ends\n",
                                          "-- esperando un cambio; Ctrl-C termina\n"));
  }
  return now;
}

}  // namespace

void watchFiles(std::span<const std::string> files, const std::function<int()>& run) {
  Stamps seen = stampsAfterAWhile(files);
  while (true) {
    Stamps now = runUntilChanged(files, seen, run);
    // Wait until the editor has finished writing.
    while (now != seen) seen = std::exchange(now, stampsAfterAWhile(files));
  }
}

}  // namespace interpretar::cli
