#pragma once

// A fast walker keeps too little to tell which calls are under way. These languages have no
// effects, so after an error the rules run the program again, and keep this log.

#include "eval/runtime/calls.hpp"

namespace interpretar::rules {

// Thrown to end an evaluation that is wanted only for its trace or its calls.
struct TraceWasCut {};

class CallLog {
 public:
  explicit CallLog(std::size_t mostSteps) : stepsLeft_(mostSteps) {}

  // These two may throw TraceWasCut. `depth` counts the evaluations under way.
  void spend(std::size_t steps);
  void open(const rt::OpenCall& call, std::size_t depth);
  void close(std::size_t depth);

  void addCallsTo(Diagnostic& error, const rt::CallNotation& notation) const;
  // For an evaluation that was cut: the function that repeats, with its first calls.
  void addRunawayTo(Diagnostic& error, const rt::CallNotation& notation) const;

 private:
  struct Entry {
    rt::OpenCall call;
    std::size_t depth;
  };

  std::size_t stepsLeft_;
  rt::RootVector<Entry> entries_;
};

}  // namespace interpretar::rules
