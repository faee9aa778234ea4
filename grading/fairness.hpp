#pragma once

// Watches the rules run a program, and rejects it if it is long or unfair. A program is unfair if
// the course's specification allows more than one answer for it.

#include <optional>
#include <utility>
#include <vector>

#include "eval/runtime/context.hpp"
#include "eval/runtime/integer.hpp"
#include "eval/runtime/tracing/tracer.hpp"
#include "grading/course.hpp"

namespace interpretar::grading {

// A 32-bit OCaml has integers of 31 bits. The strict bound only keeps programs quick.
inline bool isSmallInteger(rt::Value n, Standard standard) {
  return rt::integer::bitLength(n) <= (standard == Standard::Specification ? 30 : 200);
}

template <class Expr>
class FairnessCheck : public rules::StepListener<Expr> {
 public:
  explicit FairnessCheck(Standard standard) : standard_(standard) {}

  rules::Tracing tracing() { return {.listener = this}; }

 protected:
  using Outcome = std::optional<rt::Value>;  // nothing for an error

  // Rejects the program if the specification allows this step more than one result.
  virtual void check(const Expr* /*expr*/) {}
  virtual bool isSmallEnough(rt::Value value, Standard standard) const {
    return !rt::isInteger(value) || isSmallInteger(value, standard);
  }

  // Returns what a part of the current step will evaluate to.
  Outcome preview(const Expr* part) { return tryOut(part, false); }
  // The same for a part that we never reach, but that another order of evaluation would reach.
  Outcome previewUnreached(const Expr* part) { return tryOut(part, true); }

  // Two operands, of which at most one may fail.
  std::pair<Outcome, Outcome> previewBoth(const Expr* left, const Expr* right) {
    const Outcome first = preview(left);
    const Outcome second = first ? preview(right) : previewUnreached(right);
    require(first || second);
    return {first, second};
  }

 private:
  using Evaluate = typename rules::StepListener<Expr>::Evaluate;

  static constexpr std::size_t kMostSteps = 1000;
  // Students' interpreters take a few frames for each step, and Python allows 1000.
  static constexpr std::size_t kDeepest = 100;

  struct Progress {
    bool isChecking = true;
    std::size_t steps = 0;
    // One for each unfinished evaluation. A tail call adds to the depth.
    std::vector<std::size_t> depths = {0};
    const Evaluate* evaluate = nullptr;
  };

  void enter() final { now_.depths.push_back(now_.depths.back()); }

  void leave(rt::Value result) final {
    now_.depths.pop_back();
    require(isSmallEnough(result, standard_));
  }

  void beforeStep(const Expr* expr, const Evaluate& evaluate) final {
    require(++now_.steps <= kMostSteps && ++now_.depths.back() <= kDeepest);
    now_.evaluate = &evaluate;
    if (now_.isChecking && standard_ == Standard::Specification) check(expr);
  }

  Outcome tryOut(const Expr* part, bool isChecked) {
    Progress before = std::exchange(now_, {isChecked, now_.steps, {now_.depths.back()}});
    Outcome outcome;
    rt::attempt(nullptr, [&] { outcome = (*before.evaluate)(part); });
    now_ = std::move(before);
    return outcome;
  }

  Standard standard_;
  Progress now_;
};

}  // namespace interpretar::grading
