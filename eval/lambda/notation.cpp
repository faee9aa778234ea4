#include "eval/lambda/notation.hpp"

#include "eval/lambda/functions.hpp"
#include "eval/lambda/printer.hpp"
#include "eval/runtime/integer.hpp"
#include "eval/runtime/thunk.hpp"
#include "support/unicode.hpp"
#include "trace/wording.hpp"

namespace interpretar::lambda {

using rt::Value;

std::string Notation::show(Value value) {
  if (!value.is<Suspended>()) return showInside(value);
  const Suspended& function = value.as<Suspended>();
  return formatted("<{}, {}>", toText(function.code), listBindings(showAll(function.env)));
}

std::string Notation::showBound(Symbol name, Value value) {
  value = rt::peek(value);
  return value.is<Suspended>() ? labelOf(value, name) : showInside(value);
}

std::optional<Notation::Enclosed> Notation::enclosedBy(Value value) const {
  if (!value.is<Suspended>()) return std::nullopt;
  return Enclosed{value.as<Suspended>().code->span, value.as<Suspended>().env};
}

std::string Notation::showNested(Value value, std::size_t depth) const {
  constexpr std::size_t kDeepest = 4;  // `if` may hold another, and that another
  value = rt::peek(value);
  if (rt::isInteger(value)) return abbreviate(rt::integer::toBriefString(value), kTraceWidth);
  if (value.is<Suspended>()) return knownLabelOf(value).value_or("fn");
  if (value.is<rt::Thunk>()) {
    const Value promised = value.as<rt::Thunk>().contents;
    if (promised == rt::kUnassigned) return "<no value yet>";
    return showPromise(toText(promised.as<Suspended>().code));
  }
  if (!value.is<Curried>() || depth == kDeepest) return lambda::show(value);
  std::string text(nameOf(value.as<Curried>().builtIn));
  for (const Value argument : value.as<Curried>().arguments)
    text += ' ' + showNested(argument, depth + 1);
  return value.as<Curried>().arguments.empty() ? text : '(' + text + ')';
}

}  // namespace interpretar::lambda
