#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "support/span.hpp"

namespace interpretar {

// An interned name: equal names are the same small number. The default is the empty name. A symbol
// is valid only in the session that made it, so a static table must use the text as its key.
class Symbol {
 public:
  Symbol() = default;
  explicit Symbol(std::string_view text);
  static Symbol fromId(std::uint32_t id) {
    Symbol symbol;
    symbol.id_ = id;
    return symbol;
  }

  std::uint32_t id() const { return id_; }
  bool empty() const { return id_ == 0; }
  std::string_view text() const;
  // A new symbol that is spelt the same, but is equal to no other.
  Symbol renamed() const;
  bool operator==(const Symbol&) const = default;

 private:
  std::uint32_t id_ = 0;
};

// A symbol where it was written.
struct Name {
  Symbol symbol;
  Span span;
};

// The first name that comes a second time: where it came first, and where again.
std::optional<std::pair<Name, Name>> findRepeat(std::span<const Name> names);

}  // namespace interpretar

template <>
struct std::hash<interpretar::Symbol> {
  std::size_t operator()(interpretar::Symbol symbol) const noexcept { return symbol.id(); }
};
