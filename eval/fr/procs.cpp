#include "eval/fr/procs.hpp"

#include <unordered_set>

#include "eval/fr/resolver.hpp"
#include "eval/runtime/fast/frames.hpp"

namespace interpretar::fr {

Value Procs::closureFor(Value proc, const std::vector<Symbol>& names, const ProcCall& call) {
  std::vector<std::uint32_t> ids;
  for (const Symbol name : names) ids.push_back(name.id());
  Value& closure = closures_[{proc.bits(), ids}];
  if (closure == rt::kUnassigned) {
    call.context.space->keep(proc);
    closure = call.context.space->keep(resolveProc(proc, names, call.span, call.context));
    rt::frameStack.allowFramesOf(call.context.space->largestFrame);
  }
  return closure;
}

Value ProcCall::prepare(Value proc) {
  if (proc == lastProc) return lastClosure;
  if (lastProc == rt::kUnassigned) visible = context.space->arena.keep(visibleFrom(newest));
  std::vector<Symbol> names;
  for (const rt::Capture& variable : visible) names.push_back(variable.name);
  lastClosure = context.procs->closureFor(proc, names, *this);
  lastProc = proc;
  return lastClosure;
}

// A function declares its captured variables as its own bindings, so the search stops at the
// function's edge.
std::vector<rt::Capture> visibleFrom(const rt::Binding* newest) {
  std::vector<rt::Capture> visible;
  std::unordered_set<Symbol> seen;
  for (const rt::Binding* binding = newest;
       binding != nullptr && binding->functionDepth == newest->functionDepth;
       binding = binding->previous) {
    if (seen.insert(binding->name).second) visible.push_back({binding->name, binding->place});
  }
  return visible;
}

}  // namespace interpretar::fr
