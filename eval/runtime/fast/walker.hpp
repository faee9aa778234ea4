#pragma once

#include <algorithm>

#include "eval/runtime/escape.hpp"
#include "eval/runtime/fast/loop.hpp"
#include "eval/runtime/fast/operators.hpp"
#include "eval/runtime/fast/resolved.hpp"
#include "support/visit.hpp"

namespace interpretar::rt {

// The base of the evaluators: variables, closures, calls and thunks.
//
// An evaluator has no members. It is placed at a frame's slot 0, so `this` is the frame, and a step
// of evaluation passes just two pointers. A step that ends in another compiles to a jump, and so
// does a call: it writes the callee's frame and goes on to the body.
//
// Nothing obliges a compiler to make those jumps. So a frame's header has the height of the
// machine's stack at its start, and a tail call that finds the stack much deeper sets up a Loop.
// Later ones return kPendingCall to that.
template <class Evaluator, class Node>
class Walker {
 public:
  // `then` is applied to the result, and may force and call.
  template <class Then = std::identity>
  static Value run(Value main, Values arguments = {}, Then then = {}) {
    const auto& function = static_cast<const Main&>(functionOf(main));
    currentPlace = function.span;
    frameStack.start(function.space->largestFrame);
    return runEscapable([&] {
      Value* frame = frameStack.push(main, arguments);
      const Value result = enter(frame, function.body);
      frameStack.pop(frame);
      return then(result);
    });
  }

  // Runs a frame that has its site, its closure and its arguments.
  [[gnu::always_inline]] static Value enter(Value* frame, const Code* body) {
    const std::uintptr_t here = stackPointer();
    headerOf(frame).mark = here + kLeeway;
    if (frame >= frameStack.limit() || isBelowFloor(here)) [[unlikely]]
      return Value::fromBits(at(frame).enterSlowly(body));
    return at(frame).jumpTo(body);
  }

  // For a built-in, or for the engine.
  static Value forceFromOutside(Thunk& thunk) {
    Value* frame = frameStack.push(claim(thunk, currentPlace), {});
    const Value value = thunk.settle(enter(frame, functionOf(frame[0]).body));
    frameStack.pop(frame);
    return value;
  }

  Value operator()(const Constant& node) { return node.value; }
  Value operator()(const Local& node) { return slot(node.slot); }
  [[gnu::always_inline]] Value operator()(const Captured& node) { return captured(node.index); }
  Value operator()(const Fail& node) {
    return mayFail([&]() -> Value { fail((*node.fault)()); });
  }
  Value operator()(const MakeCell& /*node*/) { return create<Cell>(kUnassigned); }
  Value operator()(const Delay& node) { return create<Thunk>(eval(node.closure)); }

  template <Position Where>
  Value operator()(const Force<Where>& node) {
    return force<Where>(eval(node.operand), *node.site);
  }

  Value operator()(const Bind& node) {
    slot(node.slot) = eval(node.value);
    return eval(node.body);
  }

  Value operator()(const MakeClosure& node) {
    Value closure;
    return tryToRead(node, closure) ? closure : Value::fromBits(makeClosureSlowly(*node.function));
  }

  Value operator()(const MakeLargeClosure& node) {
    return Value::fromBits(makeClosureSlowly(*node.function));
  }

  Value operator()(const ReadCell& node) {
    const Value value = eval(node.cell).template as<Cell>().contents;
    if (value == kUnassigned) [[unlikely]]
      mayFail([&] { Evaluator::failUnassigned(node.name); });
    return value;
  }

  template <Position Where, std::size_t Count>
  Value operator()(const Call<Where, Count>& node) {
    Value closure;
    if (!node.arguments.areSimple || !tryToRead<VariableForms>(node.closure, closure))
      return Value::fromBits(callKnown(node));
    return callSimply<Where, Count>(closure, node.arguments, node.body,
                                    [&] { return callKnown(node); });
  }

  Value operator()(const Checkpoint& node) {
    checkStack();
    return onRoomyStack([this, &node] { return eval(node.inner); });
  }

  // A language may override these.
  static constexpr bool kMayRefuseArguments = false;
  static constexpr bool kSamplesCalls = false;  // for a language that has no rules to run again
  Value jumpTo(const Code* code) {
    return dispatch(static_cast<Evaluator&>(*this), nodeOf(code).form);
  }

 protected:
  static Evaluator& at(Value* frame) { return *reinterpret_cast<Evaluator*>(frame); }
  Value* slots() { return reinterpret_cast<Value*>(this); }
  Value& slot(std::size_t index) { return slots()[index]; }

  // Wraps a step that may fail. The step must not be a jump, so that this costs nothing until it
  // fails.
  template <class Step>
  [[gnu::always_inline]] auto mayFail(Step step) {
    if constexpr (!Evaluator::kSamplesCalls) {
      return step();
    } else {
      try {
        return step();
      } catch (const Failure&) {
        frameStack.sampleCalls(slots());
        throw;
      }
    }
  }

  const Function& function() { return functionOf(slot(0)); }
  [[gnu::always_inline]] Value captured(std::size_t index) {
    return itemsOf(slot(0).template as<FlatClosure>())[index];
  }
  Value valueAt(Place place) {
    return place.isCaptured ? captured(place.index) : slot(place.index);
  }

  Value capture(FlatClosure& closure) {
    Value* copy = itemsOf(closure).data();
    for (const Capture& each : closure.function->captures) *copy++ = valueAt(each.from);
    return Value(&closure);
  }

  static const Node& nodeOf(const Code* code) { return static_cast<const Node&>(*code); }

  template <class Form>
  static const Form* as(const Code* code) {
    return formOf<Form>(&nodeOf(code));
  }

  [[gnu::always_inline]] Value eval(const Code* code) { return evalExpecting<Local>(code); }

  // The same, but the likely forms are tested inline, because a comparison costs less than a jump.
  template <class Likely, class... Others>
  [[gnu::always_inline]] Value evalExpecting(const Code* code) {
    auto& evaluator = static_cast<Evaluator&>(*this);
    if (const auto* likely = as<Likely>(code)) return evaluator(*likely);
    if constexpr (sizeof...(Others) > 0) {
      return evalExpecting<Others...>(code);
    } else {
      return dispatch(evaluator, nodeOf(code).form);
    }
  }

  // Reads a simple form. Returns false for any other form, and if the fast path does not apply.
  template <class Forms = SimpleForms<Node>>
  [[gnu::always_inline]] bool tryToRead(const Code* code, Value& value) {
    if constexpr (boost::mp11::mp_empty<Forms>::value) {
      return false;
    } else {
      const auto* form = as<boost::mp11::mp_front<Forms>>(code);
      return form != nullptr ? tryToRead(*form, value)
                             : tryToRead<boost::mp11::mp_rest<Forms>>(code, value);
    }
  }

  [[gnu::always_inline]] Value evalArgument(const Code* code) {
    Value value;
    return tryToRead<CommonForms<Node>>(code, value)
               ? value
               : dispatch(static_cast<Evaluator&>(*this), nodeOf(code).form);
  }

  // Evaluates the arguments into the callee's frame, and gives that.
  template <std::size_t Count>
  [[gnu::always_inline]] Value* fill(Value callee, const Arguments& arguments) {
    Value* frame = slots() + arguments.site->offset;
    frame[0] = callee;
    const std::size_t count = countOf<Count>(arguments);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < count; ++i) {
      frame[i + 1] = evalArgument(arguments.codes[i]);
      if constexpr (Evaluator::kMayRefuseArguments) {
        if (i + 1 < count && arguments.areChecked)
          Evaluator::checkPartial(frame, i + 1, arguments.site - (count - 1 - i));
      }
    }
    return frame;
  }

  template <Position Where, std::size_t Count>
  [[gnu::always_inline]] Value call(Value closure, const Arguments& arguments, const Code* body) {
    Value* frame = fill<Count>(closure, arguments);
    return callFilled<Where>(frame, countOf<Count>(arguments), *arguments.site, body);
  }

  // With simple arguments a call need not save any register. Reading them has no effect, so if one
  // turns out not to be simple, `otherwise` can start again.
  template <Position Where, std::size_t Count, class Otherwise>
  [[gnu::always_inline]] Value callSimply(Value closure, const Arguments& arguments,
                                          const Code* body, Otherwise otherwise) {
    std::array<Value, Count> values;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < Count; ++i) {
      if (!(i + 1 < Count ? tryToRead(arguments.codes[i], values[i])
                          : tryToRead<LastSimpleForms<Node>>(arguments.codes[i], values[i])))
          [[unlikely]]
        return Value::fromBits(otherwise());
    }
    Value* frame = Where == Position::Tail ? slots() : slots() + arguments.site->offset;
    frame[0] = closure;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < Count; ++i) frame[i + 1] = values[i];
    return begin<Where>(frame, *arguments.site, body);
  }

  // The closure and its arguments are at the site's offset.
  template <Position Where>
  [[gnu::always_inline]] Value callFilled(Value* frame, std::size_t count, const CallSite& site,
                                          const Code* body) {
    if constexpr (Where == Position::Tail) {
      // The last value may still be in a register, if it is read before anything is written.
      const Value last = frame[count];
#pragma GCC unroll 4
      for (std::size_t i = 0; i < count; ++i) slot(i) = frame[i];
      slot(count) = last;
    }
    return begin<Where>(Where == Position::Tail ? slots() : frame, site, body);
  }

  // Completes a tail call whose closure and arguments are in this frame.
  [[gnu::always_inline]] Value continueWith(const Code* body) {
    if (hasSunk() || isBelowFloor(stackPointer())) [[unlikely]]
      return Value::fromBits(tailCallSlowly(body));
    return at(slots()).jumpTo(body);
  }

  template <Position Where>
  [[gnu::always_inline]] Value force(Value value, const CallSite& site) {
    value = peek(value);
    return value.is<Thunk>() ? Value::fromBits(forceThunk<Where>(value.as<Thunk>(), site)) : value;
  }

  bool hasLoop() { return (headerOf(slots()).mark & kHasLoop) != 0; }
  Loop& loop() {
    return *reinterpret_cast<Loop*>(headerOf(slots()).mark & ~(kHasLoop | kNeverJumps));
  }
  // From now on each tail call of this frame returns to its loop.
  void stopJumping() { headerOf(slots()).mark |= kNeverJumps; }

  // Sets up this frame's loop, and takes its first step.
  template <class First>
  [[gnu::noinline]] std::uintptr_t inLoop(First first) {
    Loop loop;
    headerOf(slots()).mark = reinterpret_cast<std::uintptr_t>(&loop) | kHasLoop;
    Value result = first();
    while (result == kPendingCall) {
      poll();
      result = at(slots()).jumpTo(function().body);
    }
    return loop.finish(result).bits();
  }

  template <std::size_t Count>
  static std::size_t countOf(const Arguments& arguments) {
    return Count == kAnyCount ? arguments.count : Count;
  }

 private:
  // The functions that are not inlined return a value as a plain word: see support/visit.hpp.

  // In bytes: how far below a frame's mark the machine's stack may be while the jumps still work.
  static constexpr std::uintptr_t kLeeway = 128;
  static constexpr std::uintptr_t kJumpWindow = 384;
  static constexpr std::uintptr_t kHasLoop = 1;
  static constexpr std::uintptr_t kNeverJumps = std::uintptr_t{1} << 63U;

  template <class Form>
  [[gnu::always_inline]] bool tryToRead(const Form& form,
                                        Value& value) requires(!std::is_pointer_v<Form>) {
    value = (*this)(form);
    return true;
  }

  // It takes a free block if there is one, and never calls the collector.
  [[gnu::always_inline]] bool tryToRead(const MakeClosure& node, Value& value) {
    void* block = freeLists[node.granules];
    if (block == nullptr) [[unlikely]]
      return false;
    freeLists[node.granules] = *static_cast<void**>(block);
    auto* closure = new (block) FlatClosure{node.header, node.function};
    Value* copy = itemsOf(*closure).data();
#pragma GCC unroll 5
    for (std::size_t i = 0; i < MakeClosure::kMostPlaces; ++i) {
      const int place = node.places[i];
      copy[i] = place >= 0 ? slot(place) : captured(~place);
      if (i + 1 == node.header.size) break;
    }
    value = Value(closure);
    return true;
  }

  [[gnu::noinline]] std::uintptr_t makeClosureSlowly(const Function& function) {
    return capture(*createWithItems<FlatClosure>(function.captures.size(), &function)).bits();
  }

  template <class Way, class Left>
  [[gnu::always_inline]] bool tryToRead(const Operation<Way, Left, SmallOperand>& step,
                                        Value& value) {
    std::int64_t word = 0;
    const Value left = (*this)(step.left);
    if (!Way::fits(left) || !Way::apply(left, step.right.value, word)) [[unlikely]]
      return false;
    value = Value::fromBits(word);
    return true;
  }

  template <Position Where, std::size_t Count>
  [[gnu::noinline, gnu::flatten]] std::uintptr_t callKnown(const Call<Where, Count>& node) {
    return call<Where, Count>(evalExpecting<Local, Constant>(node.closure), node.arguments,
                              node.body)
        .bits();
  }

  template <Position Where>
  [[gnu::always_inline]] Value begin(Value* frame, const CallSite& site, const Code* body) {
    currentPlace = site.span;
    if constexpr (Evaluator::kMayRefuseArguments) frameStack.newestSite = &site;
    if constexpr (Where == Position::Inner) {
      headerOf(frame).site = &site;
      return enter(frame, body);
    } else {
      return continueWith(body);
    }
  }

  [[gnu::always_inline]] bool hasSunk() {
    return headerOf(slots()).mark - stackPointer() >= kJumpWindow;
  }

  void poll() {
    frameStack.tidyIfRequested(slots());
    mayFail([] { checkStack(); });
  }

  [[gnu::noinline, gnu::flatten]] std::uintptr_t tailCallSlowly(const Code* body) {
    if (hasSunk()) return hasLoop() ? kPendingCall.bits() : inLoop([] { return kPendingCall; });
    poll();
    return at(slots()).jumpTo(body).bits();
  }

  [[gnu::noinline, gnu::flatten]] std::uintptr_t enterSlowly(const Code* body) {
    if (frameStack.needsSegment(slots())) return enterNewSegment(body);
    poll();
    return onRoomyStack([this, body] { return at(slots()).jumpTo(body).bits(); });
  }

  // An error is unwound through one segment's calls at most, and escapes from here.
  [[gnu::noinline]] std::uintptr_t enterNewSegment(const Code* body) {
    return escaping([&] {
      Value* outer = mayFail([&] { return frameStack.openSegment(slots()); });
      const Value result = enter(slots(), body);
      frameStack.closeSegment(outer);
      return result.bits();
    });
  }

  // The closure is taken out of a thunk that runs once, so that it keeps nothing alive meanwhile.
  static Value claim(Thunk& thunk, Span use) {
    const Value closure = startForcing(thunk, use);
    if (functionOf(closure).runsOnce) thunk.contents = kUnassigned;
    return closure;
  }

  template <Position Where>
  [[gnu::noinline]] std::uintptr_t forceThunk(Thunk& thunk, const CallSite& site) {
    if constexpr (Where == Position::Tail) {
      const auto step = [this, &thunk, &site] {
        slot(0) = claim(thunk, site.span);
        loop().settleAtEnd(thunk);
        return kPendingCall;
      };
      return hasLoop() ? step().bits() : inLoop(step);
    } else {
      Value* frame = slots() + site.offset;
      frame[0] = claim(thunk, site.span);
      headerOf(frame).site = &site;
      return thunk.settle(enter(frame, functionOf(frame[0]).body)).bits();
    }
  }
};

}  // namespace interpretar::rt
