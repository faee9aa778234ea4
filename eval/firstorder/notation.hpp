#pragma once

#include "ast/firstorder.hpp"
#include "eval/racket/number_text.hpp"
#include "eval/runtime/rules/tracer.hpp"
#include "support/unicode.hpp"

namespace interpretar::firstorder {

// Tells the steps as eval(E, env). Every value is a number.
class Notation final : public rules::Tracer {
 public:
  using Tracer::Tracer;

  void begin(const Expr* expr, rules::Environment env) { tellEval(toText(expr), expr->span, env); }

 private:
  std::string show(rt::Value value) override {
    return abbreviate(racket::number::toBriefString(value), kTraceWidth);
  }
  std::string showBound(Symbol /*name*/, rt::Value value) override { return show(value); }
};

}  // namespace interpretar::firstorder
