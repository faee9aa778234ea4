#pragma once

// The messages of pl's errors, other than those of the built-ins.

#include "eval/pl/values.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::pl {

// `visible` lists the program's own names that are in scope there.
Diagnostic unboundIdentifier(const Reference& name, Span span, std::vector<Symbol> visible);

[[noreturn]] void failUndefined(Name name);
[[noreturn]] void failNotInScope(Name name);
[[noreturn]] void failNoClause(const Match& match, Value subject);
[[noreturn]] void failNotAProcedure(Value callee);
[[noreturn]] void failArity(Value callee, std::size_t least, std::size_t most, std::size_t given);

}  // namespace interpretar::pl
