#pragma once

#include <span>
#include <string>
#include <string_view>
#include <type_traits>

#include "support/unicode.hpp"
#include "support/view_limits.hpp"
#include "support/visit.hpp"

namespace interpretar {

// The base class of the visitors that write a tree as source text. The text is cut after kCodeWidth
// characters, and the rest of the tree is not visited.
template <class Visitor>
class Writer {
 public:
  // A part is text, an AST node, or code that writes more.
  template <class... Parts>
  void write(const Parts&... parts) {
    (writePart(parts), ...);
  }

  std::string text() const { return abbreviate(text_, kCodeWidth); }

 protected:
  template <class Item, class WriteItem>
  void separated(std::span<Item> items, std::string_view separator, WriteItem writeItem) {
    for (std::size_t i = 0; i < items.size() && !isFull(); ++i) {
      write(i > 0 ? separator : "", [&] { writeItem(items[i]); });
    }
  }

  bool isFull() const { return text_.size() > kMostBytes; }

 private:
  static constexpr std::size_t kMostBytes = 4 * kCodeWidth;

  template <class Part>
  void writePart(const Part& part) {
    if (isFull()) return;
    if constexpr (std::is_convertible_v<Part, std::string_view>) {
      text_ += abbreviate(part, kCodeWidth);
    } else if (depth_ > kMostBytes) {
      text_ += "…";  // the far left of `1 + 1 + … + 1`, where nothing has been written yet
    } else {
      ++depth_;
      if constexpr (std::is_pointer_v<Part>) {
        visitNode(static_cast<Visitor&>(*this), part);
      } else {
        part();
      }
      --depth_;
    }
  }

  std::string text_;
  std::size_t depth_ = 0;
};

}  // namespace interpretar
