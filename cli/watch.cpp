#include "cli/watch.hpp"

#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <system_error>
#include <utility>
#include <vector>

#include "support/diagnostic.hpp"
#include "support/files.hpp"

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

}  // namespace

void watchFiles(std::span<const std::string> files, const std::function<int()>& run) {
  for (Stamps seen = stampsAfterAWhile(files);;) {
    const pid_t child = fork();
    if (child < 0)
      throw std::system_error(errno, std::generic_category(), "cannot start a process");
    if (child == 0) std::_Exit(run());
    bool isRunning = true;
    Stamps now = seen;
    for (; now == seen; now = stampsAfterAWhile(files)) {
      if (!isRunning || waitpid(child, nullptr, WNOHANG) == 0) continue;
      isRunning = false;
      tryToWrite(STDERR_FILENO, localised("-- waiting for a change; Ctrl-C ends\n",
                                          "-- esperando un cambio; Ctrl-C termina\n"));
    }
    if (isRunning && kill(child, SIGTERM) == 0) waitpid(child, nullptr, 0);
    // Until the file has been written whole.
    while (now != seen) seen = std::exchange(now, stampsAfterAWhile(files));
  }
}

}  // namespace interpretar::cli
