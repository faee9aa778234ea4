#pragma once

#include "grammar/pl/expander/expansion.hpp"

namespace interpretar::pl {

// The x of `(word x)`; null for another datum.
const Datum* operandOf(const Datum* datum, std::string_view word);

// `(a . ,x)` is read as `(a unquote x)`. This gives it back its tail.
sexpr::List withUnquotedTail(Arena& arena, const sexpr::List& list);

}  // namespace interpretar::pl
