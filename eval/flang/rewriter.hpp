#pragma once

#include "ast/flang.hpp"
#include "eval/flang/errors.hpp"
#include "eval/runtime/tracing/tracer.hpp"

namespace interpretar::flang {

// Helps the rules with substitution: it makes new nodes on the collected heap, and detects capture.
class Rewriter {
 public:
  Rewriter(rules::Tracer& trace, CaptureWarning& warning) : trace_(trace), warning_(warning) {}

  // Turns a value into an expression with that span.
  const Expr* asExpr(rt::Value value, Span span);
  // Returns the original if `form` has the same parts, so that unchanged parts stay shared.
  const Expr* rebuild(const Expr* original, const decltype(Expr::form)& form);
  // Call this when a value is substituted under `binder`. It warns if that name is free in the
  // value.
  void noteCapture(rt::Value value, Name binder);

 private:
  const Expr* findFree(const Expr* expr, Symbol name);

  rules::Tracer& trace_;
  CaptureWarning& warning_;
};

}  // namespace interpretar::flang
