#include "eval/melon/notation.hpp"

#include "ast/melon/text.hpp"
#include "eval/melon/printer.hpp"
#include "support/unicode.hpp"
#include "support/visit.hpp"

namespace interpretar::melon {
namespace {

using rt::Value;

std::string inBrackets(const ShownBindings& bindings) {
  std::string text;
  for (const auto& [name, value] : bindings) {
    text += formatted("{}({},{})", text.empty() ? "" : ",", name, value);
  }
  return '[' + text + ']';
}

// A value that is too long to show is assumed to be a list.
bool isList(Value value) {
  for (std::size_t i = 0; value.isPair() && i < kTraceWidth; ++i) value = value.asPair().tail;
  return value.isPair() || value == rt::kNil;
}

// The specification's traces write a list as [1,2,3].
void writeData(Value value, std::string& text) {
  if (text.size() > kTraceWidth) return;
  if (!value.isPair() || !isList(value)) {
    text += showBriefly(value);
    return;
  }
  for (char before = '['; value.isPair() && text.size() <= kTraceWidth; before = ',') {
    text += before;
    writeData(value.asPair().head, text);
    value = value.asPair().tail;
  }
  text += ']';
}

std::string showData(Value value) {
  std::string text;
  writeData(value, text);
  return abbreviate(text, kTraceWidth);
}

}  // namespace

void Notation::begin(const Expr* expr, rules::Environment env) {
  const std::string text = asArgument(expr);
  record(formatted("eval {} {}", inBrackets(showAll(env)), text), expr->span, env, text);
}

void Notation::apply(rules::Environment env, const Cases& cases) {
  if (!isOn()) return;
  record("apply " + showClosure(showAll(env), cases),
         cases.clauses.empty() ? cases.fun : cases.clauses.front().span, env);
}

void Notation::call(const Expr* application, const Cases& cases) {
  if (!notesCalls()) return;
  const Expr* callee = application;
  for (std::size_t i = 0; i < cases.arguments.size() && formOf<Apply>(callee) != nullptr; ++i)
    callee = formOf<Apply>(callee)->function;
  Tracer::call(application->span, callee->span, cases.fun, cases.arguments);
}

bool Notation::match(Value value, const Pattern* pattern, bool matches) {
  if (!isOn()) return matches;
  const auto* variable = formOf<Variable>(pattern);
  const std::string shown =
      variable != nullptr && value.is<Cls>() ? labelOf(value, variable->name) : showInside(value);
  recordDetail(
      formatted("match {} {} = {}", shown, asArgument(pattern), matches ? "True" : "False"),
      pattern->span);
  return matches;
}

std::string Notation::show(Value value) {
  if (!value.is<Cls>()) return showData(value);
  return showClosure(showAll(value.as<Cls>().env), value.as<Cls>().code);
}

std::string Notation::showBound(Symbol name, Value value) {
  if (value == kFake) return "fake";
  return value.is<Cls>() ? labelOf(value, name) : showData(value);
}

std::string Notation::showInside(Value value) {
  return value.is<Cls>() ? knownLabelOf(value).value_or("<fun>") : asArgument(showData(value));
}

std::optional<Notation::Enclosed> Notation::enclosedBy(Value value) const {
  if (!value.is<Cls>()) return std::nullopt;
  return Enclosed{value.as<Cls>().code.fun, value.as<Cls>().env};
}

std::string Notation::showClosure(const ShownBindings& env, const Cases& cases) {
  std::string arguments;
  for (const Value argument : cases.arguments) {
    if (arguments.size() <= kCodeWidth) arguments += ' ' + showInside(argument);
  }
  return formatted("(CLS {} [{}]){}", inBrackets(env), asPairs(cases.clauses),
                   abbreviate(arguments, kCodeWidth));
}

}  // namespace interpretar::melon
