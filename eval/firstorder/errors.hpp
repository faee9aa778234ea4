#pragma once

// The messages of the first-order language's run-time errors.

#include "ast/firstorder.hpp"
#include "eval/runtime/rules/environment.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::firstorder {

Diagnostic unboundVariable(Name name);
[[noreturn]] void failUnbound(Name name, rules::Environment env);

// For a call of a function that is not defined, or with the wrong number of arguments.
Diagnostic wrongCall(const Call& call, Span span, std::span<const Definition> definitions);
[[noreturn]] void failWrongCall(const Call& call, Span span,
                                std::span<const Definition> definitions);

[[noreturn]] void failNotReal(Span operand);

}  // namespace interpretar::firstorder
