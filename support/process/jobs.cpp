#include "support/process/jobs.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <list>
#include <memory>
#include <optional>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "support/files.hpp"
#include "support/process/held_signals.hpp"
#include "support/process/scratch_folder.hpp"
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
    if (!it.file) return [&it] { exec({"/bin/sh", "-c", "--", it.line}); };
    const auto folder = std::make_shared<ScratchFolder>();
    const std::string line =
        replaced(it.line, ShellCommand::kFileMark, folder->add(named(*it.file)));
    return [folder, line] { exec({"/bin/sh", "-c", "--", line}); };
  }

  std::function<void()> operator()(const ToolCommand& it) const {
    const auto folder = std::make_shared<ScratchFolder>();
    const NamedFile file = named(it.file);
    folder->add(file);
    std::vector<std::string> words = it.words;
    words.push_back(file.name);
    return [&it, folder, words] {
      enter(*folder);
      for (const auto& [name, value] : it.environment) setenv(name.c_str(), value.c_str(), 1);
      // A program's libraries take this much of its address space before it does anything.
      constexpr std::size_t kOverhead = 64 << 20;
      exec(words, it.memory + kOverhead);
    };
  }

  std::function<void()> operator()(const ProgramCommand& it) const {
    const auto folder = it.files.empty() ? nullptr : std::make_shared<ScratchFolder>();
    for (const NamedFile& file : it.files) folder->add(file);
    return [&it, folder] {
      if (folder) enter(*folder);
      exec(it.words);
    };
  }

  static NamedFile named(const JobFile& file) { return {"program" + file.ending, file.text}; }

  static void enter(const ScratchFolder& folder) {
    if (chdir(folder.path().c_str()) != 0) std::_Exit(kCannotRun);
  }
};

class Child {
 public:
  Child(std::size_t number, Job job, const HeldSignals& signals, bool takesMoreInput = false)
      : index(number), job_(std::move(job)) {
    // The input is all there from the start, so a child that never reads it blocks nobody.
    if (write(in_.writing, job_.input.data(), job_.input.size()) < 0) failToStart();
    if (!takesMoreInput) Pipe::shut(in_.writing);
    pid_ = fork();
    if (pid_ < 0) failToStart();
    if (pid_ == 0) runInChild(signals);
    Pipe::shut(in_.reading);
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

  // Its time starts again. If it has ended, update() will say so.
  void send(const std::string& line, double seconds) {
    tryToWrite(in_.writing, line);
    start_ = Clock::now();
    job_.seconds = seconds;
  }

  std::optional<ProcessResult> takeAnswer() {
    if (!result_.out.ends_with('\n')) return std::nullopt;
    result_.reason = ProcessResult::Reason::Answered;
    return std::exchange(result_, {});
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

  [[noreturn]] void runInChild(const HeldSignals& signals) const {
    setsid();  // a group of its own, and no terminal to read from
    dup2(in_.reading, STDIN_FILENO);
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
  Pipe in_;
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

struct Coprocess::State {
  HeldSignals signals;
  std::list<Child> children;  // just one
};

Coprocess::Coprocess(const ProgramCommand& command) : state_(std::make_unique<State>()) {
  std::signal(SIGCHLD, SIG_DFL);
  state_->children.emplace_back(0, Job{command, {}, 0, kMostOutput}, state_->signals,
                                /*takesMoreInput=*/true);
}

Coprocess::~Coprocess() = default;

ProcessResult Coprocess::ask(const std::string& line, double seconds) {
  Child& child = state_->children.front();
  child.send(line + '\n', seconds);
  while (!state_->signals.isOnePending()) {
    waitForActivity(state_->children);
    if (std::optional<ProcessResult> end = child.update()) return std::move(*end);
    if (std::optional<ProcessResult> answer = child.takeAnswer()) return std::move(*answer);
  }
  state_.reset();  // the signal now ends this process
  return {ProcessResult::Reason::Signal, SIGINT};
}

std::size_t usableCores() {
  std::size_t cores = std::thread::hardware_concurrency();
#ifdef CPU_COUNT
  if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0)
    cores = CPU_COUNT(&allowed);
#endif
  // A container may have only a share of each. The first file is that of cgroups 2.
  double share = 0;
  double period = 0;
  if ((std::ifstream("/sys/fs/cgroup/cpu.max") >> share >> period) ||
      ((std::ifstream("/sys/fs/cgroup/cpu/cpu.cfs_quota_us") >> share) &&
       (std::ifstream("/sys/fs/cgroup/cpu/cpu.cfs_period_us") >> period))) {
    if (share > 0 && period > 0) cores = std::min(cores, static_cast<std::size_t>(share / period));
  }
  return std::max<std::size_t>(1, cores);
}

std::string pathOfSibling(const std::string& name) {
  std::error_code error;
  const auto path = std::filesystem::read_symlink("/proc/self/exe", error).replace_filename(name);
  return !error && exists(path, error) ? path.string() : name;
}

}  // namespace interpretar
