// Tracing for pl and FR, which have no rules to trace. A run that is not traced has none of these
// nodes.
#pragma once

#include "eval/runtime/fast/code.hpp"
#include "eval/runtime/fast/loop.hpp"
#include "eval/runtime/tracing/flat_environment.hpp"
#include "trace/trace.hpp"

namespace interpretar::rt {

// What the resolver knows of a traced expression.
struct Observation {
  // With `continues`, it is the body of a tail call.
  void enter(const Value* frame, bool continues) const;
  void leave(Value result) const;

  Trace* trace;
  const ObservedLanguage* language;
  Span span;
  Value term;  // shown in place of the source text, if it is assigned
  ObservedScope scope;
  bool isEvident;          // its step shows its value already
  const Function* callee;  // if this is its body
};

struct Observed {
  const Code* inner;
  const Observation* observation;
  Position position;
};

// A frame's chain of tail calls, which is one evaluation.
struct ObservedLoop {
  std::size_t depth;
  const Observation* waiting = nullptr;  // the body that has made a tail call, until another begins
};

template <class Evaluator, class Base>
class WithObserver : public Base {
 public:
  using Base::operator();

  Value operator()(const Observed& node) {
    if (!node.observation->trace->wantsEvents) return this->eval(node.inner);
    const bool needsLoop =
        node.position == Position::Tail && (!this->hasLoop() || this->loop().observed == nullptr);
    return Value::fromBits(needsLoop ? observeInLoop(node) : observe(node));
  }

 private:
  [[gnu::noinline]] std::uintptr_t observeInLoop(const Observed& node) {
    ObservedLoop observed{node.observation->trace->depth + 1};
    const Value result = Value::fromBits(this->inLoop([&] {
      this->loop().observed = &observed;
      return Value::fromBits(observe(node));
    }));
    // The last body was not observed, as with a function of the prelude.
    if (observed.waiting != nullptr) observed.waiting->leave(result);
    return result.bits();
  }

  [[gnu::noinline]] std::uintptr_t observe(const Observed& node) {
    const Observation& it = *node.observation;
    ObservedLoop* loop = node.position == Position::Tail ? this->loop().observed : nullptr;
    // A tail call leaves the steps around it first, so that a loop is not indented ever further.
    if (loop != nullptr) this->stopJumping();
    it.enter(this->slots(), loop != nullptr && std::exchange(loop->waiting, nullptr) != nullptr);
    const Value result = this->eval(node.inner);
    const bool waits = loop != nullptr && result == kPendingCall && it.trace->depth == loop->depth;
    it.leave(result);
    if (waits) {
      loop->waiting = &it;
      it.trace->depth = loop->depth;
    }
    return result.bits();
  }
};

}  // namespace interpretar::rt
