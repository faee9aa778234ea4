#include "eval/melon/printer.hpp"

#include "eval/melon/fast/code.hpp"
#include "support/source.hpp"
#include "support/stack_guard.hpp"
#include "support/unicode.hpp"

namespace interpretar::melon {
namespace {

using rt::Value;

// Stops soon after the text has passed `limit`.
void write(Value value, std::string& text, std::size_t limit) {
  for (; value.isPair() && text.size() <= limit; value = value.asPair().tail) {
    checkStack();
    const Value head = value.asPair().head;
    if (head.isPair()) text += '(';
    write(head, text, limit);
    text += head.isPair() ? ")::" : "::";
  }
  if (rt::isInteger(value)) {
    text += limit == SIZE_MAX ? rt::integer::toString(value) : rt::integer::toBriefString(value);
  } else if (value.isBoolean()) {
    text += value == rt::kTrue ? "true" : "false";
  } else if (!value.isPair()) {
    text += value == rt::kNil ? "[]" : "<fun>";
  }
}

std::string environment(const ShownBindings& bindings) {
  std::string text;
  for (const auto& [name, value] : bindings) {
    text += formatted("{}({},{})", text.empty() ? "" : ",", name, value);
  }
  return '[' + text + ']';
}

std::string evalStep(std::string_view expression, const ShownBindings& bindings) {
  return formatted("eval {} {}", environment(bindings), bracketed(expression));
}

std::string showWithCode(Value value) {
  constexpr std::size_t kFunctionWidth = 32;
  return value.is<rt::FlatClosure>() ? summarise(rt::functionOf(value).span, kFunctionWidth)
                                     : showBriefly(value);
}

}  // namespace

const rt::Notation kNotation{evalStep, showWithCode, "fake"};

std::string show(Value value) {
  std::string text;
  runDeepPass([&] { write(value, text, SIZE_MAX); });
  return text;
}

std::string showBriefly(Value value) {
  std::string text;
  write(value, text, kTraceWidth);
  return abbreviate(text, kTraceWidth);
}

std::string bracketed(std::string_view text) {
  const bool isList = text.starts_with('[') && text.find(']') == text.size() - 1;
  const bool isWord = text.find_first_of(" :+-*/\\<>=!([") == std::string_view::npos;
  return isList || isWord ? std::string(text) : formatted("({})", text);
}

std::string showOperand(Value value) { return bracketed(showWithCode(value)); }

std::string showClosure(Value closure, std::size_t firstClause) {
  constexpr std::size_t kMostShown = 4;
  const auto& function = static_cast<const code::Function&>(rt::functionOf(closure));
  ShownBindings captured;
  for (std::size_t i = 0; i < std::min(function.captures.size(), kMostShown); ++i) {
    captured.push_back({std::string(function.captures[i].name.text()),
                        kNotation.variable(rt::itemsOf(closure.as<rt::FlatClosure>())[i])});
  }
  std::string clauses;
  for (const Clause& clause : function.clauses.subspan(firstClause)) {
    if (clauses.size() > kTraceWidth) break;
    std::string parameters;
    for (const Pattern* parameter : clause.parameters) {
      if (parameters.size() > kTraceWidth) break;
      parameters += (parameters.empty() ? "" : " ") + bracketed(summarise(parameter->span));
    }
    clauses += formatted("{}({}, {})", clauses.empty() ? "" : ", ", parameters,
                         summarise(clause.body->span));
  }
  return formatted("(CLS {} [{}])", environment(captured), abbreviate(clauses, kTraceWidth));
}

}  // namespace interpretar::melon
