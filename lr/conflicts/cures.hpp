#pragma once

#include <map>
#include <string>
#include <vector>

#include "lr/conflicts/conflicts.hpp"
#include "support/span.hpp"

namespace interpretar::lr {

// A name for a group of conflicts, and the usual way to remove it.
struct Cure {
  std::string title;
  std::string advice;
  std::vector<std::string> declarations = {};
  std::map<int, std::string> rulePrecedences = {};  // by rule: the token to name in its %prec
  // False if the declarations must be merged with those that the grammar has.
  bool standsAlone = true;

  // The declarations, and then each changed rule.
  std::vector<std::string> lines(const Grammar& grammar) const;
};

// Replaces a part of a file.
struct Edit {
  Span span;
  std::string text;
};

// Operators are recognised by their spelling.
Cure cureFor(const ConflictGroup& group, const Grammar& grammar, const TokenSpellings& words);

}  // namespace interpretar::lr
