#pragma once

#include "cli/language.hpp"
#include "eval/runtime/rules/tracer.hpp"

namespace interpretar::cli {

// A program's value, from the engine that was chosen. A trace always comes from the rules. These
// languages have no effects, so the fast engine can then start afresh: the rules stop where the
// trace is cut, and a long program does not wait for them.
template <class ByRules, class Fast>
rt::Value evaluate(const Run& run, ByRules byRules, Fast fast) {
  if (run.engine == Engine::Rules) return byRules(rules::Tracing{run.trace});
  if (isListening(run.trace)) {
    const Span program = currentPlace;
    try {
      byRules(rules::Tracing{run.trace, true});
    } catch (const rules::TraceWasCut&) {
      rt::recoverFromError(rt::dynamicScope.mark());
    }
    currentPlace = program;
  }
  return fast();
}

}  // namespace interpretar::cli
