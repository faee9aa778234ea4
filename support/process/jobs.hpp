#pragma once

// Child processes side by side, each within limits. This is no sandbox.

#include <boost/variant2/variant.hpp>
#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace interpretar {

// How other people's work is run.
struct JobLimits {
  double timeout = 5;  // in seconds
  std::size_t jobs = 1;
};

// It is saved in a scratch folder, which lasts as long as the job.
struct JobFile {
  std::string text;
  std::string ending;
};

// A line for the shell. If there is a file, each kFileMark in the line stands for its path.
struct ShellCommand {
  static constexpr std::string_view kFileMark = "{}";
  std::string line;
  std::optional<JobFile> file = {};
};

// A program that runs in its file's folder, and gets the file's name as its last word.
struct ToolCommand {
  std::vector<std::string> words;
  JobFile file;
  std::map<std::string, std::string> environment;
  std::size_t memory;
};

struct Job {
  // A function runs in a copy of this process.
  boost::variant2::variant<std::function<void()>, ShellCommand, ToolCommand> work;
  std::string input;  // it must fit in a pipe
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

// The exit status of a job that could not be started. It is the shell's status for that.
constexpr int kCannotRun = 126;

// Tells how much of a long task is done.
using Progress = std::function<void(std::size_t done, std::size_t total)>;

}  // namespace interpretar
