#pragma once

// What `make-transformer` needs: rules with no hygiene. Both functions fail with a syntax error.

#include "grammar/pl/macros/rule.hpp"

namespace interpretar::pl::macros {

// `literals` is a list of symbols, and `rules` one of (pattern template) lists.
void checkTransformer(const Datum* literals, const Datum* rules, Arena& arena);
const Datum* transform(const Datum* literals, const Datum* rules, const Datum* datum, Arena& arena);

}  // namespace interpretar::pl::macros
