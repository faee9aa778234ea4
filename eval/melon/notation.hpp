#pragma once

#include "eval/melon/closure.hpp"
#include "eval/runtime/tracing/tracer.hpp"

namespace interpretar::melon {

// Writes the steps of a trace as the course's specification does.
class Notation final : public rules::Tracer {
 public:
  static constexpr std::string_view kCallPattern = "{} {}";
  explicit Notation(rules::Tracing tracing) : Tracer(tracing, kCallPattern) {}

  void begin(const Expr* expr, rules::Environment env);
  void apply(rules::Environment env, const Cases& cases);
  void call(const Expr* application, const Cases& cases);
  // Returns `matches` unchanged.
  bool match(rt::Value value, const Pattern* pattern, bool matches);

 private:
  std::string show(rt::Value value) override;
  std::string showBound(Symbol name, rt::Value value) override;
  std::string showInside(rt::Value value) override;
  std::optional<Enclosed> enclosedBy(rt::Value value) const override;
  std::string showClosure(const ShownBindings& env, const Cases& cases);
};

}  // namespace interpretar::melon
