#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "support/diagnostic.hpp"
#include "trace/budget.hpp"
#include "trace/step.hpp"

namespace interpretar {

// The newest events of a run whose trace was cut. They become steps only if the run fails.
class RecentEvents {
 public:
  virtual ~RecentEvents() = default;
  // Resumes the trace, and records each event in it, oldest first.
  virtual void replay() const = 0;
};

// An evaluator or a type checker records its steps here, and a listener receives them. When the
// budget is spent the trace is "cut". It then ignores further steps, but still tells how the
// evaluations that had begun come to an end. A trace with no listener is cut from the start.
class Trace {
 public:
  using Listener = std::function<void(const TraceStep&)>;
  struct Style {
    bool onlyCalls;
    bool isForPage;
  };

  Trace() = default;
  explicit Trace(Listener listener, Style style = {}, TraceBudget allowed = {})
      : budget(allowed),
        wantsEvents(true),
        listener_(std::move(listener)),
        style_(style),
        phase_(Phase::Start) {}

  Style style() const { return style_; }
  bool wasCut() const { return phase_ == Phase::Cut; }
  bool lacksEnd() const { return wasCut() && listener_; }
  bool wantsSteps() const { return !wasCut() && !style_.onlyCalls; }
  // Whether leave() needs the value.
  bool wantsResult() const;

  // An evaluation begins, one deeper. With `continues`, it is the tail call of the one that last
  // ended there.
  void enter(bool continues = false);
  // The current evaluation takes a step. This sets the step's kind and depth.
  void record(TraceStep step);
  void recordDetail(TraceStep step);
  // The current evaluation continues in a function's body.
  void call(std::string text, Span place);
  // The current evaluation ends with this result, or in a tail call.
  void leave(TraceStep result);
  void leaveByTailCall();

  // An expression in tail position has the value of the one around it, which is printed only once.
  bool hasJustPrinted(const std::string& value) const { return value == lastResult_; }

  // The error ends every unfinished evaluation.
  void fail(const Diagnostic& error);
  // An exception has ended the evaluations deeper than `outer`.
  void unwindTo(std::size_t outer);

  // For work that takes no step, such as substitution.
  void spend(std::size_t work, Span span);
  void cutAtNextStep() { budget.steps = stepCount_; }
  // The run goes on unobserved, so nobody will know how the unfinished evaluations end.
  void loseTrack();

  // Adds the last steps of a run that failed after the cut. `replay` must go through those steps
  // again, and call resume() just before the first of them.
  void recordEnd(const std::function<void()>& replay);
  // The same, from `eventsAfterCut`, if there are any. Call it while the code still exists.
  void recordRecentEvents();
  // Keeps the calls from before the cut that are no deeper than `outer`. Then reopen() adds the
  // other unfinished calls, outermost first.
  void resume(std::size_t outer);
  void reopen(ShownCall call, std::size_t itsDepth);

  // How many evaluations have begun and not yet ended.
  std::size_t depth = 0;
  TraceBudget budget;
  std::vector<ShownCall> calls;  // by CallId

  // These are for pl and FR, whose programs have effects and so cannot be run a second time.
  // Their evaluators go on sending events after the cut, until that has cost too much.
  bool wantsEvents = false;
  std::unique_ptr<RecentEvents> eventsAfterCut;

 private:
  enum class Phase { Start, Cut, End };
  struct OpenCall {
    CallId id;
    std::size_t depth;
  };

  void add(TraceStep step);
  void addLate(TraceStep step);
  void cut(Span span);
  CallId innermostCall() const { return openCalls_.empty() ? kNoCall : openCalls_.back().id; }
  bool endsCall() const { return !openCalls_.empty() && openCalls_.back().depth == depth; }
  void endCallsFrom(std::size_t least);
  CallId addCallsOf(const Diagnostic& error, CallId traced);

  Listener listener_;
  Style style_ = {};
  Phase phase_ = Phase::Cut;
  std::size_t stepCount_ = 0;
  std::size_t work_ = 0;
  std::string lastResult_;  // empty unless the last line was a result
  std::vector<OpenCall> openCalls_;
  bool isFirstStep_ = false;   // the current evaluation has taken none yet
  bool opensCall_ = false;     // a call has begun since the last step
  std::size_t openAtCut_ = 0;  // the evaluations that began before the cut, and have not ended
  std::vector<TraceStep> end_;
  std::size_t margin_ = 0;  // the least depth in end_, which is shown with no indentation
};

// Whether it is worth working out the text of a step.
inline bool isListening(const Trace* trace) { return trace != nullptr && trace->wantsSteps(); }

}  // namespace interpretar
