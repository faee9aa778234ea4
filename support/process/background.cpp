#include "support/process/background.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>

namespace interpretar {

BackgroundProcess::BackgroundProcess(const std::function<int()>& main) : pid_(fork()) {
  if (pid_ < 0) throw std::system_error(errno, std::generic_category(), "cannot start a process");
  if (pid_ == 0) std::_Exit(main());
}

BackgroundProcess::~BackgroundProcess() {
  if (isRunning_ && kill(pid_, SIGTERM) == 0) waitpid(pid_, nullptr, 0);
}

bool BackgroundProcess::hasJustEnded() {
  if (!isRunning_ || waitpid(pid_, nullptr, WNOHANG) == 0) return false;
  isRunning_ = false;
  return true;
}

}  // namespace interpretar
