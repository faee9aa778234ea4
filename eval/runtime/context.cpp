#include "eval/runtime/context.hpp"

#include "eval/runtime/thunk.hpp"

namespace interpretar::rt {

void recoverFromError(DynamicScope::Mark before) {
  dynamicScope.restore(before);
  dynamicScope.shrink();
  ++thunkEpoch;
}

std::optional<Diagnostic> attempt(Trace* trace, const std::function<void()>& part) {
  const DynamicScope::Mark mark = dynamicScope.mark();
  std::optional<Diagnostic> error = catchProgramError(part);
  if (!error) return error;
  recoverFromError(mark);
  if (trace != nullptr && trace->style().isForPage) trace->recordRecentEvents();
  if (trace != nullptr) trace->fail(*error);
  return error;
}

}  // namespace interpretar::rt
