#pragma once

#include "ast/firstorder.hpp"
#include "eval/racket/number_text.hpp"
#include "eval/runtime/local_vector.hpp"
#include "eval/runtime/tracing/tracer.hpp"
#include "support/unicode.hpp"

namespace interpretar::firstorder {

inline std::string showBriefly(rt::Value value) {
  return abbreviate(racket::number::toBriefString(value), kTraceWidth);
}

// Writes the steps of a trace as eval(E, env). Every value is a number.
class Notation final : public rules::Tracer {
 public:
  static constexpr std::string_view kCallPattern = "{{{} ({})}}";
  explicit Notation(rules::Tracing tracing) : Tracer(tracing, kCallPattern) {}

  void begin(const Expr* expr, rules::Environment env) {
    recordEval(toText(expr), expr->span, env);
  }

  void call(Span place, const Call& call, const Definition& function,
            rules::Environment parameters) {
    if (!notesCalls()) return;
    rt::LocalVector<> arguments;
    for (const Name& name : function.parameters)
      arguments.push_back(*parameters.lookup(name.symbol));
    Tracer::call(place, call.function.span, function.span, arguments);
  }

 private:
  std::string show(rt::Value value) override { return showBriefly(value); }
  std::string showBound(Symbol /*name*/, rt::Value value) override { return show(value); }
};

}  // namespace interpretar::firstorder
