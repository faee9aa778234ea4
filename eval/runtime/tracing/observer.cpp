#include "eval/runtime/tracing/observer.hpp"

#include "eval/runtime/call_stack.hpp"
#include "eval/runtime/fast/frames.hpp"
#include "eval/runtime/limits/memory_budget.hpp"
#include "support/source.hpp"
#include "trace/wording.hpp"

namespace interpretar::rt {
namespace {

// The start of an observed expression, or its end.
struct Event {
  const Observation* of;
  std::size_t depth;  // including this expression
  bool continues;
  std::optional<Value> result = {};
  FlatEnvironment environment = {};
  Values arguments = {};
  Span place = {};  // of the newest call
};

std::string callOf(const Event& event, Moment moment) {
  const Observation& it = *event.of;
  ActiveCall call(0, event.place, event.arguments);
  std::tie(call.name, call.callee) = std::tie(it.callee->name, it.callee->span);
  return show(call, {it.language->callPattern,
                     [&](Value argument) { return it.language->show(argument, moment); }});
}

void recordStart(const Event& event, Moment moment) {
  const Observation& it = *event.of;
  Trace& trace = *it.trace;
  trace.depth = event.depth - 1;
  trace.enter(event.continues);
  if (it.callee != nullptr && !trace.wasCut()) trace.call(callOf(event, moment), event.place);
  if (!trace.wantsSteps()) return;

  TraceStep step{.span = it.span};
  step.code =
      it.term != kUnassigned ? it.language->show(it.term, moment) : summarise(it.span, kTraceWidth);
  step.text = evalInEnvironment(step.code, event.environment.list(*it.language, moment));
  if (trace.style().isForPage)
    step.environment = std::make_shared<Drawing>(event.environment.draw(*it.language, moment));
  trace.record(std::move(step));
}

void recordEvent(const Event& event, Moment moment) {
  if (!event.result) return recordStart(event, moment);
  const Observation& it = *event.of;
  Trace& trace = *it.trace;
  trace.depth = event.depth;
  if (*event.result == kPendingCall) return trace.leaveByTailCall();
  if (!trace.wantsResult()) return trace.leave({});
  std::string shown = it.language->show(*event.result, moment);
  const bool isImplied = trace.wantsSteps() && (it.isEvident || trace.hasJustPrinted(shown));
  trace.leave(resultStep(std::move(shown), it.span, isImplied));
}

// The newest events, and the calls that were unfinished at the oldest of them.
class EventRing final : public RecentEvents {
 public:
  void add(const Event& event) {
    if (ring_.size() < kSize) {
      ring_.push_back(event);
    } else {
      drop(std::exchange(ring_[added_ % kSize], event));
    }
    ++added_;
  }

  void replay() const override {
    if (ring_.empty()) return;
    Trace& trace = *ring_[0].of->trace;
    const std::size_t first = calls_.size() - std::min(calls_.size(), kMostResumedCalls);
    trace.resume(lowestDepth_);
    for (std::size_t i = first; i < calls_.size(); ++i) {
      trace.reopen({callOf(calls_[i], Moment::Earlier), calls_[i].place, i == first ? first : 0},
                   calls_[i].depth);
    }
    for (std::size_t i = added_ - ring_.size(); i < added_; ++i)
      recordEvent(ring_[i % kSize], Moment::Earlier);
  }

 private:
  static constexpr std::size_t kSize = 8 * kEndSteps;

  void drop(const Event& event) {
    const bool startsCall = !event.result && event.of->callee != nullptr;
    const bool keepsCall =
        event.result ? *event.result == kPendingCall : event.continues && !startsCall;
    const std::size_t unfinished = event.depth - (keepsCall ? 0 : 1);
    lowestDepth_ = std::min(lowestDepth_, unfinished);
    while (!calls_.empty() && calls_.back().depth > unfinished) calls_.pop_back();
    if (startsCall) calls_.push_back(event);
  }

  RootVector<Event> ring_;
  std::size_t added_ = 0;
  RootVector<Event> calls_;
  std::size_t lowestDepth_ = SIZE_MAX - 1;  // the deeper calls from before the cut have ended
};

void noteEvent(const Event& event) {
  Trace& trace = *event.of->trace;
  const bool wasCut = trace.wasCut();
  recordEvent(event, Moment::Now);
  if (!wasCut) return frameStack.keepDeadVariables();
  if (!trace.wantsEvents) return;
  if (trace.budget.eventsAfterCut == 0 || event.depth > memoryLimit() / kMemoryForEachDepth)
    return trace.loseTrack();
  --trace.budget.eventsAfterCut;
  if (!trace.eventsAfterCut) trace.eventsAfterCut = std::make_unique<EventRing>();
  if (!trace.style().onlyCalls || event.of->callee != nullptr)
    static_cast<EventRing&>(*trace.eventsAfterCut).add(event);
}

}  // namespace

void Observation::enter(const Value* frame, bool continues) const {
  LocalVector<> arguments;
  for (std::size_t i = 0; callee != nullptr && i < callee->arity; ++i)
    arguments.push_back(language->hidesCells ? throughCell(frame[1 + i]) : frame[1 + i]);
  const Moment moment = trace->wasCut() ? Moment::Earlier : Moment::Now;
  noteEvent({this, trace->depth + (continues ? 0 : 1), continues, std::nullopt,
             trace->style().onlyCalls ? FlatEnvironment()
                                      : FlatEnvironment(*language, scope, frame, moment),
             arguments, currentPlace});
}

void Observation::leave(Value result) const { noteEvent({this, trace->depth, false, result}); }

}  // namespace interpretar::rt
