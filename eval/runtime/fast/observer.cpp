#include "eval/runtime/fast/observer.hpp"

#include "eval/runtime/calls.hpp"
#include "eval/runtime/context.hpp"
#include "eval/runtime/dynamic_scope.hpp"
#include "eval/runtime/fast/flat_drawing.hpp"
#include "eval/runtime/memory_budget.hpp"
#include "support/source.hpp"

namespace interpretar::rt {
namespace {

// An observed step is slower, and takes stack. Past these, the program runs on alone.
constexpr std::size_t kMostEventsFollowed = 10'000'000;
constexpr std::size_t kMemoryForEachDepth = 4096;

// The start of an observed expression, or its end.
struct Event {
  const Observation* of;
  std::size_t depth;  // with it
  Values values;
  Span place;  // of the newest call
  std::optional<Value> result = {};
};

// The newest events after the cut. They are put into words only if the program fails.
struct Backlog {
  static constexpr std::size_t kSize = 8 * kEndSteps;
  RootVector<Event> ring;
  std::size_t count = 0;
  std::size_t followed = 0;
};

void tellStart(const Event& event) {
  const Observation& it = *event.of;
  if (it.callee != nullptr) {
    OpenCall call(0, event.place, event.values.subspan(it.uses.size()));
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
  // One that uses no variable is shown in the environment around it.
  if (it.trace->style().draws && (!used.empty() || it.callee != nullptr || event.depth == 1))
    step.environment = drawFlat(used, it.show);
  it.trace->tell(std::move(step));
}

void tellResult(const Observation& it, Value result) {
  Trace& trace = *it.trace;
  const bool isStep = trace.wantsSteps();
  std::string shown = trace.wantsResult() && !(isStep && it.isEvident) ? it.show(result) : "";
  if (isStep && trace.hasJustTold(shown)) shown.clear();
  trace.leave(shown, it.span);
}

void tellEvent(const Event& event) {
  Trace& trace = *event.of->trace;
  trace.depth = event.depth;
  if (!event.result) return tellStart(event);
  if (*event.result == kPendingCall) {
    --trace.depth;  // the call that it is in lasts until the next one takes its place
  } else {
    tellResult(*event.of, *event.result);
  }
}

void noteEvent(const Event& event) {
  Trace& trace = *event.of->trace;
  if (!trace.wasCut()) return tellEvent(event);
  trace.depth = event.result ? event.depth - 1 : event.depth;
  if (!trace.notes.has_value()) trace.notes = Backlog();
  auto& [ring, count, followed] = *std::any_cast<Backlog>(&trace.notes);
  if (++followed > kMostEventsFollowed || event.depth > memoryLimit() / kMemoryForEachDepth)
    trace.isFollowed = false;
  if (!trace.isFollowed) return ring.clear();
  if (trace.style().onlyCalls && event.of->callee == nullptr) return;
  if (ring.size() < Backlog::kSize) ring.push_back(event);
  ring[count++ % Backlog::kSize] = event;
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

void tellEndOf(Trace* trace) {
  const auto* backlog = trace != nullptr ? std::any_cast<Backlog>(&trace->notes) : nullptr;
  if (backlog == nullptr || !trace->isFollowed) return;
  trace->tellEnd([&] {
    trace->resume();
    for (std::size_t i = backlog->count - backlog->ring.size(); i < backlog->count; ++i)
      tellEvent(backlog->ring[i % Backlog::kSize]);
  });
}

}  // namespace interpretar::rt
