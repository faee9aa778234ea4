#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "support/symbol.hpp"
#include "support/unicode.hpp"
#include "support/view_limits.hpp"
#include "support/visit.hpp"

namespace interpretar {

// An AST of any language as labelled nodes in preorder, which is all that the tree views need.
struct Outline {
  struct Node {
    std::string label;
    Span span;
    std::size_t depth = 0;
  };
  std::vector<Node> nodes;
  bool wasCut = false;
};

template <class Program>
Outline outlineOf(const Program& program) {
  Outline result;
  outline(program, result);
  return result;
}

// The base of each language's visitor that describes its tree.
template <class Visitor>
class Outliner {
 public:
  explicit Outliner(Outline& outline) : outline_(outline) {}

  // A part is an AST node (null is left out), a name, a list of parts, or code that adds more.
  template <class Part>
  void add(const Part& part) {
    if (outline_.wasCut) return;
    if constexpr (std::is_pointer_v<Part>) {
      if (part != nullptr) visitNode(static_cast<Visitor&>(*this), part);
    } else if constexpr (std::is_same_v<Part, Name>) {
      node(part.symbol.text(), part.span);
    } else if constexpr (std::is_invocable_v<Part>) {
      part();
    } else if constexpr (requires { part.begin(); }) {
      for (const auto& item : part) add(item);
    } else {
      static_cast<Visitor&> (*this)(part);
    }
  }

 protected:
  template <class... Parts>
  void node(std::string_view label, Span span, const Parts&... parts) {
    if (outline_.nodes.size() == kMaxViewSteps) {
      outline_.wasCut = true;
      return;
    }
    outline_.nodes.push_back(
        {withVisibleControls(abbreviate(label, kTraceWidth)), place_.value_or(span), depth_});
    ++depth_;
    (add(parts), ...);
    --depth_;
  }

  // A node that is written in brackets even if it has no parts.
  template <class Parts>
  void form(std::string_view label, Span span, const Parts& parts) {
    parts.empty() ? node('(' + std::string(label) + ')', span) : node(label, span, parts);
  }

  // For a tree that has no place of its own in the source.
  template <class Part>
  void placeAllAt(Span span, const Part& part) {
    place_ = span;
    add(part);
    place_.reset();
  }

 private:
  Outline& outline_;
  std::size_t depth_ = 0;
  std::optional<Span> place_;
};

}  // namespace interpretar
