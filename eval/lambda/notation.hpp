#pragma once

#include "ast/lambda.hpp"
#include "eval/runtime/rules/tracer.hpp"

namespace interpretar::lambda {

// Tells the steps as eval(E, env), with a closure as <lambda x.E, env>.
class Notation final : public rules::Tracer {
 public:
  using Tracer::Tracer;

  void begin(const Expr* expr, rules::Environment env) { tellEval(toText(expr), expr->span, env); }

 private:
  std::string show(rt::Value value) override;
  std::string showBound(Symbol name, rt::Value value) override;
  std::string showInside(rt::Value value, std::size_t depth) const;
};

}  // namespace interpretar::lambda
