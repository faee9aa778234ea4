#pragma once

// What names mean at top level, and the renaming that makes macros hygienic.
//
// Each use of a macro gives the names of its template new symbols. Such a symbol is equal to none
// of the user's, so binding it captures nothing. Where nothing has bound it, it means what its
// original means at top level, which is where all macros are defined.

#include <cstdint>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "ast/pl.hpp"
#include "grammar/pl/macros/rule.hpp"

namespace interpretar::pl {

// How many top-level definitions a macro's template sees.
using Horizon = std::size_t;
constexpr Horizon kWholeFile = SIZE_MAX;

struct Macro {
  macros::Rules rules;  // for what follows the macro's name
  Horizon horizon;
};

// What the program has bound a name to. Of all these, a top-level value has only `stored`.
struct Meaning {
  Symbol stored = {};  // the name in the AST
  Variable* variable = nullptr;
  const Variant* variant = nullptr;
  const DataType* type = nullptr;
  const Macro* macro = nullptr;
  bool isType = false;          // also an alias
  bool isBeingDefined = false;  // in Schlac, which forbids its use there
  bool isWithdrawn = false;     // the name means again what it does in pl
};

class TopLevelNames {
 public:
  // The new definition hides any earlier one, except from the macros whose horizon is before it.
  void define(Symbol name, const Meaning& meaning);
  Symbol rename(Symbol name, Horizon horizon);
  Horizon definedSoFar() const { return count_; }

  // Null for a built-in, a special form or an unbound name.
  const Meaning* find(Symbol name, Horizon horizon = kWholeFile) const;
  std::vector<Symbol> variantNames() const;

  // By the name that the AST has.
  void noteUse(Symbol stored) { used_.insert(stored); }
  bool isUsed(Symbol stored) const { return used_.contains(stored); }

  // Ends a file: its macros will see no later definition.
  void seal(Arena& arena);
  // Copies the symbols that the other's macros have made.
  void learnRenamings(const TopLevelNames& other);

 private:
  struct Definition {
    Meaning meaning;
    std::size_t number;
  };
  struct Origin {
    Symbol name;
    Horizon horizon;
  };

  std::unordered_map<Symbol, std::vector<Definition>> definitions_;
  std::unordered_map<Symbol, Origin> origins_;
  std::unordered_set<Symbol> used_;
  std::size_t count_ = 0;
};

}  // namespace interpretar::pl
