#pragma once

#include <map>

#include "eval/fr/exceptions.hpp"
#include "eval/runtime/fast/scopes.hpp"

namespace interpretar::fr {

// A proc runs in its caller's environment. So it is resolved again for each list of names that is
// visible at a call, as a function that takes all of them as arguments.
class Procs {
 public:
  Value closureFor(Value proc, const std::vector<Symbol>& names, const struct ProcCall& call);

 private:
  // The workspace keeps the procs and the closures alive.
  std::map<std::pair<std::uintptr_t, std::vector<std::uint32_t>>, Value> closures_;
};

// What a resolver needs. All of it outlives the code.
struct ResolverContext {
  rt::Workspace* space;
  Trace* trace;
  Procs* procs;
  Edition edition;
  Handlers* handlers;
};

// A call whose callee may be a proc.
struct ProcCall {
  // Gives the closure to call, and sets `visible`.
  Value prepare(Value proc);

  ResolverContext context;
  Span span;
  // The newest binding of the calling function. Null if it has none.
  const rt::Binding* newest;
  std::span<const rt::Capture> visible = {};
  Value lastProc = {};
  Value lastClosure = {};
};

// The variables in scope where `newest` was the newest, innermost first. No more than `most`
// bindings are looked at.
std::vector<rt::Capture> visibleFrom(const rt::Binding* newest);

}  // namespace interpretar::fr
