#pragma once

#include <alloca.h>

#include <algorithm>
#include <array>
#include <new>

#include "eval/runtime/fast/code.hpp"
#include "eval/runtime/fast/operators.hpp"
#include "support/visit.hpp"

namespace interpretar::rt {

constexpr Value kCallInPlace{Value::Constant::CallInPlace};
constexpr Value kCallElsewhere{Value::Constant::CallElsewhere};

// The closure and arguments of a tail call that did not fit into its caller's frame.
inline RootVector<> pendingCall;

[[gnu::noinline]] inline Value callElsewhere(Value closure, Values arguments) {
  pendingCall.resize(arguments.size() + 1);
  pendingCall[0] = closure;
  std::copy(arguments.begin(), arguments.end(), pendingCall.begin() + 1);
  return kCallElsewhere;
}

// The base of the evaluators: variables, closures and calls.
//
// An evaluator has no members. It is placed at the start of a frame on the machine stack, so `this`
// is the frame, and a step of evaluation passes just two pointers.
//
// A tail call writes its arguments over the current frame and returns kCallInPlace instead of a
// value. The nearest call that is no tail call then runs the new body: see finish().
template <class Evaluator, class Node>
class Walker {
 public:
  static Value run(Value main) {
    currentPlace = functionOf(main).span;
    return resultOfDeepPass([&] { return invoke(main, {}); });
  }

  [[gnu::noinline]] static Value invoke(Value closure, Values arguments) {
    return callInNewFrame(closure, functionOf(closure), arguments.size(), currentPlace,
                          [&](std::size_t i) { return arguments[i]; });
  }

  // Completes a call made from outside any frame.
  [[gnu::noinline]] static Value finishElsewhere(Value result) {
    while (result == kCallElsewhere) result = runPendingCall();
    return result;
  }

  static Value force(Value value, Span span) {
    return rt::force(value, span, [](Value closure) { return invoke(closure, {}); });
  }

  Value operator()(const Constant& node) { return node.value; }
  Value operator()(const Local& node) { return slot(node.slot); }
  Value operator()(const Captured& node) { return captured(node.index); }
  Value operator()(const Fail& node) { fail((*node.fault)()); }
  Value operator()(const MakeCell& /*node*/) { return create<Cell>(kUnassigned); }
  Value operator()(const Delay& node) { return create<Thunk>(eval(node.closure)); }
  Value operator()(const Force& node) { return force(eval(node.operand), node.span); }

  Value operator()(const Bind& node) {
    slot(node.slot) = eval(node.value);
    return eval(node.body);
  }

  Value operator()(const MakeClosure& node) {
    const auto captures = node.function->captures;
    auto* closure = createWithItems<FlatClosure>(captures.size(), node.function);
    Value* copy = itemsOf(*closure).data();
    for (const auto& [name, from] : captures) {
      *copy++ = from.isCaptured ? captured(from.index) : slot(from.index);
    }
    return Value(closure);
  }

  Value operator()(const ReadCell& node) {
    const Value value = eval(node.cell).template as<Cell>().contents;
    if (value == kUnassigned) [[unlikely]]
      Evaluator::failUnassigned(node.name);
    return value;
  }

  template <Position Where, std::size_t Count>
  [[gnu::always_inline]] Value operator()(const Call<Where, Count>& node) {
    const std::size_t count = Count == kAnyCount ? node.function->arity : Count;
    return call<Where, Count>(evalExpecting<Local, Constant>(node.closure), *node.function, count,
                              node.span,
                              [&](std::size_t i) { return evalArgument(node.arguments[i]); });
  }

  Value operator()(const Checkpoint& node) {
    checkStack();
    return eval(node.inner);
  }

 protected:
  Value* slots() { return reinterpret_cast<Value*>(this); }
  Value& slot(std::size_t index) { return slots()[index]; }
  const Function& function() { return functionOf(slot(0)); }
  Value captured(std::size_t index) { return itemsOf(slot(0).template as<FlatClosure>())[index]; }

  template <class Form>
  static const Form* as(const Code* code) {
    return formOf<Form>(static_cast<const Node*>(code));
  }

  [[gnu::always_inline]] Value eval(const Code* code) { return evalExpecting<Local>(code); }

  [[gnu::always_inline]] Value evalArgument(const Code* code) {
    return evalExpecting<Local, Operation<Difference, Local, SmallOperand>,
                         Operation<Sum, Local, SmallOperand>>(code);
  }

  // The same, but the likely forms are tried in line: a comparison costs less than a jump.
  template <class Likely, class... Others>
  [[gnu::always_inline]] Value evalExpecting(const Code* code) {
    auto& evaluator = static_cast<Evaluator&>(*this);
    if (const auto* likely = as<Likely>(code)) return evaluator(*likely);
    if constexpr (sizeof...(Others) > 0) {
      return evalExpecting<Others...>(code);
    } else {
      return dispatch(evaluator, static_cast<const Node&>(*code).form);
    }
  }

  // `argument(i)` evaluates the argument of that index in the current frame.
  template <Position Where, std::size_t Count = kAnyCount, class Argument>
  [[gnu::always_inline]] Value call(Value closure, const Function& callee, std::size_t count,
                                    const Span& span, Argument argument) {
    if constexpr (Where == Position::Inner) {
      return callInNewFrame(closure, callee, count, span, argument);
    } else if constexpr (Count == kAnyCount) {
      checkStack(count * sizeof(Value));
      auto* arguments = static_cast<Value*>(alloca(count * sizeof(Value) + 1));
      for (std::size_t i = 0; i < count; ++i) arguments[i] = argument(i);
      currentPlace = span;
      if (callee.frameSize > function().frameSize)
        return callElsewhere(closure, {arguments, count});
      slot(0) = closure;
      for (std::size_t i = 0; i < count; ++i) slot(i + 1) = arguments[i];
      return kCallInPlace;
    } else {
      return callInThisFrame(closure, callee, span, argument, std::make_index_sequence<Count>());
    }
  }

 private:
  template <class Argument, std::size_t... Index>
  [[gnu::always_inline]] Value callInThisFrame(Value closure, const Function& callee,
                                               const Span& span, Argument argument,
                                               std::index_sequence<Index...> /*indices*/) {
    const std::array<Value, sizeof...(Index)> arguments{argument(Index)...};
    currentPlace = span;
    if (closure != slot(0) && callee.frameSize > function().frameSize) [[unlikely]] {
      return Value::fromBits(moveCall(closure, arguments[Index]...));
    }
    slot(0) = closure;
    ((slot(Index + 1) = arguments[Index]), ...);
    // Where the compiler has made jumps of all calls since this frame began, no stack was used,
    // and the body can run at once.
    const std::uintptr_t here = stackPointer();
    if (reinterpret_cast<std::uintptr_t>(this) - here >= callee.jumpWindow ||
        here < stackFloor.load(std::memory_order_relaxed)) [[unlikely]] {
      return kCallInPlace;
    }
    return evalBody(callee);
  }

  [[gnu::always_inline]] Value evalBody(const Function& callee) {
    return dispatch(static_cast<Evaluator&>(*this), static_cast<const Node*>(callee.body)->form);
  }

  template <class... Arguments>
  [[gnu::noinline]] static std::uintptr_t moveCall(Value closure, Arguments... arguments) {
    return callElsewhere(closure, std::array{arguments...}).bits();
  }

  template <class Argument>
  [[gnu::always_inline]] static Value callInNewFrame(Value closure, const Function& callee,
                                                     std::size_t count, const Span& span,
                                                     Argument argument) {
    checkStack(callee.frameSize * sizeof(Value));
    Walker& frame = *new (alloca(callee.frameSize * sizeof(Value))) Evaluator;
    frame.slot(0) = closure;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < count; ++i) frame.slot(i + 1) = argument(i);
    currentPlace = span;
    const Value result = frame.evalBody(callee);
    return result.isPendingCall() ? frame.finish(result) : result;
  }

  [[gnu::always_inline]] Value repeatInPlace(Value result) {
    while (result == kCallInPlace) {
      checkStack();
      result = evalBody(function());
    }
    return result;
  }

  [[gnu::noinline]] Value finish(Value result) {
    result = repeatInPlace(result);
    if (result != kCallElsewhere) return result;
    // This frame is dead, and must not keep the head of some endless list alive.
    std::fill_n(slots(), function().frameSize, kUnassigned);
    return finishElsewhere(result);
  }

  [[gnu::noinline]] static Value runPendingCall() {
    const std::size_t bytes = functionOf(pendingCall[0]).frameSize * sizeof(Value);
    checkStack(bytes);
    Walker& frame = *new (alloca(bytes)) Evaluator;
    Value* next = frame.slots();
    for (Value& value : pendingCall) *next++ = std::exchange(value, kUnassigned);
    return frame.repeatInPlace(kCallInPlace);
  }
};

}  // namespace interpretar::rt
