#include "support/jobs.hpp"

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
#include <optional>
#include <system_error>
#include <utility>
#include <vector>

namespace interpretar {
namespace {

// How often we look for exits, deadlines and Ctrl-C. A child that has closed its output is about to
// exit, so then we look sooner.
constexpr int kTickMilliseconds = 10;
constexpr int kLastTickMilliseconds = 1;

constexpr std::array kEndingSignals{SIGINT, SIGTERM, SIGHUP, SIGQUIT};

[[noreturn]] void failToStart() {
  throw std::system_error(errno, std::generic_category(), "cannot start a process");
}

// Holds back the signals that would end us. One that has come takes effect when this dies.
class HeldSignals {
 public:
  HeldSignals() {
    sigprocmask(SIG_BLOCK, nullptr, &before_);
    sigemptyset(&held_);
    for (const int signal : kEndingSignals) {
      struct sigaction action {};
      sigaction(signal, nullptr, &action);
      if (action.sa_handler == SIG_DFL && sigismember(&before_, signal) == 0)
        sigaddset(&held_, signal);
    }
    sigprocmask(SIG_BLOCK, &held_, nullptr);
  }
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals() { release(); }

  void release() const { sigprocmask(SIG_SETMASK, &before_, nullptr); }

  bool hasOneCome() const {
    sigset_t pending;
    sigpending(&pending);
    return std::ranges::any_of(kEndingSignals, [&](int signal) {
      return sigismember(&pending, signal) == 1 && sigismember(&held_, signal) == 1;
    });
  }

 private:
  sigset_t before_{};
  sigset_t held_{};
};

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
    if (pid_ == 0) beTheChild(in, signals);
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

  // False if it has closed both.
  bool watchOutputs(std::vector<pollfd>& requests) const {
    for (const Pipe* pipe : {&out_, &err_}) requests.push_back({pipe->reading, POLLIN, 0});
    return out_.reading >= 0 || err_.reading >= 0;
  }

  // Takes what it has written. Gives its ending, if that has come.
  std::optional<Ending> attend() {
    // It is left unreaped, so that its number still names its group.
    siginfo_t exit{};
    waitid(P_PID, pid_, &exit, WEXITED | WNOHANG | WNOWAIT);
    drain(out_, ending_.out);
    drain(err_, ending_.err);
    ending_.seconds = std::chrono::duration<double>(Clock::now() - start_).count();
    if (hasFlooded()) {
      ending_.way = Ending::Way::Flood;
    } else if (exit.si_pid != 0) {
      ending_.way = exit.si_code == CLD_EXITED ? Ending::Way::Exit : Ending::Way::Signal;
      ending_.code = exit.si_status;
    } else if (ending_.seconds > job_.seconds) {
      ending_.way = Ending::Way::Timeout;
    } else {
      return std::nullopt;
    }
    killAndReap();
    return std::move(ending_);
  }

  const std::size_t index;

 private:
  using Clock = std::chrono::steady_clock;

  [[noreturn]] void beTheChild(const Pipe& in, const HeldSignals& signals) const {
    setsid();  // a group of its own, and no terminal to read from
    dup2(in.reading, STDIN_FILENO);
    dup2(out_.writing, STDOUT_FILENO);
    dup2(err_.writing, STDERR_FILENO);
    signals.release();
    try {
      job_.body();
    } catch (...) {
      std::_Exit(kCannotRun);  // the frames above are the parent's
    }
    std::_Exit(0);
  }

  bool hasFlooded() const { return ending_.out.size() + ending_.err.size() > job_.mostOutput; }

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
  Pipe out_;
  Pipe err_;
  Clock::time_point start_ = Clock::now();
  pid_t pid_ = 0;
  Ending ending_;
};

void awaitNews(const std::list<Child>& children) {
  std::vector<pollfd> requests;
  int milliseconds = kTickMilliseconds;
  for (const Child& child : children) {
    if (!child.watchOutputs(requests)) milliseconds = kLastTickMilliseconds;
  }
  poll(requests.data(), requests.size(), milliseconds);
}

}  // namespace

void runJobs(std::size_t count, std::size_t width, const std::function<Job(std::size_t)>& jobAt,
             const std::function<void(std::size_t, Ending)>& onEnding) {
  std::signal(SIGCHLD, SIG_DFL);  // if it were ignored, no exit status would reach us
  const HeldSignals signals;
  std::list<Child> children;
  for (std::size_t next = 0; (next < count || !children.empty()) && !signals.hasOneCome();) {
    for (; next < count && children.size() < width; ++next)
      children.emplace_back(next, jobAt(next), signals);
    awaitNews(children);
    children.remove_if([&](Child& child) {
      std::optional<Ending> ending = child.attend();
      if (ending) onEnding(child.index, std::move(*ending));
      return ending.has_value();
    });
  }
}

void become(std::vector<std::string> command, std::optional<std::size_t> addressSpace) {
  // We ignore these two, which the command would inherit.
  std::signal(SIGPIPE, SIG_DFL);
  std::signal(SIGXFSZ, SIG_DFL);
  std::vector<char*> words;
  for (std::string& word : command) words.push_back(word.data());
  words.push_back(nullptr);
  // Last, since we may be using more than that ourselves.
  const rlimit limit{addressSpace.value_or(0), addressSpace.value_or(0)};
  if (addressSpace) setrlimit(RLIMIT_AS, &limit);
  execvp(words[0], words.data());
  std::_Exit(kCannotRun);
}

}  // namespace interpretar
