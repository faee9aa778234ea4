#include "support/files.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>

#include "support/source.hpp"

namespace interpretar {

int tryToWrite(int descriptor, std::string_view text) {
  while (!text.empty()) {
    if (const ssize_t count = write(descriptor, text.data(), text.size()); count >= 0) {
      text.remove_prefix(count);
    } else if (errno == EAGAIN) {
      pollfd request{descriptor, POLLOUT, 0};
      poll(&request, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

void writeAll(int descriptor, std::string_view name, std::string_view text) {
  if (const int error = tryToWrite(descriptor, text)) {
    throw FileError(FileError::Action::Write, name, error);
  }
}

}  // namespace interpretar
