#include "eval/runtime/tracing/observer.hpp"

#include "eval/runtime/call_stack.hpp"
#include "eval/runtime/context.hpp"
#include "eval/runtime/dynamic_scope.hpp"
#include "eval/runtime/limits/memory_budget.hpp"
#include "eval/runtime/tracing/flat_drawing.hpp"
#include "support/source.hpp"
#include "trace/wording.hpp"

namespace interpretar::rt {
namespace {

// The start of an observed expression, or its end.
struct Event {
  const Observation* of;
  std::size_t depth;  // including this expression
  Values values;
  Span place;  // of the newest call
  std::optional<Value> result = {};
};

void recordStart(const Event& event) {
  const Observation& it = *event.of;
  if (it.callee != nullptr) {
    ActiveCall call(0, event.place, event.values.subspan(it.uses.size()));
    std::tie(call.name, call.callee) = std::tie(it.callee->name, it.callee->span);
    it.trace->call(show(call, {it.callPattern, it.show}), event.place);
  }
  if (!it.trace->wantsSteps()) return;
  LocalVector<Definition> used;
  ShownBindings shown;
  for (std::size_t i = 0; i < it.uses.size(); ++i) {
    if (it.uses[i].read == nullptr && event.values[i] == kUnassigned) continue;
    used.push_back({it.uses[i].name, event.values[i]});
    shown.push_back({std::string(it.uses[i].name.text()), it.show(event.values[i])});
  }
  const std::string text =
      it.term != kUnassigned ? it.show(it.term) : summarise(it.span, kTraceWidth);
  TraceStep step{event.depth - 1, evalInEnvironment(text, shown), it.span};
  // An expression that uses no variable is shown in the environment around it.
  if (it.trace->style().drawsEnvironments &&
      (!used.empty() || it.callee != nullptr || event.depth == 1))
    step.environment = drawFlat(used, it.show);
  it.trace->record(std::move(step));
}

void recordResult(const Observation& it, Value result) {
  Trace& trace = *it.trace;
  const bool isStep = trace.wantsSteps();
  std::string shown = trace.wantsResult() && !(isStep && it.isEvident) ? it.show(result) : "";
  if (isStep && trace.hasJustRecorded(shown)) shown.clear();
  trace.leave(shown, it.span);
}

void recordEvent(const Event& event) {
  Trace& trace = *event.of->trace;
  trace.depth = event.depth;
  if (!event.result) return recordStart(event);
  if (*event.result == kPendingCall) {
    // Its call lasts until the tail call replaces it.
    --trace.depth;
  } else {
    recordResult(*event.of, *event.result);
  }
}

class EventRing final : public RecentEvents {
 public:
  void add(const Event& event) {
    if (ring_.size() < kSize) ring_.push_back(event);
    ring_[added_++ % kSize] = event;
  }

  void replay() const override {
    for (std::size_t i = added_ - ring_.size(); i < added_; ++i) recordEvent(ring_[i % kSize]);
  }

  std::size_t seen = 0;  // also those that were not added

 private:
  static constexpr std::size_t kSize = 8 * kEndSteps;
  RootVector<Event> ring_;
  std::size_t added_ = 0;
};

void noteEvent(const Event& event) {
  Trace& trace = *event.of->trace;
  if (!trace.wasCut()) return recordEvent(event);
  trace.depth = event.result ? event.depth - 1 : event.depth;
  if (!trace.wantsEvents) return;
  if (!trace.eventsAfterCut) trace.eventsAfterCut = std::make_unique<EventRing>();
  auto& events = static_cast<EventRing&>(*trace.eventsAfterCut);
  if (++events.seen > kMostEventsAfterCut || event.depth > memoryLimit() / kMemoryForEachDepth) {
    trace.wantsEvents = false;
    trace.eventsAfterCut.reset();
  } else if (!trace.style().onlyCalls || event.of->callee != nullptr) {
    events.add(event);
  }
}

}  // namespace

void Observation::enter(std::span<Value> values) const {
  for (std::size_t i = 0; i < values.size(); ++i) {
    const bool isDynamic = i < uses.size() && uses[i].read == nullptr;
    const auto* entry = isDynamic ? dynamicScope.find(uses[i].name) : nullptr;
    if (entry != nullptr) values[i] = entry->value;
    if (hidesCells) values[i] = throughCell(values[i]);
  }
  noteEvent({this, trace->depth + 1, values, currentPlace});
}

void Observation::leave(Value result) const { noteEvent({this, trace->depth, {}, {}, result}); }

void recordEndOf(Trace* trace) {
  if (trace == nullptr || !trace->eventsAfterCut) return;
  trace->recordEnd([&] {
    trace->resume();
    trace->eventsAfterCut->replay();
  });
}

}  // namespace interpretar::rt
