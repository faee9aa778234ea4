#pragma once

#include <functional>

#include "eval/runtime/value.hpp"

namespace interpretar::rules {

// Follows an evaluation by the rules, and may end it by throwing.
class EvaluationListener {
 public:
  virtual ~EvaluationListener() = default;

  // Around each evaluation. A tail call is a further step of the one that it ends.
  virtual void enter() = 0;
  virtual void leave(rt::Value result) = 0;
};

// The part of a listener that depends on the language.
template <class Expr>
class StepListener : public EvaluationListener {
 public:
  using Evaluate = std::function<rt::Value(const Expr*)>;

  // Before each step. `evaluate` takes any expression, in the environment of this one.
  virtual void beforeStep(const Expr* expr, const Evaluate& evaluate) = 0;
};

}  // namespace interpretar::rules
