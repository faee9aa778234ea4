#pragma once

#include "ast/flang.hpp"
#include "eval/flang/errors.hpp"
#include "eval/runtime/rules/tracer.hpp"

namespace interpretar::flang {

// The chores of substitution: making new nodes, on the collected heap, and noticing capture.
class Rewriter {
 public:
  Rewriter(rules::Tracer& trace, CaptureWarning& warning) : trace_(trace), warning_(warning) {}

  // The expression that is this value, standing at `span`.
  const Expr* asExpr(rt::Value value, Span span);
  // The original itself if `form` has the same parts, so that what did not change stays shared.
  const Expr* rebuild(const Expr* original, const decltype(Expr::form)& form);
  // The value has been put where `binder` binds. Warns if that name is free in it.
  void noteCapture(rt::Value value, Name binder);

 private:
  const Expr* findFree(const Expr* expr, Symbol name);

  rules::Tracer& trace_;
  CaptureWarning& warning_;
};

}  // namespace interpretar::flang
