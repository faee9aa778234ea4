#pragma once

#include <vector>

#include "grammar/pl/expander/expansion.hpp"

namespace interpretar::pl {

// Turns top-level data into modules. It keeps what they define, and a later one may define it
// again.
class Expander {
 public:
  Expander(Dialect dialect, macros::NumberEquality areSameNumber)
      : dialect_(dialect), areSameNumber_(areSameNumber) {}

  // What the dialect defines before any program, all of it placed at `languageLine`.
  const Module* expandPrelude(Span languageLine, Arena& arena);
  const Module* expand(Data forms, bool atPrompt, Arena& arena);

 private:
  Dialect dialect_;
  macros::NumberEquality areSameNumber_;
  TopLevelNames names_;
};

std::vector<Symbol> specialFormNames(Dialect dialect);

}  // namespace interpretar::pl
