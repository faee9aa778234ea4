#include "eval/pl/observer.hpp"

#include "eval/pl/values.hpp"
#include "eval/runtime/dynamic_scope.hpp"
#include "support/diagnostic.hpp"
#include "support/source.hpp"

namespace interpretar::pl {
namespace {

// Looks through cells and forced thunks, and forces nothing.
std::string showHeld(Value held) {
  if (held.is<rt::Cell>()) held = held.as<rt::Cell>().contents;
  held = rt::peek(held);
  return held == rt::kUnassigned || held.is<rt::Thunk>() ? "…" : showBriefly(held, kTraceWidth);
}

}  // namespace

void Observation::enter(rt::Values values) const {
  ShownBindings bindings;
  for (std::size_t i = 0; i < uses.size(); ++i) {
    const auto* entry = rt::dynamicScope.find(uses[i].name);
    if (uses[i].read == nullptr && entry == nullptr) continue;
    bindings.push_back({std::string(uses[i].name.text()),
                        showHeld(uses[i].read != nullptr ? values[i] : entry->value)});
  }
  trace->step(evalInEnvironment(summarise(span, kTraceWidth), bindings), span, bindings);
  ++trace->depth;
}

void Observation::leave(Value result) const {
  --trace->depth;
  if (isEvident || result.isPendingCall() || trace->wasCut()) return;
  trace->result(showHeld(result), span);
}

}  // namespace interpretar::pl
