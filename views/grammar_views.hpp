#pragma once

// The views of a grammar itself, which read no program.

#include <string>

#include "lr/tables/grammar.hpp"

namespace interpretar::views {

std::string describeGrammar(const lr::Grammar& grammar);
std::string describePrecedence(const lr::Grammar& grammar);
std::string tabulateActions(const lr::Grammar& grammar);
std::string listStates(const lr::Grammar& grammar);
std::string listSets(const lr::Grammar& grammar);

// A cell of ACTION, with a conflict as "s4/r2". Empty where the state's default holds.
std::string actionCell(const lr::Grammar& grammar, const lr::State& state, int token);
std::string defaultCell(const lr::Grammar& grammar, const lr::State& state);

}  // namespace interpretar::views
