#include "eval/runtime/fast/observer.hpp"

#include "eval/runtime/dynamic_scope.hpp"
#include "support/source.hpp"

namespace interpretar::rt {

void Observation::enter(Values values) const {
  ShownBindings bindings;
  for (std::size_t i = 0; i < uses.size(); ++i) {
    const auto* entry = dynamicScope.find(uses[i].name);
    if (uses[i].read == nullptr && entry == nullptr) continue;
    bindings.push_back({std::string(uses[i].name.text()),
                        show(uses[i].read != nullptr ? values[i] : entry->value)});
  }
  const std::string text = term != kUnassigned ? show(term) : summarise(span, kTraceWidth);
  trace->step(evalInEnvironment(text, bindings), span, bindings);
  ++trace->depth;
}

void Observation::leave(Value result) const {
  --trace->depth;
  if (isEvident || result == kPendingCall || trace->wasCut()) return;
  trace->result(show(result), span);
}

}  // namespace interpretar::rt
