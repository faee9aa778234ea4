#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "trace/budget.hpp"
#include "trace/step.hpp"

namespace interpretar {

// The newest events of a run whose trace was cut. They become steps only if the run fails.
class RecentEvents {
 public:
  virtual ~RecentEvents() = default;
  // Records each event in its trace, oldest first.
  virtual void replay() const = 0;
};

// An evaluator or a type checker records its steps here, and a listener receives them. When the
// budget is spent the trace is "cut": it ignores further steps. A trace with no listener is cut
// from the start.
class Trace {
 public:
  using Listener = std::function<void(const TraceStep&)>;
  struct Style {
    bool onlyCalls;
    bool drawsEnvironments;
  };
  Trace() = default;
  explicit Trace(Listener listener, Style style = {})
      : wantsEvents(true), listener_(std::move(listener)), style_(style), phase_(Phase::Start) {}

  Style style() const { return style_; }
  bool wasCut() const { return phase_ == Phase::Cut; }
  bool lacksEnd() const { return wasCut() && listener_; }
  bool wantsSteps() const { return !wasCut() && !style_.onlyCalls; }
  bool wantsResult() const { return wantsSteps() || (!wasCut() && endsCall()); }

  void record(TraceStep step);
  void cut(Span span);

  // The current evaluation continues in a function's body.
  void call(std::string text, Span place);
  // The current evaluation ends. Its value is recorded, unless that is empty.
  void leave(const std::string& value, Span span);
  // An expression in tail position has the value of the one around it, which is recorded only once.
  bool hasJustRecorded(const std::string& value) const;
  // The program has caught an error, which ended the evaluations deeper than `outer`.
  void unwindTo(std::size_t outer);
  // The last step of a run that ends in an error.
  TraceStep failure(std::string headline, Span span) const;

  // Adds the last steps of a run that failed after the cut. `replay` must go through those steps
  // again, and call resume() just before the first of them.
  void recordEnd(const std::function<void()>& replay);
  void resume();

  // How many evaluations have begun and not yet ended.
  std::size_t depth = 0;

  // These two are for pl and FR, whose programs have effects and so cannot be run a second time.
  // Their evaluators go on sending events after the cut, until that has cost too much.
  bool wantsEvents = false;
  std::unique_ptr<RecentEvents> eventsAfterCut;

 private:
  enum class Phase { Start, Cut, End };
  bool endsCall() const { return !callDepths_.empty() && callDepths_.back() >= depth; }
  void endCalls();

  Listener listener_;
  Style style_ = {};
  Phase phase_ = Phase::Cut;
  std::size_t stepCount_ = 0;
  std::string lastResult_;  // empty unless the last step was a result
  std::vector<std::size_t> callDepths_;
  std::optional<ShownCall> opened_;  // a call that has begun since the last step
  bool isTailCall_ = false;
  std::vector<TraceStep> end_;
  std::size_t margin_ = 0;  // the least depth in end_, which is shown with no indentation
};

// Whether it is worth working out the text of a step.
inline bool isListening(const Trace* trace) { return trace != nullptr && trace->wantsSteps(); }

}  // namespace interpretar
