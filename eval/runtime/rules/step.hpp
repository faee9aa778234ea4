#pragma once

#include <boost/variant2/variant.hpp>

#include "eval/runtime/escape.hpp"
#include "eval/runtime/rules/closure.hpp"
#include "eval/runtime/thunk.hpp"
#include "eval/runtime/tracing/listener.hpp"
#include "support/visit.hpp"

namespace interpretar::rules {

// "The value is that of this expression." A rule gives this instead of calling eval as its last
// act, so a loop of tail calls takes no stack.
template <class Expr>
struct Tail {
  const Expr* expr;
  Environment env;
};

template <class Expr>
Tail<Expr> tail(const Expr* expr, Environment env) {
  return {expr, env};
}

template <class Expr>
using Step = boost::variant2::variant<rt::Value, Tail<Expr>>;

template <class Rules>
rt::Value evaluate(Rules&& rules);

template <class Expr, class Rules>
[[gnu::noinline]] void notifyListener(EvaluationListener& listener, const Expr* expr,
                                      const Rules& rules) {
  dynamic_cast<StepListener<Expr>&>(listener).beforeStep(expr, [&](const Expr* part) {
    Rules aside = rules;
    aside.expr = part;
    return rt::runEscapable([&] { return evaluate(Rules(aside)); });
  });
}

// Applies the rules until one gives a value. `Rules` is a visitor with the members `expr`, `env`
// and `trace`. It runs inside rt::runEscapable.
template <class Rules>
rt::Value evaluate(Rules&& rules) {
  rules.trace.enter();
  while (true) {
    const auto step = rt::escaping([&] {
      checkStack();
      if (rules.trace.beginsStep()) rules.trace.begin(rules.expr, rules.env);
      if (EvaluationListener* listener = rules.trace.listener())
        notifyListener(*listener, rules.expr, rules);
      return onRoomyStack([&]() __attribute__((always_inline)) {
        return dispatch(rules, rules.expr->form);
      });
    });
    if (const auto* value = boost::variant2::get_if<rt::Value>(&step)) {
      rules.trace.leave(*value, rules.expr->span);
      return *value;
    }
    const auto& [expr, env] = boost::variant2::get<1>(step);
    rules.expr = expr;
    rules.env = env;
  }
}

// A promise to evaluate the expression when its value is first needed.
template <class Expr>
rt::Value delay(const Expr* expr, Environment env) {
  return rt::create<rt::Thunk>(closure(env, expr));
}

// Returns the value of a promise. Any other value is returned unchanged.
template <class Rules>
rt::Value force(const Rules& rules, rt::Value value) {
  value = rt::peek(value);
  if (!value.is<rt::Thunk>()) return value;
  auto& thunk = value.as<rt::Thunk>();
  const rt::Value promised = startForcing(thunk, rules.expr->span);
  const auto& delayed = promised.as<Closure<decltype(rules.expr)>>();
  return thunk.settle(rules.eval(delayed.code, delayed.env));
}

}  // namespace interpretar::rules
