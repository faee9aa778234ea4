#pragma once

// Child processes side by side, each within limits. This is no sandbox.

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace interpretar {

// How other people's work is run.
struct JobLimits {
  double timeout = 5;  // in seconds
  std::size_t jobs = 1;
};

struct Job {
  std::function<void()> body;  // runs in the child, and lives until that has ended
  std::string input;           // it must fit in a pipe
  double seconds = 0;
  std::size_t mostOutput = 0;  // in bytes
};

struct ProcessResult {
  enum class Reason { Exit, Signal, Timeout, Flood };
  Reason reason = Reason::Exit;
  int code = 0;  // the exit status, or the signal
  std::string out = {};
  std::string err = {};
  double seconds = 0;
};

// Runs `count` jobs, `width` at a time. A job's whole process group ends with it. A signal that
// would end this process ends the jobs first.
void runJobs(std::size_t count, std::size_t width, const std::function<Job(std::size_t)>& jobAt,
             const std::function<void(std::size_t, ProcessResult)>& onResult);

// For a job's body. exec() replaces the process by the command, or else exits with this status.
constexpr int kCannotRun = 126;  // the shell's status for that
[[noreturn]] void exec(std::vector<std::string> command,
                       std::optional<std::size_t> addressSpace = {});

// Tells how much of a long task is done.
using Progress = std::function<void(std::size_t done, std::size_t total)>;

}  // namespace interpretar
