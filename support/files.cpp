#include "support/files.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>

#include <cerrno>

#include "support/source.hpp"

namespace interpretar {

std::string readBytes(const std::string& path, std::size_t most) {
  const int descriptor = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  std::string bytes;
  std::array<char, 65536> chunk;
  int error = descriptor < 0 ? errno : 0;
  while (error == 0 && bytes.size() <= most) {
    const ssize_t count = read(descriptor, chunk.data(), chunk.size());
    if (count == 0) break;
    if (count > 0) bytes.append(chunk.data(), count);
    if (count < 0 && errno != EAGAIN && errno != EINTR) error = errno;
    pollfd request{descriptor, POLLIN, 0};
    if (count < 0 && error == 0) poll(&request, 1, -1);
  }
  close(descriptor);
  if (error != 0) throw FileError(FileError::Action::Read, path == "-" ? "<stdin>" : path, error);
  return bytes;
}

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
