#include "eval/firstorder/fast/resolver.hpp"

#include <memory>
#include <unordered_map>

#include "eval/firstorder/errors.hpp"
#include "eval/firstorder/fast/code.hpp"
#include "eval/racket/number_text.hpp"
#include "eval/runtime/fast/lowering.hpp"

namespace interpretar::firstorder {
namespace {

using racket::kOne;
using racket::kZero;
using rt::Code;
using rt::Position;

class Resolver : public rt::Lowering<Resolver, code::Node> {
 public:
  Resolver(const Functions& functions, rt::Workspace& workspace)
      : Lowering(workspace), functions_(functions) {}

  rt::Resolved resolve(const Expr* body) {
    for (const Definition& definition : functions_.all()) {
      rt::Function& function =
          newFunction(definition.parameters.size(), definition.span, definition.name.symbol);
      resolved_[&definition] = {&function, closure(function)};
    }
    return resolveProgram([&] {
      for (const Definition& definition : functions_.all()) resolveBody(definition);
      return lower(body);
    });
  }

  const Code* operator()(const Number& it, Span /*at*/, Position /*position*/) {
    return constant(*racket::number::parse(it.text));
  }

  const Code* operator()(const Variable& it, Span at, Position /*position*/) {
    rt::Binding* binding = scopes.find(it.name);
    return binding != nullptr ? contentsOf(*binding) : unbound({it.name, at}, unboundVariable);
  }

  const Code* operator()(const Binary& it, Span at, Position /*position*/) {
    const Code* code = binary(it, at);
    const Code* asNumber = branch(code, constant(kZero), constant(kOne));
    return asNumber != nullptr ? asNumber : code;
  }

  const Code* operator()(const IfZero& it, Span /*at*/, Position position) {
    const Code* test = isZero(it.test);
    const auto [then, otherwise] = either([&] { return lower(it.then, position); },
                                          [&] { return lower(it.otherwise, position); });
    return branch(test, then, otherwise);
  }

  const Code* operator()(const Let& it, Span /*at*/, Position position) {
    return let(it.name.symbol, lower(it.definition), [&] { return lower(it.body, position); });
  }

  const Code* operator()(const Call& it, Span at, Position position) {
    const Definition* callee = functions_.calledBy(it);
    if (callee == nullptr) return fault(std::bind_front(wrongCall, it, at, functions_.all()));
    const auto [function, closure] = resolved_[callee];
    const auto argument = [&](std::size_t i) { return lower(it.arguments[i]); };
    return knownCall(closure, *function, lowerArguments(it.arguments.size(), at, argument),
                     position);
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

  // In this language 0 means true, so the test `e = 0` falls back on the rule for `e - 0`.
  const Code* isZero(const Expr* expr) {
    const Span at = expr->span;
    const auto* test = formOf<Binary>(expr);
    if (test != nullptr && test->op == Operator::LessEqual) return binary(*test, at);
    return operation<rt::IsEqual>(lower(expr), constant(kZero),
                                  siteOf(Operator::Subtract, {at, at, at}));
  }

  void resolveBody(const Definition& definition) {
    define(*resolved_[&definition].first, [&] {
      std::uint32_t slot = 0;
      for (const Name& parameter : definition.parameters) scopes.declare(parameter.symbol, ++slot);
      return lower(definition.body, Position::Tail);
    });
  }

  const Functions& functions_;
  // The function of each definition, and its closure.
  std::unordered_map<const Definition*, std::pair<rt::Function*, const Code*>> resolved_;
};

}  // namespace

rt::Resolved resolve(const Functions& functions, const Expr* body, rt::Workspace& space) {
  return Resolver(functions, space).resolve(body);
}

}  // namespace interpretar::firstorder
