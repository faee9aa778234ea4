#include "support/files.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>

#include <cerrno>
#include <cstring>

#include "support/diagnostic.hpp"
#include "support/unicode.hpp"

namespace interpretar {
namespace {

class FileStream final : public ByteStream {
 public:
  FileStream(std::string name, int descriptor) : name_(std::move(name)), descriptor_(descriptor) {}
  FileStream(const FileStream&) = delete;
  FileStream& operator=(const FileStream&) = delete;
  ~FileStream() override {
    if (descriptor_ != STDIN_FILENO) close(descriptor_);
  }

  std::size_t read(std::span<char> buffer) override {
    while (true) {
      const ssize_t count = ::read(descriptor_, buffer.data(), buffer.size());
      if (count >= 0) return count;
      if (errno != EAGAIN && errno != EINTR) throw FileError(FileError::Action::Read, name_, errno);
      becomesReadable(kNoTimeout);
    }
  }

  bool isReady() override { return becomesReadable(kMomentMilliseconds); }

 private:
  static constexpr int kNoTimeout = -1;
  static constexpr int kMomentMilliseconds = 50;

  bool becomesReadable(int milliseconds) const {
    pollfd request{descriptor_, POLLIN, 0};
    return poll(&request, 1, milliseconds) > 0;
  }

  std::string name_;
  int descriptor_;
};

}  // namespace

FileError::FileError(Action action, std::string_view name, int errorNumber)
    : FileError(action, name, std::strerror(errorNumber)) {}

FileError::FileError(Action action, std::string_view name, std::string_view why)
    : std::runtime_error(formatted("{} {}: {}",
                                   action == Action::Read
                                       ? localised("cannot read", "no se puede leer")
                                       : localised("cannot write", "no se puede escribir"),
                                   withVisibleControls(name), why)) {}

std::unique_ptr<ByteStream> openFile(const std::string& path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) throw FileError(FileError::Action::Read, path, errno);
  return std::make_unique<FileStream>(path, descriptor);
}

std::unique_ptr<ByteStream> openStandardInput() {
  return std::make_unique<FileStream>("<stdin>", STDIN_FILENO);
}

std::string readBytes(const std::string& path, std::size_t most) {
  const std::unique_ptr<ByteStream> stream = path == "-" ? openStandardInput() : openFile(path);
  std::string bytes;
  std::array<char, 65536> chunk;
  while (bytes.size() <= most) {
    const std::size_t count = stream->read(chunk);
    if (count == 0) break;
    bytes.append(chunk.data(), count);
  }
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
