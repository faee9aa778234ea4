#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace interpretar::lr::c {

// A string whose copies share their bytes, even while one of them grows. So a match after yymore()
// costs only its own length.
class Text {
 public:
  Text() = default;
  explicit Text(std::string_view bytes)
      : bytes_(std::make_shared<std::string>(bytes)), length_(bytes.size()) {}

  // It lasts until any copy grows.
  std::string_view view() const { return bytes_ ? std::string_view(bytes_->data(), length_) : ""; }
  long size() const { return static_cast<long>(length_); }
  bool empty() const { return length_ == 0; }

  void append(char byte) {
    if (!bytes_ || (length_ < bytes_->size() && (*bytes_)[length_] != byte)) *this = Text(view());
    if (length_++ == bytes_->size()) *bytes_ += byte;
  }
  char takeLast() { return (*bytes_)[--length_]; }

  bool operator==(const Text& other) const {
    return length_ == other.length_ && (bytes_ == other.bytes_ || view() == other.view());
  }

 private:
  std::shared_ptr<std::string> bytes_;
  std::size_t length_ = 0;
};

}  // namespace interpretar::lr::c
