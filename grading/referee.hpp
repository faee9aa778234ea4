#pragma once

// Watches the rules run a program, and sets it aside if it is long or unfair.

#include <optional>
#include <utility>
#include <vector>

#include "eval/runtime/integer.hpp"
#include "eval/runtime/rules/tracer.hpp"
#include "grading/course.hpp"

namespace interpretar::grading {

// 31 bits are what a 32-bit OCaml has. The strict bound only keeps programs quick.
inline bool isModestInteger(rt::Value n, Standard standard) {
  return rt::integer::bitLength(n) <= (standard == Standard::Statement ? 30 : 200);
}

template <class Expr>
class Referee : public rules::StepWitness<Expr> {
 public:
  explicit Referee(Standard standard) : standard_(standard) {}

  rules::Tracing tracing() { return {.witness = this}; }

 protected:
  using Outcome = std::optional<rt::Value>;  // nothing for an error

  // Sets the program aside if the statement allows this step more than one result.
  virtual void judge(const Expr* /*expr*/) {}
  virtual bool isModest(rt::Value value, Standard standard) const {
    return !rt::isInteger(value) || isModestInteger(value, standard);
  }

  // What a part of the step being judged will give.
  Outcome preview(const Expr* part) { return tryOut(part, false); }
  // The same for a part that we never reach, and another order of evaluation would.
  Outcome previewUnreached(const Expr* part) { return tryOut(part, true); }

  // Two operands, of which at most one may fail.
  std::pair<Outcome, Outcome> previewBoth(const Expr* left, const Expr* right) {
    const Outcome first = preview(left);
    const Outcome second = first ? preview(right) : previewUnreached(right);
    require(first || second);
    return {first, second};
  }

 private:
  using Evaluate = typename rules::StepWitness<Expr>::Evaluate;

  static constexpr std::size_t kMostSteps = 1000;
  // Students' interpreters take a few frames for each step, and Python allows 1000.
  static constexpr std::size_t kDeepest = 100;

  struct Progress {
    bool isJudging = true;
    std::size_t steps = 0;
    std::vector<std::size_t> depths = {0};  // of the evaluations under way; a tail call counts
    const Evaluate* evaluate = nullptr;
  };

  void enter() final { now_.depths.push_back(now_.depths.back()); }

  void leave(rt::Value result) final {
    now_.depths.pop_back();
    require(isModest(result, standard_));
  }

  void see(const Expr* expr, const Evaluate& evaluate) final {
    require(++now_.steps <= kMostSteps && ++now_.depths.back() <= kDeepest);
    now_.evaluate = &evaluate;
    if (now_.isJudging && standard_ == Standard::Statement) judge(expr);
  }

  Outcome tryOut(const Expr* part, bool isJudged) {
    Progress before = std::exchange(now_, {isJudged, now_.steps, {now_.depths.back()}});
    Outcome outcome;
    rt::attempt(nullptr, [&] { outcome = (*before.evaluate)(part); });
    now_ = std::move(before);
    return outcome;
  }

  Standard standard_;
  Progress now_;
};

}  // namespace interpretar::grading
