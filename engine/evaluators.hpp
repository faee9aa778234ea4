#pragma once

#include "engine/language.hpp"
#include "eval/runtime/tracing/replay.hpp"

namespace interpretar::engine {

// Returns a program's value, from the evaluator that the settings choose. A trace always comes from
// the rules, but they stop where the trace is cut, and the fast evaluator then runs the program
// from its start. That is safe because these languages have no effects.
template <class ByRules, class Fast>
rt::Value evaluate(const Run& run, ByRules byRules, Fast fast) {
  if (run.evaluator == Evaluator::Rules) return byRules(rules::Tracing{run.trace});
  if (run.trace != nullptr && !run.trace->wasCut()) {
    const Span program = currentPlace;
    try {
      byRules(rules::Tracing{.trace = run.trace, .stopsWhenCut = true});
    } catch (const rules::TraceWasCut&) {
      rt::recoverFromError(rt::dynamicScope.mark());
      run.trace->loseTrack();
    }
    currentPlace = program;
  }
  return fast();
}

}  // namespace interpretar::engine
