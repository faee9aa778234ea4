#pragma once

#include "ast/lambda.hpp"
#include "eval/runtime/tracing/tracer.hpp"

namespace interpretar::lambda {

// Writes the steps of a trace as eval(E, env), with a closure as <lambda x.E, env>.
class Notation final : public rules::Tracer {
 public:
  static constexpr std::string_view kCallPattern = "({} {})";
  explicit Notation(rules::Tracing tracing) : Tracer(tracing, kCallPattern) {}

  void begin(const Expr* expr, rules::Environment env) {
    recordEval(toText(expr), expr->span, env);
  }

 private:
  std::string show(rt::Value value) override;
  std::string showBound(Symbol name, rt::Value value) override;
  std::string showInside(rt::Value value) override { return showNested(value, 0); }
  std::optional<Enclosed> enclosedBy(rt::Value value) const override;
  std::string showNested(rt::Value value, std::size_t depth) const;
};

}  // namespace interpretar::lambda
