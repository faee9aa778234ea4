// What Emscripten's C library lacks, or only pretends to have.

#include <poll.h>
#include <unistd.h>

#include <string>

#include "playground/host/host.hpp"

namespace {

int numberFromHost(std::initializer_list<std::string_view> words) {
  return std::stoi(interpretar::host::call(words).front());
}

}  // namespace

extern "C" {

int isatty(int descriptor) { return numberFromHost({"isTerminal", std::to_string(descriptor)}); }

pid_t getpid() { return numberFromHost({"processNumber"}); }

// Node cannot wait for a descriptor. So this pauses, and its caller tries again.
int poll(pollfd* /*requests*/, nfds_t count, int /*milliseconds*/) {
  interpretar::host::call({"pause"});
  return static_cast<int>(count);
}
}
