#include "grammar/input.hpp"

#include <algorithm>
#include <new>

#include "support/unicode.hpp"

namespace interpretar {
namespace {

// What the scanner sees for one byte; token texts always come from the source itself. Invisible
// spaces become blanks here, once for all scanners. NUL becomes another control character, because
// Flex rescans the token at every NUL.
char asScanned(std::string_view text, std::size_t at) {
  if (text[at] == '\0') return '\1';
  if (static_cast<unsigned char>(text[at]) < 0x80) return text[at];
  std::size_t start = at;
  while (isContinuationByte(text[start])) --start;
  std::string_view character = text.substr(start);
  return isInvisibleSpace(takeCharacter(character)) ? ' ' : text[at];
}

}  // namespace

void* Input::scanner(int (*create)(Input*, void**), int (*destroy)(void*)) {
  if (!scanner_) {
    void* state = nullptr;
    if (create(this, &state) != 0) throw std::bad_alloc();
    scanner_ = {state, destroy};
  }
  return scanner_.get();
}

std::size_t Input::fill(char* buffer, std::size_t capacity) {
  if (fed_ == source_.span().end &&
      !source_.readMore(std::min<std::size_t>(capacity, fed_ - token_.end)))
    return 0;
  const std::string_view text = source_.text(source_.span());
  const std::size_t start = fed_ - source_.span().begin;
  const std::size_t count = std::min(capacity, text.size() - start);
  for (std::size_t i = 0; i < count; ++i) buffer[i] = asScanned(text, start + i);
  fed_ += count;
  return count;
}

}  // namespace interpretar
