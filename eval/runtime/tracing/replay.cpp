#include "eval/runtime/tracing/replay.hpp"

#include <algorithm>

#include "eval/runtime/context.hpp"

namespace interpretar::rules {

void replayByRules(Diagnostic& error, Trace* trace, const rt::CallFormat& format,
                   const std::function<void(Tracing)>& run) {
  const bool isLimit = error.kind == ErrorKind::Limit;
  const bool traceLacksEnd = trace != nullptr && trace->lacksEnd();
  const auto fails = [&](Tracing tracing) {
    return catchProgramError([&] { run(tracing); }).has_value();
  };

  // The first run logs the calls, and counts the steps up to the error.
  CallLog calls(isLimit ? kMostStepsToALimit : kMostStepsToAnError);
  StepCounter stepsToError;
  Tracing firstRun{.calls = &calls};
  if (traceLacksEnd) {
    firstRun.trace = trace;
    firstRun.counter = &stepsToError;
  }
  try {
    if (!fails(firstRun)) return;
  } catch (const TraceWasCut&) {
    if (isLimit) calls.addRunawayTo(error, format);
    return;
  }
  calls.addCallsTo(error, format);
  if (!traceLacksEnd) return;

  // The second run resumes the trace shortly before the error.
  rt::recoverFromError(rt::dynamicScope.mark());
  StepCounter counter{.resumesAt = std::max(stepsToError.count, kEndSteps + 1) - kEndSteps};
  CallLog callsAgain(SIZE_MAX);
  trace->recordEnd([&] { fails({.trace = trace, .calls = &callsAgain, .counter = &counter}); });
}

}  // namespace interpretar::rules
