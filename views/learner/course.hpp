#pragma once

// The rest of a parsing course: a grammar's classes, its rewritings, and what the page needs to
// build its sets and tables step by step. views/page/data.d.ts describes that data.

#include <nlohmann/json_fwd.hpp>

#include "lr/constructions/classes.hpp"
#include "lr/simulation/parse_simulation.hpp"

namespace interpretar::views {

std::string tabulateClasses(std::span<const lr::GrammarClass> classes);

enum class Transformation { LeftRecursion, Factor };

struct Rewriting {
  std::string grammar;  // empty if there is none
  std::string note;
};
Rewriting rewrite(const lr::ProjectParser& parser, Transformation transformation);

// Null for a grammar that is too large to follow by hand.
nlohmann::ordered_json encodeCourse(const lr::ProjectParser& parser);
nlohmann::ordered_json encodeDerivations(const lr::ParseSimulation& simulation,
                                         const lr::Grammar& grammar);

}  // namespace interpretar::views
