// The meaning of FLANG under its four models, in the order of the lecture notes' rules.

#include "eval/flang/rules.hpp"

#include "eval/flang/notation.hpp"
#include "eval/flang/rewriter.hpp"
#include "eval/flang/values.hpp"
#include "eval/racket/number_text.hpp"
#include "eval/runtime/rules/step.hpp"
#include "support/visit.hpp"

namespace interpretar::flang {
namespace {

using rt::Value;
using rules::Environment, rules::closure, rules::force, rules::tail;
using Step = rules::Step<Expr>;
namespace number = racket::number;

// E[v/x]. As in the notes, nothing is renamed, so a free identifier of v can be captured.
struct Subst {
  Rewriter& rewriter;
  Symbol x;
  Value v;

  const Expr* in(const Expr* e) const {
    checkStack();
    const auto with = [&](auto form) { return rewriter.rebuild(e, form); };
    const Overloaded rule{
        [&](const Number& /*it*/) { return e; },
        [&](const Arithmetic& it) {
          return with(Arithmetic{it.op, in(it.left), in(it.right)});
        },
        [&](const Identifier& it) { return it.name == x ? rewriter.asExpr(v, e->span) : e; },
        [&](const With& it) {
          return with(With{it.name, in(it.definition), under(it.name, it.body)});
        },
        [&](const Fun& it) {
          return with(Fun{it.parameter, under(it.parameter, it.body)});
        },
        [&](const Call& it) {
          return with(Call{in(it.function), in(it.argument)});
        },
        [&](const Cons& it) {
          return with(Cons{in(it.first), in(it.second)});
        },
        [&](const Select& it) {
          return with(Select{it.part, in(it.pair)});
        }};
    return std::visit(rule, e->form);
  }

  // A binding of x hides it.
  const Expr* under(Name y, const Expr* body) const {
    const Expr* result = y.symbol == x ? body : in(body);
    if (result != body) rewriter.noteCapture(v, y);
    return result;
  }
};

struct Rules {
  Notation& trace;
  Rewriter& rewriter;
  Model model;
  const Expr* expr;
  Environment env;  // under subst, always empty

  Value eval(const Expr* e, Environment in) const {
    return rules::evaluate(Rules{trace, rewriter, model, e, in});
  }

  // eval(N, env) = N
  Step operator()(const Number& it) const { return *number::parse(it.text); }

  // eval({+ E1 E2}, env) = eval(E1, env) + eval(E2, env), and so for - * /
  Step operator()(const Arithmetic& it) const {
    const Value left = eval(it.left, env);
    const Value right = eval(it.right, env);
    return calculate(it.op, left, right, {expr->span, it.left->span, it.right->span});
  }

  // eval(x, env) = lookup(x, env)
  Step operator()(const Identifier& it) const {
    const std::optional<Value> v = env.lookup(it.name);
    if (!v) failUnbound({it.name, expr->span}, model, env);
    return force(*this, *v);
  }

  // eval({with {x E1} E2}, env) = eval(E2, extend(x, eval(E1, env), env))
  Step operator()(const With& it) const {
    return bind(it.name, operand(it.definition), it.body, env);
  }

  // eval({fun {x} E}, env) = <{fun {x} E}, env>, or under dynamic just {fun {x} E}
  Step operator()(const Fun& /*it*/) const {
    return closure(model == Model::Dynamic ? Environment() : env, expr);
  }

  // eval({call E1 E2}, env1) = eval(Ef, extend(x, eval(E2, env1), env2))
  //     if eval(E1, env1) = <{fun {x} Ef}, env2>; under dynamic, env2 is env1
  Step operator()(const Call& it) const {
    const Value f = eval(it.function, env);
    if (!f.is<Suspended>()) failNotAFunction(f, it.function->span);
    const auto& [x, body] = *formOf<Fun>(f.as<Suspended>().code);
    const Value v = operand(it.argument);
    currentPlace = expr->span;
    trace.call(expr->span, it.function->span, x.span, {&v, 1});
    return bind(x, v, body, model == Model::Dynamic ? env : f.as<Suspended>().env);
  }

  // eval({cons E1 E2}, env) = the pair of eval(E1, env) and eval(E2, env)
  Step operator()(const Cons& it) const {
    const Value first = operand(it.first);
    return rt::cons(first, operand(it.second));
  }

  // eval({first E}, env) = the first of eval(E, env), and so for second
  Step operator()(const Select& it) const {
    const Value pair = eval(it.pair, env);
    if (!pair.isPair()) failNotAPair(it.part, pair, it.pair->span);
    return force(*this, it.part == Part::First ? pair.asPair().head : pair.asPair().tail);
  }

  // Goes on with E, in which x stands for v.
  Step bind(Name x, Value v, const Expr* e, Environment outer) const {
    switch (model) {
      case Model::Subst: return tail(Subst{rewriter, x.symbol, v}.in(e), outer);
      case Model::Env:
      case Model::Dynamic:
      case Model::Lazy: return tail(e, outer.extend(x.symbol, v));
    }
    __builtin_unreachable();
  }

  // What a with, a call or a pair is given: a value or, under lazy, a promise of one. A number or a
  // fun needs no promise, and a variable is handed on as it is.
  Value operand(const Expr* e) const {
    if (model != Model::Lazy || formOf<Number>(e) != nullptr || formOf<Fun>(e) != nullptr)
      return eval(e, env);
    const auto* variable = formOf<Identifier>(e);
    const std::optional<Value> v = variable != nullptr ? env.lookup(variable->name) : std::nullopt;
    return v ? *v : rules::delay(e, env);
  }
};

}  // namespace

// The notes' arith-op.
Value calculate(Operator op, Value left, Value right, const rt::Site& site) {
  if (!racket::isNumber(left)) failNotANumber(left, site.left);
  if (!racket::isNumber(right)) failNotANumber(right, site.right);
  currentPlace = site.whole;
  switch (op) {
    case Operator::Add: return number::add(left, right);
    case Operator::Subtract: return number::subtract(left, right);
    case Operator::Multiply: return number::multiply(left, right);
    case Operator::Divide: return number::divide(left, right);
  }
  __builtin_unreachable();
}

Value evaluateByRules(const Expr* program, Model model, CaptureWarning& warning,
                      rules::Tracing tracing) {
  Notation trace(tracing, model);
  Rewriter rewriter(trace, warning);
  const Rules start{trace, rewriter, model, program, {}};
  return rt::runEscapable([&] {
    const Value answer = rules::evaluate(Rules(start));
    forceAll(answer, [&](Value part) { return force(start, part); });
    return answer;
  });
}

}  // namespace interpretar::flang
