#pragma once

#include <optional>
#include <vector>

#include "eval/runtime/value.hpp"

namespace interpretar::rules {

// A list of bindings, the newest first. Extending one leaves it as it was.
class Environment {
 public:
  Environment() = default;

  Environment extend(Symbol name, rt::Value value) const;
  std::optional<rt::Value> lookup(Symbol name) const;

  // Both environments must extend the same one by the same names. This one's new bindings take the
  // other's values.
  void replace(Environment other) const;

  bool operator==(const Environment&) const = default;
  // The environment must not be empty for these two.
  std::pair<Symbol, rt::Value> newest() const;
  Environment outer() const;

  std::vector<std::pair<Symbol, rt::Value>> bindings() const;
  std::vector<Symbol> names() const;

 private:
  struct Link;
  struct Index;

  explicit Environment(Link* newest) : newest_(newest) {}

  Link* newest_ = nullptr;
};

}  // namespace interpretar::rules
