#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "eval/runtime/dynamic_scope.hpp"
#include "eval/runtime/heap.hpp"
#include "support/arena.hpp"
#include "support/diagnostic.hpp"
#include "support/trace.hpp"

namespace interpretar::rt {

// An error that the resolver foresees. It is worded only if it happens.
using Fault = std::function<Diagnostic()>;

// Owns a program's trees, and keeps alive the values inside them.
struct Workspace {
  Value keep(Value value) {
    if (value.isObject() || value.isPair()) constants.push_back(value);
    return value;
  }

  Arena arena;
  RootVector<> constants;
  std::deque<Fault> faults;
  std::size_t largestFrame = 0;  // in slots
};

struct Mismatch {
  std::string expected;
  std::string got;
};

struct TestResult {
  bool passed;
  std::optional<Mismatch> mismatch = {};  // unless it passed, or ended in an error
};

// Where a running program's results go. The driver decides what they look like.
class Output {
 public:
  virtual void answer(std::string_view value) = 0;
  virtual void print(std::string_view text) = 0;
  virtual void flush() = 0;
  // A failed test makes the exit status 1.
  virtual void test(std::string_view name, Span span, const TestResult& result) = 0;
  // These two go to standard error.
  virtual void report(const Diagnostic& problem) = 0;
  virtual void remark(std::string_view text) = 0;

 protected:
  ~Output() = default;
};

struct Context {
  Workspace& space;
  Output& output;
  Trace* trace = nullptr;
};

// What the REPL keeps from one entry to the next.
struct Definition {
  Symbol name;
  Value value;
};
using Definitions = RootVector<Definition>;

// Undoes what an error left half done.
void recoverFromError(DynamicScope::Mark before);

// Runs part of a program and returns its error, leaving the runtime fit to go on. Limits pass.
std::optional<Diagnostic> attempt(Trace* trace, const std::function<void()>& part);

}  // namespace interpretar::rt
