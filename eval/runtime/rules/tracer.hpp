#pragma once

#include <string>
#include <unordered_map>

#include "eval/runtime/heap.hpp"
#include "eval/runtime/rules/call_log.hpp"
#include "eval/runtime/rules/environment.hpp"
#include "eval/runtime/rules/witness.hpp"
#include "support/trace.hpp"

namespace interpretar::rules {

// Counts a run's steps, or its calls if the trace has only those. At one of them the trace resumes.
struct Odometer {
  std::size_t reading = 0;
  std::size_t resumesAt = 0;
};

struct Tracing {
  Trace* trace = nullptr;
  bool stopsWhenCut = false;  // the evaluation is wanted for its trace alone
  Witness* witness = nullptr;
  CallLog* calls = nullptr;
  Odometer* odometer = nullptr;
};

// What the courses' notations share. Each language derives its own, which also has
//   void begin(const Expr*, Environment)
class Tracer {
 public:
  // The pattern is that of an rt::CallNotation.
  Tracer(Tracing tracing, std::string_view callPattern)
      : tracing_(tracing), callPattern_(callPattern) {}

  bool isOn() const { return isListening(tracing_.trace); }
  // Whether to begin() it.
  bool beginsStep() {
    if (tracing_.odometer != nullptr && !tracing_.trace->style().onlyCalls) advance();
    return isOn();
  }
  Witness* witness() const { return tracing_.witness; }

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
  // As an environment shows the value of `name`.
  virtual std::string showBound(Symbol name, rt::Value value) = 0;
  // As a call shows its arguments and its result.
  virtual std::string showInside(rt::Value value) { return show(value); }

  struct Enclosed {
    Span code;
    Environment env;
  };
  // Of a closure.
  virtual std::optional<Enclosed> enclosedBy(rt::Value /*value*/) const { return std::nullopt; }

  // A step of the current evaluation, and a detail of one.
  void tell(std::string text, Span span, Environment env);
  void tellDetail(std::string text, Span span);
  // The value of a constant is not told, as its step shows it.
  void tellEval(std::string text, std::string_view expression, Span span, Environment env);
  // The same, as eval(E, env).
  void tellEval(const std::string& expression, Span span, Environment env);

  ShownBindings showAll(Environment env);
  static std::string showPromise(std::string_view expression);
  // "<f>", after the variable in which the closure was first seen; then "<f#2>" for another.
  std::string labelOf(rt::Value closure, Symbol variable);
  std::optional<std::string> knownLabelOf(rt::Value closure) const;

 private:
  void noteCall(Span place, Span callee, Span function, rt::Values arguments);
  void advance();
  void tell(TraceStep step);
  Drawing draw(Environment current);

  Tracing tracing_;
  std::string_view callPattern_;
  std::size_t depth_ = 0;  // evaluations under way
  std::size_t work_ = 0;
  bool isFirstStep_ = false;
  std::string evident_;
  std::unordered_map<std::uintptr_t, std::string> labels_;
  std::unordered_map<Symbol, std::size_t> labelCounts_;
  rt::RootVector<> labelled_;  // keeps their addresses from being reused
};

}  // namespace interpretar::rules
