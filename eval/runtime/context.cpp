#include "eval/runtime/context.hpp"

#include "eval/runtime/thunk.hpp"

namespace interpretar::rt {

void recoverFromError(DynamicScope::Mark before) {
  dynamicScope.restore(before);
  dynamicScope.shrink();
  ++thunkEpoch;
}

std::optional<Diagnostic> attempt(Trace* trace, const std::function<void()>& part) {
  const std::size_t depth = trace != nullptr ? trace->depth : 0;
  const DynamicScope::Mark mark = dynamicScope.mark();
  std::optional<Diagnostic> error = catchProgramError(part);
  if (error) {
    if (trace != nullptr) trace->unwindTo(depth);
    recoverFromError(mark);
  }
  return error;
}

}  // namespace interpretar::rt
