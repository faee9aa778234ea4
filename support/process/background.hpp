#pragma once

#include <sys/types.h>

#include <functional>

namespace interpretar {

// Calls a function in a child process, which shares our terminal. The child is stopped when this
// object is destroyed, if it has not ended by then.
class BackgroundProcess {
 public:
  // The function returns the child's exit status.
  explicit BackgroundProcess(const std::function<int()>& main);
  BackgroundProcess(const BackgroundProcess&) = delete;
  BackgroundProcess& operator=(const BackgroundProcess&) = delete;
  ~BackgroundProcess();

  // True once: at the first call after the child has ended.
  bool hasJustEnded();

 private:
  pid_t pid_;
  bool isRunning_ = true;
};

}  // namespace interpretar
