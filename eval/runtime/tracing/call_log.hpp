#pragma once

// A fast walker keeps too little to know the call stack. These languages have no effects, so after
// an error the rules run the program again, and keep this log.

#include "eval/runtime/call_stack.hpp"
#include "trace/trace.hpp"

namespace interpretar::rules {

// Thrown to end an evaluation that is wanted only for its trace or its calls.
struct TraceWasCut {};

class CallLog {
 public:
  explicit CallLog(std::size_t mostSteps) : stepsLeft_(mostSteps) {}

  // These two may throw TraceWasCut. `depth` counts the unfinished evaluations.
  void spend(std::size_t steps);
  void open(const rt::ActiveCall& call, std::size_t depth);
  void close(std::size_t depth);

  void addCallsTo(Diagnostic& error, const rt::CallFormat& format) const;
  // Gives a resumed trace the innermost of the unfinished calls.
  void reopenIn(Trace& trace, const rt::CallFormat& format) const;
  // For an evaluation that was cut: the function that repeats, with its first calls.
  void addRunawayTo(Diagnostic& error, const rt::CallFormat& format) const;

 private:
  struct Entry {
    rt::ActiveCall call;
    std::size_t depth;
  };

  std::size_t stepsLeft_;
  rt::RootVector<Entry> entries_;
};

}  // namespace interpretar::rules
