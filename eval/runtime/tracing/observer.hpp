#pragma once

// Tracing for pl and FR, which have no rules to trace. A run that is not traced has none of these
// nodes.

#include "eval/runtime/fast/code.hpp"
#include "eval/runtime/local_vector.hpp"
#include "trace/trace.hpp"

namespace interpretar::rt {

// What the resolver knows of a traced expression.
struct Observation {
  struct Use {
    Symbol name;
    const Code* read;  // null under dynamic scope
  };

  // `values` are those of the uses, and then the arguments of `callee`.
  void enter(std::span<Value> values) const;
  void leave(Value result) const;

  Trace* trace;
  // It shortens the value, and forces nothing.
  std::string (*show)(Value);
  Span span;
  Value term;  // shown in place of the source text, if it is assigned
  std::span<const Use> uses;
  bool isEvident;                // its step shows its value already
  const Function* callee;        // if this is its body
  std::string_view callPattern;  // as in a CallFormat
  // Cells hold its variables, and are not values of the language.
  bool hidesCells;
};

// Call this after an error, while the code still exists. If the trace was cut, it gets its last
// steps.
void recordEndOf(Trace* trace);

struct Observed {
  const Code* inner;
  const Observation* observation;
  Position position;
};

template <class Evaluator, class Base>
class WithObserver : public Base {
 public:
  using Base::operator();

  Value operator()(const Observed& node) {
    if (!node.observation->trace->wantsEvents) return this->eval(node.inner);
    if (node.position == Position::Inner || this->hasLoop()) return Value::fromBits(observe(node));
    return Value::fromBits(this->inLoop([this, &node] { return Value::fromBits(observe(node)); }));
  }

 private:
  [[gnu::noinline]] std::uintptr_t observe(const Observed& node) {
    // A tail call leaves the steps around it first, so that a loop is not indented ever further.
    if (node.position == Position::Tail) this->stopJumping();
    LocalVector<> values;
    for (const auto& use : node.observation->uses) {
      values.push_back(use.read != nullptr ? this->eval(use.read) : kUnassigned);
    }
    if (const Function* callee = node.observation->callee)
      values.append({this->slots() + 1, callee->arity});
    node.observation->enter(values);
    const Value result = this->eval(node.inner);
    node.observation->leave(result);
    return result.bits();
  }
};

}  // namespace interpretar::rt
