#pragma once

#include <algorithm>
#include <array>
#include <csignal>

namespace interpretar {

// Blocks the signals that would end this process. One that arrives takes effect when this object is
// destroyed.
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

  bool isOnePending() const {
    sigset_t pending;
    sigpending(&pending);
    return std::ranges::any_of(kEndingSignals, [&](int signal) {
      return sigismember(&pending, signal) == 1 && sigismember(&held_, signal) == 1;
    });
  }

 private:
  static constexpr std::array kEndingSignals{SIGINT, SIGTERM, SIGHUP, SIGQUIT};

  sigset_t before_{};
  sigset_t held_{};
};

}  // namespace interpretar
