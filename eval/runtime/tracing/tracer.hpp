#pragma once

#include <string>
#include <unordered_map>

#include "eval/runtime/heap.hpp"
#include "eval/runtime/rules/environment.hpp"
#include "eval/runtime/tracing/call_log.hpp"
#include "eval/runtime/tracing/listener.hpp"
#include "trace/trace.hpp"

namespace interpretar::rules {

// Counts a run's steps, or its calls if the trace shows only calls. The trace resumes at
// `resumesAt`.
struct StepCounter {
  std::size_t count = 0;
  std::size_t resumesAt = 0;
};

struct Tracing {
  Trace* trace = nullptr;
  bool stopsWhenCut = false;  // the evaluation is wanted for its trace alone
  EvaluationListener* listener = nullptr;
  CallLog* calls = nullptr;
  StepCounter* counter = nullptr;  // it needs `calls` too
};

// What the courses' notations share. Each language derives its own, which also has
//   void begin(const Expr*, Environment)
class Tracer {
 public:
  // The pattern is that of an rt::CallFormat.
  Tracer(Tracing tracing, std::string_view callPattern)
      : tracing_(tracing), callPattern_(callPattern) {}

  bool isOn() const { return isListening(tracing_.trace); }
  // Returns whether begin() must be called for this step.
  bool beginsStep() {
    if (tracing_.counter != nullptr && !tracing_.trace->style().onlyCalls) advance();
    return isOn();
  }
  EvaluationListener* listener() const { return tracing_.listener; }

  // Around each evaluation. What it evaluates on the way is indented; a tail call is not.
  void enter();
  void leave(rt::Value result, Span span);

  // The current evaluation, at `place`, goes on in the body of the function written at `function`.
  void call(Span place, Span callee, Span function, rt::Values arguments) {
    if (notesCalls()) noteCall(place, callee, function, arguments);
  }
  bool notesCalls() const { return tracing_.calls != nullptr || tracing_.trace != nullptr; }

  // For work that takes no step, such as substitution, of which there can be any amount.
  void spend(std::size_t work, Span span);

 protected:
  ~Tracer() = default;

  virtual std::string show(rt::Value value) = 0;
  // How an environment shows the value of `name`.
  virtual std::string showBound(Symbol name, rt::Value value) = 0;
  // How a call shows its arguments and its result.
  virtual std::string showInside(rt::Value value) { return show(value); }

  struct Enclosed {
    Span code;
    Environment env;
  };
  // Returns the code and the environment of a closure.
  virtual std::optional<Enclosed> enclosedBy(rt::Value /*value*/) const { return std::nullopt; }

  // See TraceStep. A language with only one model needs none.
  virtual std::string fingerprintOf(rt::Value /*value*/) const { return {}; }

  // A step of the current evaluation. If its `expression` is a constant, no result is printed.
  void record(std::string text, Span span, Environment env, std::string_view expression = {});
  // The same, as eval(E, env).
  void recordEval(const std::string& expression, Span span, Environment env);
  void recordDetail(std::string text, Span span);

  ShownBindings showAll(Environment env);
  static std::string showPromise(std::string_view expression);
  // "<f>", after the variable in which the closure was first seen; then "<f#2>" for another.
  std::string labelOf(rt::Value closure, Symbol variable);
  std::optional<std::string> knownLabelOf(rt::Value closure) const;

 private:
  void noteCall(Span place, Span callee, Span function, rt::Values arguments);
  void advance();
  void stopIfCut() const;
  rt::CallFormat callFormat();
  TraceStep describe(rt::Value result, Span span);
  Drawing draw(Environment current);

  Tracing tracing_;
  std::string_view callPattern_;
  std::size_t depth_ = 0;  // unfinished evaluations
  bool isFirstStep_ = false;
  std::string evident_;
  std::unordered_map<std::uintptr_t, std::string> labels_;
  std::unordered_map<Symbol, std::size_t> labelCounts_;
  rt::RootVector<> labelled_;  // keeps their addresses from being reused
};

}  // namespace interpretar::rules
