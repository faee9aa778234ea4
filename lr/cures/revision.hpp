#pragma once

// Changes to a file's text.

#include <span>
#include <string>
#include <vector>

#include "support/source.hpp"

namespace interpretar::lr {

// Replaces a part of a file.
struct Edit {
  Span span;
  std::string text;
};
using Edits = std::vector<Edit>;

inline Edit insertion(std::uint32_t offset, std::string text) {
  return {{offset, offset}, std::move(text)};
}

// The lines start a line of their own, even if the offset does not.
inline Edit insertionOfLines(const Source& source, std::uint32_t offset, const std::string& lines) {
  return insertion(offset, (source.lineAround(offset).begin == offset ? "" : "\n") + lines);
}

// Replaces some whole lines. Each line has its \n, unless the file ends without one.
struct LineChange {
  std::size_t first;  // counting from 0
  std::vector<std::string> removed = {};
  std::vector<std::string> added = {};
};

// A text after any number of edits, which remembers where each of its bytes came from.
class Revision {
 public:
  explicit Revision(const Source& original);

  // The edits must not overlap. Their spans are in a source that has our text, and starts at
  // `base`.
  void apply(Edits edits, std::uint32_t base);
  const Source& original() const { return original_; }
  const std::string& text() const { return text_; }

  // Each of these leads from the original to the text, in the order of the file.
  Edits edits() const;
  std::vector<LineChange> lineChanges() const;

 private:
  static constexpr std::size_t kNew = SIZE_MAX;

  const Source& original_;
  std::string text_;
  std::vector<std::size_t> origins_;
};

// With their \n.
std::vector<std::string> linesIn(std::string_view text);

}  // namespace interpretar::lr
