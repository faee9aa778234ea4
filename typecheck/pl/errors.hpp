#pragma once

// The messages of type errors in expressions, and their hints.

#include "typecheck/pl/checker.hpp"

namespace interpretar::pl::types {

// Fails unless the type fits what is expected. `expr` has that type.
void require(Checker& c, const Type* type, const Expected& expected, const Expr* expr,
             std::string_view headline = "type mismatch");

// A call whose arguments have been inferred.
struct FailedCall {
  const Apply& apply;
  Span span;
  const Type* function;
  Arguments arguments;
};
[[noreturn]] void refuseCall(Checker& c, const FailedCall& call);
[[noreturn]] void refuseCount(Checker& c, const Apply& apply, Span span, const Type* function);
[[noreturn]] void refuseArity(const Lambda& lambda, Span span, const Expected& expected,
                              const Signature& wanted);
[[noreturn]] void refuseRecursion(const Binding& binding, Span use);

// An error in what a macro has built is placed in its template, and has a note at the use.
void blameTemplate(Diagnostic& error, const Expr& expr);

// The name of the function that is called; empty if it has none.
Symbol calleeOf(const Apply& apply);
// Where the program gives that function's type.
std::optional<Span> annotationOfCallee(Checker& c, const Apply& apply);
std::string polymorphicHeadline(const Apply& apply);

}  // namespace interpretar::pl::types
