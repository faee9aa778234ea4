// The meaning of MeLón, in the order of the statement's Figures 2 and 3.

#include "eval/melon/rules.hpp"

#include "eval/melon/errors.hpp"
#include "eval/melon/notation.hpp"
#include "eval/runtime/integer.hpp"
#include "eval/runtime/rules/step.hpp"
#include "support/visit.hpp"

namespace interpretar::melon {
namespace {

using rt::Value;
using rules::Environment, rules::closure, rules::tail;
using Step = rules::Step<Expr>;
namespace integer = rt::integer;

bool match(Value v, const Pattern* p);
Environment extend(Environment env, const Pattern* p, Value v);

struct Rules {
  Notation& trace;
  const Expr* expr;
  Environment env;

  Value eval(const Expr* e, Environment in) const { return rules::evaluate(Rules{trace, e, in}); }

  // eval env constant = constant
  Step operator()(const Nil& /*it*/) const { return rt::kNil; }
  Step operator()(const Boolean& it) const { return Value::boolean(it.value); }
  Step operator()(const Integer& it) const { return integer::parse(it.digits); }

  // eval env x = lookup x env
  Step operator()(const Variable& it) const {
    const std::optional<Value> v = env.lookup(it.name);
    if (!v) failUnbound({it.name, expr->span}, env);
    if (*v == kFake) failFake({it.name, expr->span});
    return *v;
  }

  // eval env (let p = e1 in e2 tel) = eval env1 e2, once the value of e1 has replaced the fakes
  Step operator()(const Let& it) const {
    const Environment env1 = extend(env, it.pattern, kFake);
    const Value v1 = eval(it.definition, env1);
    if (!trace.match(v1, it.pattern, match(v1, it.pattern))) failNoMatch(v1, it.pattern->span);
    env1.replace(extend(env, it.pattern, v1));
    return tail(it.body, env1);
  }

  // eval env (fun cases nuf) = CLS env cases
  Step operator()(const Fun& it) const { return closure(env, Cases{it.clauses, expr->span}); }

  // eval env (e1 e2) = apply (eval env e1) (eval env e2)
  Step operator()(const Apply& it) const {
    const Value f = eval(it.function, env);
    const Value v = eval(it.argument, env);
    if (!f.is<Cls>()) failNotAFunction(f, it.function->span);
    return apply(f.as<Cls>(), v);
  }

  // apply (CLS env (p,e)::cases) v = eval (extend env p v) e    if match v p
  //                                  apply (CLS env cases) v    otherwise
  Step apply(const Cls& f, Value v) const {
    currentPlace = expr->span;
    Cases cases{f.code.clauses, f.code.fun, rules::append(f.code.arguments, v)};
    const rt::Values vs = cases.arguments;
    for (; !cases.clauses.empty(); cases.clauses = cases.clauses.subspan(1)) {
      trace.apply(f.env, cases);
      const auto& [span, ps, e] = cases.clauses.front();
      if (!matchAll(vs, ps)) continue;
      if (vs.size() < ps.size()) return closure(f.env, cases);  // it waits for more arguments
      trace.call(expr, cases);
      Environment inner = f.env;
      for (std::size_t i = 0; i < ps.size(); ++i) inner = extend(inner, ps[i], vs[i]);
      return tail(e, inner);
    }
    trace.apply(f.env, cases);
    failNoClause(cases.fun, vs, expr->span);
  }

  bool matchAll(rt::Values vs, std::span<const Pattern* const> ps) const {
    for (std::size_t i = 0; i < vs.size(); ++i) {
      if (!trace.match(vs[i], ps[i], match(vs[i], ps[i]))) return false;
    }
    return true;
  }

  // The forms that Figure 2 leaves out. All evaluate their operands first, from left to right.
  Step operator()(const If& it) const {
    return tail(boolean(it.condition, "if") ? it.then : it.otherwise, env);
  }
  Step operator()(const Not& it) const { return Value::boolean(!boolean(it.operand, "!")); }

  Step operator()(const Negate& it) const {
    const Value v = eval(it.operand, env);
    if (!rt::isInteger(v)) failWrongType("-", "un entero", v, it.operand->span);
    return integer::negate(v);
  }

  Step operator()(const Cons& it) const {
    const Value head = eval(it.head, env);
    return rt::cons(head, eval(it.tail, env));
  }

  Step operator()(const Binary& it) const {
    const Value left = eval(it.left, env);
    const Value right = eval(it.right, env);
    return operate({it.op, left, right, {expr->span, it.left->span, it.right->span}});
  }

  bool boolean(const Expr* e, std::string_view user) const {
    const Value v = eval(e, env);
    if (!v.isBoolean()) failWrongType(user, "un booleano", v, e->span);
    return v == rt::kTrue;
  }
};

// match v p
bool match(Value v, const Pattern* p) {
  checkStack();
  const Overloaded rule{
      [&](const Boolean& it) { return v == Value::boolean(it.value); },
      [&](const Nil& /*it*/) { return v == rt::kNil; },
      [&](const Integer& it) {
        return rt::isInteger(v) && integer::compare(v, integer::parse(it.digits)) == 0;
      },
      [&](const Variable& /*it*/) { return true; },
      [&](const Wildcard& /*it*/) { return true; },
      [&](const ConsPattern& it) {
        return v.isPair() && match(v.asPair().head, it.head) && match(v.asPair().tail, it.tail);
      }};
  return std::visit(rule, p->form);
}

// Figure 2's lookup searches inside each pattern, from the left. Here a pattern's variables are
// bound one by one, the leftmost last, which comes to the same.
Environment extend(Environment env, const Pattern* p, Value v) {
  checkStack();
  const Overloaded rule{[&](const Boolean& /*it*/) { return env; },
                        [&](const Nil& /*it*/) { return env; },
                        [&](const Integer& /*it*/) { return env; },
                        [&](const Variable& it) { return env.extend(it.name, v); },
                        [&](const Wildcard& /*it*/) { return env; },
                        [&](const ConsPattern& it) {
                          const auto [v1, v2] = v == kFake ? rt::Pair{kFake, kFake} : v.asPair();
                          return extend(extend(env, it.tail, v2), it.head, v1);
                        }};
  return std::visit(rule, p->form);
}

}  // namespace

// Figure 3.
Value operate(const Operands& it) {
  switch (it.op) {
    case Operator::Add: return it.onIntegers(integer::add);
    case Operator::Subtract: return it.onIntegers(integer::subtract);
    case Operator::Multiply: return it.onIntegers(integer::multiply);
    case Operator::Divide: return it.dividing(integer::floorDivide);
    case Operator::And: return Value::boolean(it.onBooleans(std::logical_and()));
    case Operator::Or: return Value::boolean(it.onBooleans(std::logical_or()));
    case Operator::Greater: return Value::boolean(it.order() > 0);
    case Operator::Less: return Value::boolean(it.order() < 0);
    case Operator::GreaterEqual: return Value::boolean(it.order() >= 0);
    case Operator::LessEqual: return Value::boolean(it.order() <= 0);
    case Operator::Equal: return Value::boolean(it.areEqual());
    case Operator::NotEqual: return Value::boolean(!it.areEqual());
  }
  __builtin_unreachable();
}

Value evaluateByRules(const Program& program, const rt::Definitions& kept, rules::Tracing tracing) {
  Notation trace(tracing);
  return rt::runEscapable([&] {
    return rules::evaluate(Rules{trace, program.expr, rules::environmentOf(kept)});
  });
}

}  // namespace interpretar::melon
