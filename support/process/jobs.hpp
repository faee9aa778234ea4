#pragma once

// Child processes side by side, each within limits. This is no sandbox.

#include <boost/variant2/variant.hpp>
#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "support/process/scratch_folder.hpp"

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

// A program, with no shell between. If it has files, it runs in a scratch folder that holds them.
struct ProgramCommand {
  std::vector<std::string> words;
  std::span<const NamedFile> files = {};
};

struct Job {
  // A function runs in a copy of this process.
  boost::variant2::variant<std::function<void()>, ShellCommand, ToolCommand, ProgramCommand> work;
  std::string input;  // it must fit in a pipe
  double seconds = 0;
  std::size_t mostOutput = 0;  // in bytes
};

struct ProcessResult {
  enum class Reason { Exit, Signal, Timeout, Flood, Answered };  // only a Coprocess answers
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

// A program that stays alive, and answers each line that it gets with a line. One runs at a time.
class Coprocess {
 public:
  explicit Coprocess(const ProgramCommand& command);
  Coprocess(const Coprocess&) = delete;
  Coprocess& operator=(const Coprocess&) = delete;
  ~Coprocess();

  // If the reason is not Answered, the program has ended.
  ProcessResult ask(const std::string& line, double seconds);

  static constexpr std::size_t kMostOutput = std::size_t{2} << 20U;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// How many processors this process may use at once.
std::size_t usableCores();

// The path of another of our programs.
std::string pathOfSibling(const std::string& name);

// The exit status of a job that could not be started. It is the shell's status for that.
constexpr int kCannotRun = 126;

// Tells how much of a long task is done.
using Progress = std::function<void(std::size_t done, std::size_t total)>;

}  // namespace interpretar
