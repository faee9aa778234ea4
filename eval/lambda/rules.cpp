// The meaning of the lambda calculus, in the order of the statement's grammar. Only well-typed
// programs run, so no rule checks a type.

#include "eval/lambda/rules.hpp"

#include "eval/lambda/functions.hpp"
#include "eval/lambda/notation.hpp"
#include "eval/runtime/integer.hpp"
#include "eval/runtime/rules/step.hpp"
#include "support/enumeration.hpp"
#include "support/visit.hpp"

namespace interpretar::lambda {
namespace {

using rt::Value;
using rules::Environment, rules::closure, rules::force, rules::tail;
using Step = rules::Step<Expr>;
namespace integer = rt::integer;

struct Rules {
  Notation& trace;
  const Expr* expr;
  Environment env;

  Value eval(const Expr* e, Environment in) const { return rules::evaluate(Rules{trace, e, in}); }

  // <id> is what the environment binds it to, or else a built-in.
  Step operator()(const Identifier& it) const {
    if (const std::optional<Value> v = env.lookup(it.name)) return force(*this, *v);
    return rt::create<Curried>(*valueNamed<BuiltIn>(it.name.text()), expr->span, rt::Values());
  }

  // <num>
  Step operator()(const Numeral& it) const { return integer::parse(it.digits); }

  // (<exp> <exp>) evaluates the function, and then the argument if the function takes it eagerly.
  Step operator()(const Apply& it) const {
    if (const Expr* condition = conditionOf(it)) {
      return tail(
          eval(condition, env) == rt::kTrue ? formOf<Apply>(it.function)->argument : it.argument,
          env);
    }
    const Value f = eval(it.function, env);
    if (f.is<Curried>()) return apply(f.as<Curried>(), it.argument);
    const Suspended& function = f.as<Suspended>();
    const auto& [passing, x, body] = *formOf<Abstraction>(function.code);
    const Value v = pass(it.argument, passing);
    currentPlace = expr->span;
    trace.call(expr->span, it.function->span, function.code->span, {&v, 1});
    return tail(body, function.env.extend(x.symbol, v));
  }

  // lambda <id>.<exp> and lazy <id>.<exp> keep the environment in which they stand.
  Step operator()(const Abstraction& /*it*/) const { return closure(env, expr); }

  // rec <id>.<exp> is the value of <exp>, in which <id> promises that very value.
  Step operator()(const Rec& it) const {
    const Value self = rt::create<rt::Thunk>(rt::kUnassigned);
    return self.as<rt::Thunk>().settle(eval(it.body, env.extend(it.self.symbol, self)));
  }

  // let <id>=<exp> in <exp> end is eager, and not recursive.
  Step operator()(const Let& it) const {
    return tail(it.body, env.extend(it.name.symbol, eval(it.definition, env)));
  }

  // A lazy argument is evaluated at its first use. A variable is handed on as it is, forced or not.
  Value pass(const Expr* argument, Passing passing) const {
    if (passing == Passing::Eager) return eval(argument, env);
    const auto* variable = formOf<Identifier>(argument);
    const std::optional<Value> v = variable != nullptr ? env.lookup(variable->name) : std::nullopt;
    return v ? *v : rules::delay(argument, env);
  }

  // A built-in gathers its arguments, and acts on the last.
  Value apply(const Curried& f, const Expr* argument) const {
    const Value v = pass(argument, passingOf(f.builtIn, f.arguments.size()));
    const rt::Values vs = rules::append(f.arguments, v);
    if (vs.size() < arityOf(f.builtIn)) return rt::create<Curried>(f.builtIn, f.name, vs);
    return force(*this, applyBuiltIn(f.builtIn, vs, f.name));
  }

  // The c of (if c a b), written with all three arguments: then the chosen branch is a tail call.
  const Expr* conditionOf(const Apply& third) const {
    const auto* second = formOf<Apply>(third.function);
    const auto* first = second != nullptr ? formOf<Apply>(second->function) : nullptr;
    const auto* f = first != nullptr ? formOf<Identifier>(first->function) : nullptr;
    const bool isIf = f != nullptr && f->name.text() == nameOf(BuiltIn::If) && !env.lookup(f->name);
    return isIf ? first->argument : nullptr;
  }
};

Value choose(Value condition, Value then, Value otherwise, Span at) {
  const Value branch = condition == rt::kTrue ? then : otherwise;
  if (!rt::needsItself(branch)) return branch;
  fail({ErrorKind::Runtime, "Recursion error: a branch of if is needed before it has a value", at,
        "the evaluation of the chosen branch has not finished"});
}

}  // namespace

Value applyBuiltIn(BuiltIn builtIn, rt::Values arguments, Span at) {
  currentPlace = at;
  switch (builtIn) {
    case BuiltIn::Plus: return integer::add(arguments[0], arguments[1]);
    case BuiltIn::Neg: return integer::negate(arguments[0]);
    case BuiltIn::Eq: return Value::boolean(integer::compare(arguments[0], arguments[1]) == 0);
    case BuiltIn::Lt: return Value::boolean(integer::compare(arguments[0], arguments[1]) < 0);
    case BuiltIn::If: return choose(arguments[0], arguments[1], arguments[2], at);
  }
  __builtin_unreachable();
}

Value evaluateByRules(const Program& program, const rt::Definitions& kept, rules::Tracing tracing) {
  Notation trace(tracing);
  return rt::runEscapable([&] {
    return rules::evaluate(Rules{trace, program.expr, rules::environmentOf(kept)});
  });
}

}  // namespace interpretar::lambda
