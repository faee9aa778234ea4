// The meaning of the first-order language, in the order of the statement's grammar.

#include "eval/firstorder/rules.hpp"

#include "eval/firstorder/errors.hpp"
#include "eval/firstorder/notation.hpp"
#include "eval/runtime/rules/step.hpp"

namespace interpretar::firstorder {
namespace {

using rt::Value;
using rules::Environment, rules::tail;
using Step = rules::Step<Expr>;
namespace number = racket::number;

struct Rules {
  Notation& trace;
  const Functions& functions;
  const Expr* expr;
  Environment env;

  Value eval(const Expr* e) const { return rules::evaluate(Rules{trace, functions, e, env}); }

  // n
  Step operator()(const Number& it) const { return *number::parse(it.text); }

  // x is a parameter, or bound by a let.
  Step operator()(const Variable& it) const {
    const std::optional<Value> v = env.lookup(it.name);
    if (!v) failUnbound({it.name, expr->span}, env);
    return *v;
  }

  // {e1 ⊕ e2}
  Step operator()(const Binary& it) const {
    const Value left = eval(it.left);
    const Value right = eval(it.right);
    return operate(it.op, left, right, {expr->span, it.left->span, it.right->span});
  }

  // {ifz e0 then e1 else e2} is e1 if e0 is 0, and otherwise e2.
  Step operator()(const IfZero& it) const {
    return tail(number::isZero(eval(it.test)) ? it.then : it.otherwise, env);
  }

  // {let x be e1 in e2} is not recursive.
  Step operator()(const Let& it) const {
    return tail(it.body, env.extend(it.name.symbol, eval(it.definition)));
  }

  // {f (e1 … el)} is eager, and the body of f sees nothing but its parameters.
  Step operator()(const Call& it) const {
    const Definition* f = functions.calledBy(it);
    if (f == nullptr) failWrongCall(it, expr->span, functions.all());
    Environment parameters;
    for (std::size_t i = 0; i < it.arguments.size(); ++i) {
      parameters = parameters.extend(f->parameters[i].symbol, eval(it.arguments[i]));
    }
    currentPlace = expr->span;
    trace.call(expr->span, it, *f, parameters);
    return tail(f->body, parameters);
  }
};

}  // namespace

// ⊕ is + - * or <=, which gives 0 when it holds.
Value operate(Operator op, Value left, Value right, const rt::Site& site) {
  currentPlace = site.whole;
  switch (op) {
    case Operator::Add: return number::add(left, right);
    case Operator::Subtract: return number::subtract(left, right);
    case Operator::Multiply: return number::multiply(left, right);
    case Operator::LessEqual:
      if (!racket::isReal(left)) failNotReal(site.left);
      if (!racket::isReal(right)) failNotReal(site.right);
      return std::is_lteq(number::compare(left, right)) ? racket::kZero : racket::kOne;
  }
  __builtin_unreachable();
}

// {define {d1 … dk} for e}
Value evaluateByRules(const Functions& functions, const Expr* body, rules::Tracing tracing) {
  Notation trace(tracing);
  return rt::runEscapable([&] { return rules::evaluate(Rules{trace, functions, body, {}}); });
}

}  // namespace interpretar::firstorder
