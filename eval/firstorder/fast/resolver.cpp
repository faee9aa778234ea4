#include "eval/firstorder/fast/resolver.hpp"

#include <memory>
#include <unordered_map>

#include "eval/firstorder/fast/code.hpp"
#include "eval/racket/number_text.hpp"
#include "eval/runtime/fast/lowering.hpp"
#include "support/unicode.hpp"

namespace interpretar::firstorder {
namespace {

using racket::kOne;
using racket::kZero;
using rt::Code;
using rt::Position;

std::string showBriefly(rt::Value value) {
  return abbreviate(racket::number::toBriefString(value), kTraceWidth);
}

constexpr rt::Notation kNotation{rt::evalInEnvironment, showBriefly};

Diagnostic unboundVariable(Name name) {
  return {ErrorKind::Unbound, formatted("Runtime error: unbound variable {}", name.symbol.text()),
          name.span, "this is no parameter, and no let binds it"};
}

Diagnostic undefinedFunction(Name name, std::span<const Definition> definitions) {
  std::vector<Symbol> names;
  for (const Definition& definition : definitions) names.push_back(definition.name.symbol);
  return Diagnostic{ErrorKind::Unbound,
                    formatted("Runtime error: undefined function {}", name.symbol.text()),
                    name.span, "the program defines no such function"}
      .hint(spellingHint(name.symbol, names));
}

Diagnostic wrongCount(const rt::Function* function, std::size_t count, Span call) {
  return {ErrorKind::Runtime,
          formatted("Runtime error: {} expects {}, got {}", function->name.text(),
                    counted(function->arity, "argument"), count),
          call,
          "in this call",
          {{"it is defined here", function->span}}};
}

class Resolver : public rt::Lowering<Resolver, code::Node> {
 public:
  Resolver(std::span<const Definition> definitions, rt::Context& context)
      : Lowering(context, kNotation), definitions_(definitions) {}

  rt::Resolved resolve(const Expr* body) {
    for (const Definition& definition : definitions_) {
      rt::Function& function =
          newFunction(definition.parameters.size(), definition.span, definition.name.symbol);
      functions_[function.name] = {&function, closure(function)};
    }
    return resolveProgram([&] {
      for (const Definition& definition : definitions_) resolveBody(definition);
      return lower(body);
    });
  }

  const Code* operator()(const Number& it, Span /*at*/, Position /*position*/) {
    return constant(*racket::number::parse(it.text));
  }

  const Code* operator()(const Variable& it, Span at, Position /*position*/) {
    rt::Binding* binding = scopes.find(it.name);
    return binding != nullptr ? read(*binding) : unbound({it.name, at}, unboundVariable);
  }

  const Code* operator()(const Binary& it, Span at, Position /*position*/) {
    const Code* code = binary(it, at);
    const Code* asNumber = branch(code, constant(kZero), constant(kOne));
    return asNumber != nullptr ? asNumber : code;
  }

  const Code* operator()(const IfZero& it, Span /*at*/, Position position) {
    const Code* test = isZero(it.test);
    const Code* then = lower(it.then, position);
    return branch(test, then, lower(it.otherwise, position));
  }

  const Code* operator()(const Let& it, Span /*at*/, Position position) {
    return let(it.name.symbol, lower(it.definition), [&] { return lower(it.body, position); });
  }

  const Code* operator()(const Call& it, Span at, Position position) {
    const auto found = functions_.find(it.function.symbol);
    if (found == functions_.end())
      return fault(std::bind_front(undefinedFunction, it.function, definitions_));
    const auto [function, closure] = found->second;
    if (function->arity != it.arguments.size()) {
      return fault(std::bind_front(wrongCount, function, it.arguments.size(), at));
    }
    std::vector<const Code*> arguments;
    for (const Expr* argument : it.arguments) arguments.push_back(lower(argument));
    return knownCall(closure, *function, arguments, at, position);
  }

 private:
  // For `<=` this is a comparison, which needs a branch around it.
  const Code* binary(const Binary& it, Span at) {
    const Code* left = lower(it.left);
    const Code* right = lower(it.right);
    const rt::Site* site = siteOf(it.op, {at, it.left->span, it.right->span});
    switch (it.op) {
      case Operator::Add: return operation<rt::Sum>(left, right, site);
      case Operator::Subtract: return operation<rt::Difference>(left, right, site);
      case Operator::Multiply: return operation<rt::Product>(left, right, site);
      case Operator::LessEqual: return operation<rt::IsLessEqual>(left, right, site);
    }
    __builtin_unreachable();
  }

  // A comparison holds where its rule gives 0, so the rule behind `e = 0` is that of `e - 0`.
  const Code* isZero(const Expr* expr) {
    const Span at = expr->span;
    const auto* test = formOf<Binary>(expr);
    if (test != nullptr && test->op == Operator::LessEqual && trace == nullptr)
      return binary(*test, at);
    return operation<rt::IsEqual>(lower(expr), constant(kZero),
                                  siteOf(Operator::Subtract, {at, at, at}));
  }

  void resolveBody(const Definition& definition) {
    define(*functions_[definition.name.symbol].first, [&] {
      std::uint32_t slot = 0;
      for (const Name& parameter : definition.parameters) scopes.declare(parameter.symbol, ++slot);
      return lower(definition.body, Position::Tail);
    });
  }

  std::span<const Definition> definitions_;
  std::unordered_map<Symbol, std::pair<rt::Function*, const Code*>> functions_;  // and its closure
};

}  // namespace

rt::Resolved resolve(std::span<const Definition> definitions, const Expr* body,
                     rt::Context& context) {
  return Resolver(definitions, context).resolve(body);
}

}  // namespace interpretar::firstorder
