#pragma once

#include "ast/flang.hpp"
#include "eval/flang/model.hpp"
#include "eval/runtime/tracing/tracer.hpp"

namespace interpretar::flang {

// Writes the steps of a trace as the lecture notes do.
class Notation final : public rules::Tracer {
 public:
  static constexpr std::string_view kCallPattern = "{{call {} {}}}";
  Notation(rules::Tracing tracing, Model model) : Tracer(tracing, kCallPattern), model_(model) {}

  void begin(const Expr* expr, rules::Environment env);

 private:
  std::string show(rt::Value value) override;
  std::string showBound(Symbol name, rt::Value value) override;
  std::string showInside(rt::Value value) override;
  std::optional<Enclosed> enclosedBy(rt::Value value) const override;
  std::string fingerprintOf(rt::Value value) const override;
  bool isClosure(rt::Value value) const;

  Model model_;
};

}  // namespace interpretar::flang
