#pragma once

#include <unordered_map>
#include <vector>

#include "grammar/pl/macros/rule.hpp"

namespace interpretar::pl::macros {

struct PatternVariable {
  std::size_t index;
  std::size_t depth;  // how many dots it stands under
};
using PatternVariables = std::unordered_map<Symbol, PatternVariable>;

// What a variable has matched: a datum or, under dots, one Match for each repetition.
struct Match {
  const Datum* datum = nullptr;
  std::vector<Match> repetitions = {};
};
using Matches = std::vector<Match>;  // by PatternVariable::index

const Pattern* readPattern(const Reading& reading, const Datum* datum, PatternVariables& variables);
bool match(Transcription& use, const Pattern* pattern, const Datum* datum, Matches& matches);

// Whether it is `...`, and `...` has not been declared as a literal.
bool isDots(const Reading& reading, const Datum* datum);
[[noreturn]] void refuse(std::string_view who, std::string_view problem, Span span,
                         std::string label);

}  // namespace interpretar::pl::macros
