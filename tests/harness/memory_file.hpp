#pragma once

#include <sys/mman.h>
#include <unistd.h>

#include <string>

namespace interpretar::test {

class MemoryFile {
 public:
  explicit MemoryFile(const std::string& contents = {})
      : descriptor_(memfd_create("test", MFD_CLOEXEC)) {
    if (pwrite(descriptor_, contents.data(), contents.size(), 0) < 0) std::abort();
  }
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() { close(descriptor_); }

  int descriptor() const { return descriptor_; }

  std::string contents() const {
    std::string text(lseek(descriptor_, 0, SEEK_END), '\0');
    if (pread(descriptor_, text.data(), text.size(), 0) < 0) std::abort();
    return text;
  }

 private:
  int descriptor_;
};

}  // namespace interpretar::test
