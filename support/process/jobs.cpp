#include "support/process/jobs.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <list>
#include <memory>
#include <optional>
#include <system_error>
#include <utility>
#include <vector>

#include "support/process/held_signals.hpp"
#include "support/process/scratch_file.hpp"
#include "support/unicode.hpp"

namespace interpretar {
namespace {

// How often we look for exits, deadlines and Ctrl-C. A child that has closed its output is about to
// exit, so then we look sooner.
constexpr int kTickMilliseconds = 10;
constexpr int kLastTickMilliseconds = 1;

[[noreturn]] void failToStart() {
  throw std::system_error(errno, std::generic_category(), "cannot start a process");
}

struct Pipe {
  Pipe() {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) failToStart();
    reading = ends[0];
    writing = ends[1];
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    shut(reading);
    shut(writing);
  }

  static void shut(int& end) {
    if (end >= 0) close(std::exchange(end, -1));
  }

  int reading = -1;
  int writing = -1;
};

[[noreturn]] void exec(std::vector<std::string> command,
                       std::optional<std::size_t> addressSpace = {}) {
  // We ignore these two signals, and the command would inherit that.
  std::signal(SIGPIPE, SIG_DFL);
  std::signal(SIGXFSZ, SIG_DFL);
  std::vector<char*> words;
  for (std::string& word : command) words.push_back(word.data());
  words.push_back(nullptr);
  // This comes last, since we may be using more memory than the limit ourselves.
  const rlimit limit{addressSpace.value_or(0), addressSpace.value_or(0)};
  if (addressSpace) setrlimit(RLIMIT_AS, &limit);
  execvp(words[0], words.data());
  std::_Exit(kCannotRun);
}

// What a child does. The parent makes it, and keeps it until the child has ended.
struct Preparation {
  std::function<void()> operator()(const std::function<void()>& function) const { return function; }

  std::function<void()> operator()(const ShellCommand& it) const {
    const auto file = it.file ? save(*it.file) : nullptr;
    const std::string line =
        file ? replaced(it.line, ShellCommand::kFileMark, file->path()) : it.line;
    return [file, line] { exec({"/bin/sh", "-c", "--", line}); };
  }

  std::function<void()> operator()(const ToolCommand& it) const {
    const auto file = save(it.file);
    std::vector<std::string> words = it.words;
    words.push_back(file->path().substr(file->folder().size() + 1));
    return [&it, file, words] {
      if (chdir(file->folder().c_str()) != 0) std::_Exit(kCannotRun);
      for (const auto& [name, value] : it.environment) setenv(name.c_str(), value.c_str(), 1);
      // A program's libraries take this much of its address space before it does anything.
      constexpr std::size_t kOverhead = 64 << 20;
      exec(words, it.memory + kOverhead);
    };
  }

  static std::shared_ptr<ScratchFile> save(const JobFile& file) {
    return std::make_shared<ScratchFile>(file.text, file.ending);
  }
};

class Child {
 public:
  Child(std::size_t number, Job job, const HeldSignals& signals)
      : index(number), job_(std::move(job)) {
    // The input is all there from the start, so a child that never reads it blocks nobody.
    Pipe in;
    if (write(in.writing, job_.input.data(), job_.input.size()) < 0) failToStart();
    Pipe::shut(in.writing);
    pid_ = fork();
    if (pid_ < 0) failToStart();
    if (pid_ == 0) runInChild(in, signals);
    for (Pipe* pipe : {&out_, &err_}) {
      Pipe::shut(pipe->writing);
      fcntl(pipe->reading, F_SETFL, O_NONBLOCK);
    }
  }
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() {
    if (pid_ > 0) killAndReap();
  }

  // Returns false if the child has closed both.
  bool watchOutputs(std::vector<pollfd>& requests) const {
    for (const Pipe* pipe : {&out_, &err_}) requests.push_back({pipe->reading, POLLIN, 0});
    return out_.reading >= 0 || err_.reading >= 0;
  }

  // Reads what the child has written. Returns its result if it has ended.
  std::optional<ProcessResult> update() {
    // The child is not reaped yet, so that its number still identifies its process group.
    siginfo_t exit{};
    waitid(P_PID, pid_, &exit, WEXITED | WNOHANG | WNOWAIT);
    drain(out_, result_.out);
    drain(err_, result_.err);
    result_.seconds = std::chrono::duration<double>(Clock::now() - start_).count();
    if (hasFlooded()) {
      result_.reason = ProcessResult::Reason::Flood;
    } else if (exit.si_pid != 0) {
      result_.reason =
          exit.si_code == CLD_EXITED ? ProcessResult::Reason::Exit : ProcessResult::Reason::Signal;
      result_.code = exit.si_status;
    } else if (result_.seconds > job_.seconds) {
      result_.reason = ProcessResult::Reason::Timeout;
    } else {
      return std::nullopt;
    }
    killAndReap();
    return std::move(result_);
  }

  const std::size_t index;

 private:
  using Clock = std::chrono::steady_clock;

  [[noreturn]] void runInChild(const Pipe& in, const HeldSignals& signals) const {
    setsid();  // a group of its own, and no terminal to read from
    dup2(in.reading, STDIN_FILENO);
    dup2(out_.writing, STDOUT_FILENO);
    dup2(err_.writing, STDERR_FILENO);
    signals.release();
    try {
      body_();
    } catch (...) {
      std::_Exit(kCannotRun);  // the frames above are the parent's
    }
    std::_Exit(0);
  }

  bool hasFlooded() const { return result_.out.size() + result_.err.size() > job_.mostOutput; }

  void drain(Pipe& pipe, std::string& text) const {
    std::array<char, 65536> chunk;
    while (pipe.reading >= 0 && !hasFlooded()) {
      const ssize_t count = read(pipe.reading, chunk.data(), chunk.size());
      if (count < 0) return;
      if (count == 0) Pipe::shut(pipe.reading);
      text.append(chunk.data(), count);
    }
  }

  void killAndReap() {
    kill(pid_, SIGKILL);  // it may not have its group yet
    kill(-pid_, SIGKILL);
    waitpid(std::exchange(pid_, 0), nullptr, 0);
  }

  Job job_;
  std::function<void()> body_ = visit(Preparation(), job_.work);
  Pipe out_;
  Pipe err_;
  Clock::time_point start_ = Clock::now();
  pid_t pid_ = 0;
  ProcessResult result_;
};

void waitForActivity(const std::list<Child>& children) {
  std::vector<pollfd> requests;
  int milliseconds = kTickMilliseconds;
  for (const Child& child : children) {
    if (!child.watchOutputs(requests)) milliseconds = kLastTickMilliseconds;
  }
  poll(requests.data(), requests.size(), milliseconds);
}

}  // namespace

void runJobs(std::size_t count, std::size_t width, const std::function<Job(std::size_t)>& jobAt,
             const std::function<void(std::size_t, ProcessResult)>& onResult) {
  std::signal(SIGCHLD, SIG_DFL);  // if it were ignored, no exit status would reach us
  const HeldSignals signals;
  std::list<Child> children;
  for (std::size_t next = 0; (next < count || !children.empty()) && !signals.isOnePending();) {
    for (; next < count && children.size() < width; ++next)
      children.emplace_back(next, jobAt(next), signals);
    waitForActivity(children);
    children.remove_if([&](Child& child) {
      std::optional<ProcessResult> result = child.update();
      if (result) onResult(child.index, std::move(*result));
      return result.has_value();
    });
  }
}

}  // namespace interpretar
