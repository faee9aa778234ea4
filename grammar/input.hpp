#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "support/source.hpp"

namespace interpretar {

// A Flex scanner's place in a source. It outlives the parser, which reads one program at a time.
class Input {
 public:
  explicit Input(Source& source) : source_(source) { rewind(); }

  // For a source whose text has been replaced.
  void rewind() {
    scanner_.reset();
    fed_ = source_.span().begin;
    token_ = {fed_, fed_};
  }

  // The reentrant scanner's state, made at first use with the functions that Flex generated.
  void* scanner(int (*create)(Input*, void**), int (*destroy)(void*));

  // Flex calls these two: to fill its buffer, and before each action.
  std::size_t fill(char* buffer, std::size_t capacity);
  void advance(std::size_t length) {
    token_ = {token_.end, static_cast<std::uint32_t>(token_.end + length)};
  }

  Span token() const { return token_; }
  std::string_view text() const { return source_.text(token_); }
  Source& source() const { return source_; }

  // Set at the end of the text, and after an error that makes it impossible to find the next
  // program.
  bool isExhausted = false;
  // The opening brackets of the submodules whose forms are being read as programs of their own.
  std::vector<Span> openSubmodules;

 private:
  Source& source_;
  Span token_;
  std::uint32_t fed_ = 0;
  std::unique_ptr<void, int (*)(void*)> scanner_{nullptr, nullptr};
};

}  // namespace interpretar
