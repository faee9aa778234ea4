#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <utility>

namespace interpretar {

// Where the bytes of a source come from: a file, a pipe, or a text in memory.
class ByteStream {
 public:
  virtual ~ByteStream() = default;
  // Waits for some bytes, and returns how many it put in the buffer. Zero means the end.
  virtual std::size_t read(std::span<char> buffer) = 0;
  // Whether read() would return now, or within a moment.
  virtual bool isReady() { return true; }
};

class TextStream final : public ByteStream {
 public:
  explicit TextStream(std::string text) : text_(std::move(text)) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t count = text_.copy(buffer.data(), buffer.size(), position_);
    position_ += count;
    return count;
  }

 private:
  std::string text_;
  std::size_t position_ = 0;
};

}  // namespace interpretar
