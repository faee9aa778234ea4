#pragma once

#include <string>
#include <vector>

#include "ast/pl.hpp"
#include "support/arena.hpp"

namespace interpretar::pl {

// The values that the clauses of a `cases` have not taken yet, as patterns that do not overlap.
class Coverage {
 public:
  // Takes the pattern's values away. False if none of them was left.
  bool cover(const Pattern* pattern);

  // Such as "(Z), (S (S ...))"; empty if nothing is left.
  std::string describeMissing() const;

 private:
  void subtract(const Pattern* from, const Pattern* taken, std::vector<const Pattern*>& left);
  const Pattern* intersect(const Pattern* a, const Pattern* b);
  const Pattern* variantOf(const Variant* variant, const std::vector<const Pattern*>& fields);

  Arena arena_;
  Pattern anything_{{}, Anything{}};
  std::vector<const Pattern*> uncovered_{&anything_};
};

}  // namespace interpretar::pl
