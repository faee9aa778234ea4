#include "tests/harness/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <fstream>
#include <sstream>
#include <utility>

#include "tests/harness/memory_file.hpp"

namespace interpretar::test {
namespace {

std::string programFolder() {
  const char* other = std::getenv("INTERPRETAR_PROGRAMS");
  return other != nullptr ? other : PROGRAM_FOLDER;
}

Flags commandFor(const std::string& language, Flags flags) {
  flags.insert(flags.begin(), programFolder() + "/interpretar_" + language);
  return flags;
}

// With a terminal's name, that becomes the child's own, so that Ctrl-C reaches it.
pid_t spawn(Flags command, std::array<int, 3> streams, const char* terminal = nullptr) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  if (terminal != nullptr) posix_spawn_file_actions_addopen(&actions, 0, terminal, O_RDWR, 0);
  for (int i = 0; i < 3; ++i) posix_spawn_file_actions_adddup2(&actions, streams[i], i);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETSIGDEF | (terminal != nullptr ? POSIX_SPAWN_SETSID : 0));

  std::vector<char*> arguments;
  for (std::string& word : command) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, arguments[0], &actions, &attributes, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::runtime_error("cannot start " + command[0]);
  return child;
}

int waitFor(pid_t child, rusage* usage = nullptr) {
  int status = 0;
  wait4(child, &status, 0, usage);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

Outcome runCommand(const Flags& command, const std::string& input) {
  const MemoryFile in(input);
  const MemoryFile out;
  const MemoryFile err;
  rusage usage{};
  const int status =
      waitFor(spawn(command, {in.descriptor(), out.descriptor(), err.descriptor()}), &usage);
  return {status, out.contents(), err.contents(), usage.ru_maxrss};
}

}  // namespace

Outcome run(const std::string& language, const std::string& program, const Flags& flags) {
  return runCommand(commandFor(language, flags), program);
}

Outcome runShell(const std::string& script, const std::string& input) {
  const std::string setUp = R"sh(
    folder=$(mktemp -d) && trap 'rm -rf "$folder"' EXIT && cd "$folder" &&
    ln -s "$1"/interpretar_* "$2"/*/ "$2"/{CMakeLists.txt,Makefile} . &&
    LC_ALL=C.UTF-8 bash -c "$3")sh";
  return runCommand({"bash", "-c", setUp, "test", programFolder(), PROJECT_FOLDER, script}, input);
}

std::string readFile(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

std::vector<std::filesystem::path> filesBelow(const std::string& projectFolder) {
  std::vector<std::filesystem::path> files;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(PROJECT_FOLDER "/" + projectFolder)) {
    if (entry.is_regular_file()) files.push_back(entry.path());
  }
  std::sort(files.begin(), files.end());
  return files;
}

std::vector<std::string> linesOf(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

std::string repeated(const std::string& text, std::size_t times) {
  std::string result;
  while (times-- > 0) result += text;
  return result;
}

Conversation::Conversation(const std::string& language, Link link, const Flags& flags,
                           const std::string& home) {
  std::array<int, 2> ends{};
  if (link == Link::Pipe) {
    socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data());
    child_ = spawn(commandFor(language, flags), {ends[1], ends[1], ends[1]});
  } else {
    const winsize size{50, 200, 0, 0};
    openpty(ends.data(), &ends[1], nullptr, nullptr, &size);
    Flags command = commandFor(language, flags);
    command.insert(command.begin(), {"env", "TERM=xterm", "NO_COLOR=1", "EDITRC=/dev/null",
                                     "HOME=" + home, "XDG_STATE_HOME="});
    child_ = spawn(command, {0, 0, 0}, ttyname(ends[1]));
  }
  close(ends[1]);
  channel_ = ends[0];
}

Conversation::~Conversation() {
  if (child_ != 0) kill(child_, SIGKILL), waitFor(child_);
  close(channel_);
}

void Conversation::type(const std::string& text) const {
  if (write(channel_, text.data(), text.size()) < 0)
    throw std::runtime_error("cannot type " + text);
}

void Conversation::await(const std::string& text) {
  constexpr int kTimeoutMilliseconds = 60'000;
  while (unread_.find(text) == std::string::npos) {
    pollfd request{channel_, POLLIN, 0};
    std::array<char, 4096> chunk{};
    const ssize_t count = poll(&request, 1, kTimeoutMilliseconds) > 0
                              ? read(channel_, chunk.data(), chunk.size())
                              : 0;
    if (count <= 0) throw std::runtime_error("waited for " + text + " but got:\n" + unread_);
    unread_.append(chunk.data(), count);
    std::erase(unread_, '\r');
  }
  unread_.erase(0, unread_.find(text) + text.size());
}

int Conversation::exitStatus() { return waitFor(std::exchange(child_, 0)); }

}  // namespace interpretar::test
