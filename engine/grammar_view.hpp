#pragma once

#include "engine/settings.hpp"
#include "views/grammar_views.hpp"

namespace interpretar::engine {

using GrammarView = std::string (*)(const lr::Grammar&);

// Null for a mode that needs more than the tables.
inline GrammarView grammarViewFor(Mode mode) {
  switch (mode) {
    case Mode::Grammar: return views::describeGrammar;
    case Mode::Table: return views::tabulateActions;
    case Mode::States: return views::listStates;
    case Mode::Sets: return views::listSets;
    case Mode::Run:
    case Mode::Check:
    case Mode::Type:
    case Mode::Tokens:
    case Mode::Parse:
    case Mode::Derivation:
    case Mode::Classes:
    case Mode::WithoutLeftRecursion:
    case Mode::Factored:
    case Mode::Ast:
    case Mode::Dot: return nullptr;
  }
  __builtin_unreachable();
}

}  // namespace interpretar::engine
