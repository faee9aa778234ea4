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
  if (run.trace != nullptr && !run.trace->wasCut()) {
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

// Runs the program again by the rules, for as long as anyone would wait, to learn which calls were
// under way at its error. A limit is not waited for: by then a function is seen to repeat.
// That run also measures the way, so that one more can tell the end of a trace that was cut.
template <class ByRules>
void retraceByRules(Diagnostic& error, Trace* trace, const rt::CallNotation& notation,
                    ByRules byRules) {
  constexpr std::size_t kMostStepsToAnError = 5'000'000;
  constexpr std::size_t kMostStepsToALimit = 50'000;
  const bool isLimit = error.kind == ErrorKind::Limit;
  rules::CallLog calls(isLimit ? kMostStepsToALimit : kMostStepsToAnError);
  rules::Odometer odometer;
  rules::Tracing tracing{.calls = &calls};
  if (trace != nullptr && trace->lacksEnd()) tracing = {trace, false, nullptr, &calls, &odometer};
  const auto fails = [&] { return catchProgramError([&] { byRules(tracing); }).has_value(); };
  try {
    if (!fails()) return;
  } catch (const rules::TraceWasCut&) {
    if (isLimit) calls.addRunawayTo(error, notation);
    return;
  }
  calls.addCallsTo(error, notation);
  if (tracing.trace == nullptr) return;
  rt::recoverFromError(rt::dynamicScope.mark());
  odometer = {0, std::max(odometer.reading, kEndSteps + 1) - kEndSteps};
  tracing.calls = nullptr;
  trace->tellEnd(fails);
}

}  // namespace interpretar::cli
