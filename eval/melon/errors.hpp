#pragma once

// The messages of MeLón's run-time errors.

#include <string_view>

#include "eval/runtime/rules/environment.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::melon {

Diagnostic unboundVariable(Name name);
[[noreturn]] void failUnbound(Name name, rules::Environment env);
[[noreturn]] void failWrongType(std::string_view user, std::string_view wanted, rt::Value found,
                                Span span);
[[noreturn]] void failDivisionByZero(Span divisor);
[[noreturn]] void failNotAFunction(rt::Value value, Span span);
[[noreturn]] void failNoClause(Span function, rt::Values arguments, Span application);
[[noreturn]] void failNoMatch(rt::Value value, Span pattern);
[[noreturn]] void failFake(Name name);

}  // namespace interpretar::melon
