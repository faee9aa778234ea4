#include "eval/runtime/observer.hpp"

#include "eval/runtime/dynamic_scope.hpp"
#include "support/diagnostic.hpp"
#include "support/source.hpp"

namespace interpretar::rt {

std::string Notation::variable(Value held) const {
  if (held.is<Cell>()) held = held.as<Cell>().contents;
  held = peek(held);
  return held == kUnassigned || held.is<Thunk>() ? std::string(unassigned) : value(held);
}

std::string evalInEnvironment(std::string_view expression, const ShownBindings& bindings) {
  std::string environment;
  for (const auto& [name, value] : bindings) {
    environment += formatted("{}{} = {}", environment.empty() ? "" : ", ", name, value);
  }
  return formatted("eval({}, [{}])", expression, environment);
}

void Observation::enter(Values values) const {
  ShownBindings bindings;
  for (std::size_t i = 0; i < uses.size(); ++i) {
    const auto* entry = dynamicScope.find(uses[i].name);
    if (uses[i].read == nullptr && entry == nullptr) continue;
    bindings.push_back({std::string(uses[i].name.text()),
                        notation->variable(uses[i].read != nullptr ? values[i] : entry->value)});
  }
  trace->step(notation->step(summarise(span, kTraceWidth), bindings), span, bindings);
  ++trace->depth;
}

void Observation::leave(Value result) const {
  --trace->depth;
  if (isEvident || result.isPendingCall() || trace->wasCut()) return;
  trace->result(notation->variable(result), span);
}

}  // namespace interpretar::rt
