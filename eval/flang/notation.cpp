#include "eval/flang/notation.hpp"

#include "eval/flang/printer.hpp"
#include "eval/flang/values.hpp"
#include "eval/runtime/thunk.hpp"
#include "support/visit.hpp"
#include "trace/wording.hpp"

namespace interpretar::flang {

using rt::Value;

void Notation::begin(const Expr* expr, rules::Environment env) {
  const std::string text = toText(expr);
  if (model_ != Model::Subst) return recordEval(text, expr->span, env);
  record(formatted("eval({})", text), expr->span, {}, text);
}

std::string Notation::show(Value value) {
  if (!value.is<Suspended>()) return showBriefly(value);
  const Suspended& function = value.as<Suspended>();
  if (!isClosure(value)) return toText(function.code);
  return formatted("<{}, {}>", toText(function.code), listBindings(showAll(function.env)));
}

std::string Notation::showBound(Symbol name, Value value) {
  value = rt::peek(value);
  if (value.is<rt::Thunk>())
    return showPromise(toText(value.as<rt::Thunk>().contents.as<Suspended>().code));
  return isClosure(value) ? labelOf(value, name) : showBriefly(value);
}

std::string Notation::showInside(Value value) { return showBriefly(value); }

std::optional<Notation::Enclosed> Notation::enclosedBy(Value value) const {
  if (!isClosure(value)) return std::nullopt;
  return Enclosed{value.as<Suspended>().code->span, value.as<Suspended>().env};
}

// The models write a function in different ways, but it always has the same parameter.
std::string Notation::fingerprintOf(Value value) const {
  if (value.isPair()) return "a pair";
  if (!value.is<Suspended>()) return showBriefly(value);
  return formatted("fun {}", formOf<Fun>(value.as<Suspended>().code)->parameter.span.begin);
}

// Under the other two models a function is just its text.
bool Notation::isClosure(Value value) const {
  return value.is<Suspended>() && (model_ == Model::Env || model_ == Model::Lazy);
}

}  // namespace interpretar::flang
