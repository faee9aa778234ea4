#pragma once

#include <string>
#include <unordered_map>

#include "eval/runtime/heap.hpp"
#include "eval/runtime/rules/environment.hpp"
#include "eval/runtime/rules/witness.hpp"
#include "support/trace.hpp"

namespace interpretar::rules {

struct Tracing {
  Trace* trace = nullptr;
  bool stopsWhenCut = false;  // the evaluation is wanted for its trace alone
  Witness* witness = nullptr;
};

// Thrown to end such an evaluation.
struct TraceWasCut {};

// What the courses' notations share. Each language derives its own, which also has
//   void begin(const Expr*, Environment)
class Tracer {
 public:
  explicit Tracer(Tracing tracing) : tracing_(tracing) {}

  bool isOn() const { return isListening(tracing_.trace); }
  Witness* witness() const { return tracing_.witness; }

  // Around each evaluation. What it evaluates on the way is indented; a tail call is not.
  void enter();
  void leave(rt::Value result, Span span);

  // For work that takes no step, such as substitution, of which there can be any amount.
  void spend(std::size_t work, Span span);

 protected:
  ~Tracer() = default;

  virtual std::string show(rt::Value value) = 0;
  // As an environment shows the value of `name`.
  virtual std::string showBound(Symbol name, rt::Value value) = 0;

  // A step of the current evaluation, and a detail of one.
  void tell(std::string text, Span span, ShownBindings bindings);
  void tellDetail(std::string text, Span span);
  // The value of a constant is not told, as its step shows it.
  void tellEval(std::string text, std::string_view expression, Span span, ShownBindings bindings);
  // The same, as eval(E, env).
  void tellEval(const std::string& expression, Span span, Environment env);

  ShownBindings showAll(Environment env);
  static std::string showPromise(std::string_view expression);
  // "<f>", after the variable in which the closure was first seen; then "<f#2>" for another.
  std::string labelOf(rt::Value closure, Symbol variable);
  std::optional<std::string> knownLabelOf(rt::Value closure) const;

 private:
  void tellAt(std::size_t depth, std::string text, Span span, ShownBindings bindings);

  Tracing tracing_;
  std::size_t depth_ = 0;  // evaluations under way
  std::size_t work_ = 0;
  bool isFirstStep_ = false;
  std::string evident_;
  std::unordered_map<std::uintptr_t, std::string> labels_;
  std::unordered_map<Symbol, std::size_t> labelCounts_;
  rt::RootVector<> labelled_;  // keeps their addresses from being reused
};

}  // namespace interpretar::rules
