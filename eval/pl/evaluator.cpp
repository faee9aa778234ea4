#include "eval/pl/evaluator.hpp"

#include <algorithm>

#include "eval/pl/builtins.hpp"
#include "eval/pl/code.hpp"
#include "eval/pl/errors.hpp"
#include "eval/pl/module_instance.hpp"
#include "eval/pl/patterns.hpp"
#include "eval/runtime/fast/walker.hpp"

namespace interpretar::pl {
namespace {

using rt::Position;

const code::Function& lambdaOf(Value closure) {
  return static_cast<const code::Function&>(rt::functionOf(closure));
}

bool takes(Value callee, std::size_t count) {
  return callee.is<rt::FlatClosure>() && lambdaOf(callee).arity == count &&
         !lambdaOf(callee).hasRest;
}

// The frame holds a callee and `count` arguments. This runs a built-in, and any built-in that it
// calls in tail position. It returns kPendingCall if the frame is left with a closure and its
// arguments.
Value runBuiltIns(Value* frame, std::size_t count);

// The Walker evaluates variables, `let` and `lambda`. In pl dynamic, WithDynamicScope does.
using Base = rt::WithDynamicScope<class Evaluator,
                                  rt::WithOperators<Evaluator, rt::Walker<Evaluator, code::Node>>>;
class Evaluator : public rt::WithObserver<Evaluator, Base> {
 public:
  using WithObserver::operator();
  static constexpr bool kSamplesCalls = true;

  Value operator()(const code::Global& node) {
    if (node.cell->contents == rt::kUnassigned) [[unlikely]]
      return Value::fromBits(refuseUnassigned(node.name));
    return node.cell->contents;
  }

  Value operator()(const code::SetCell& node) {
    const Value value = eval(node.value);
    Value& contents = eval(node.cell).as<rt::Cell>().contents;
    if (contents == rt::kUnassigned && !node.isDefinition) refuseUnassigned(node.name);
    contents = value;
    return rt::kVoid;
  }

  Value operator()(const code::IntoCell& node) {
    slot(node.slot) = rt::create<rt::Cell>(slot(node.slot));
    return eval(node.body);
  }

  Value operator()(const code::If& node) {
    if (eval(node.condition) != rt::kFalse) return eval(node.then);
    return eval(node.otherwise);
  }

  Value operator()(const code::Or& node) {
    const Value first = eval(node.first);
    return first != rt::kFalse ? first : eval(node.second);
  }

  Value operator()(const code::Sequence& node) {
    for (const rt::Code* step : node.steps) eval(step);
    return eval(node.last);
  }

  Value operator()(const code::Match& node) {
    const Value subject = eval(node.subject);
    const DataType* type = node.source->type;
    if (type == nullptr || isOfType(subject, type)) {
      for (const code::Clause& clause : node.clauses) {
        if (matches(clause.pattern, subject, slots())) return eval(clause.body);
      }
    }
    return mayFail([&]() -> Value { failNoClause(*node.source, subject); });
  }

  template <Position Where, std::size_t Count>
  Value operator()(const code::Apply<Where, Count>& node) {
    const auto* global = as<code::Global>(node.function);
    Value callee = global != nullptr ? global->cell->contents : rt::kUnassigned;
    if (!node.arguments.areSimple || (global == nullptr && !tryToRead(node.function, callee)) ||
        !takes(callee, Count)) {
      return Value::fromBits(apply(node));
    }
    return callSimply<Where, Count>(callee, node.arguments, lambdaOf(callee).body,
                                    [&] { return apply(node); });
  }

  template <Position Where, std::size_t Count>
  Value operator()(const code::ApplyBuiltIn<Where, Count>& node) {
    const rt::CallSite& site = *node.arguments.site;
    const std::size_t count = countOf<Count>(node.arguments);
    Value* frame = fill<Count>(Value(node.callee), node.arguments);
    lend(frame, count, site);
    const Value result = mayFail([&] {
      return node.callee->code({*node.callee, {frame + 1, count}});
    });
    if (result != rt::kPendingCall) [[likely]]
      return result;
    return Value::fromBits(applyAnything<Where>(rt::frameStack.takeCall(frame), site));
  }

  Value operator()(const code::ApplyCaptured& node) {
    const rt::Values held = rt::itemsOf(slot(0).as<rt::FlatClosure>());
    Value* frame = slots() + node.site->offset;
    rt::frameStack.lend(frame, 0);
    rt::frameStack.leaveCall(held.front(), held.subspan(1));
    const std::size_t count = rt::frameStack.takeCall(frame);
    slot(0) = rt::kUnassigned;
    return Value::fromBits(applyAnything<Position::Tail>(count, *node.site));
  }

  Value operator()(const code::Speculate& node) {
    const Value value =
        node.trace != nullptr && !node.trace->wasCut() ? rt::kUnassigned : tryCheaply(*node.cheap);
    return value != rt::kUnassigned ? value : eval(node.delayed);
  }

  static Value callFrom(Value* frame, const rt::Code* function, Value argument,
                        const rt::CallSite& site) {
    const Value callee = at(frame).eval(function);
    lend(frame + site.offset, 0, site);
    return pl::call(callee, {argument});
  }

  // The operators are built-ins.
  [[gnu::noinline]] static Value operate(Value left, Value right, const rt::Site& site) {
    currentPlace = site.whole;
    const Primitive& builtIn = *rt::operatorAt<const Primitive*>(site);
    std::array operands{left, right};
    return builtIn.code({builtIn, operands});
  }

  [[gnu::noinline]] static Value notInDynamicScope(Name name) {
    if (const auto builtIn = findBuiltIn(name.symbol)) return *builtIn;
    failNotInScope(name);
  }

  [[noreturn]] static void failUnassigned(Name name) { failUndefined(name); }

 private:
  [[gnu::noinline, gnu::cold]] std::uintptr_t refuseUnassigned(Name name) {
    return mayFail([&]() -> std::uintptr_t { failUnassigned(name); });
  }

  // A thunk that a built-in made has no place of its own.
  static void lend(Value* frame, std::size_t count, const rt::CallSite& site) {
    if (site.span.end != 0) currentPlace = site.span;
    rt::headerOf(frame).site = &site;
    rt::frameStack.lend(frame, count);
  }

  template <Position Where, std::size_t Count>
  [[gnu::noinline, gnu::flatten]] std::uintptr_t apply(const code::Apply<Where, Count>& node) {
    const Value callee = evalExpecting<code::Global, rt::Local>(node.function);
    const std::size_t count = countOf<Count>(node.arguments);
    Value* frame = fill<Count>(callee, node.arguments);
    if (!takes(frame[0], count)) return applyAnything<Where>(count, *node.arguments.site);
    return callFilled<Where>(frame, count, *node.arguments.site, lambdaOf(frame[0]).body).bits();
  }

  // The callee and its arguments are at the site's offset.
  template <Position Where>
  [[gnu::noinline, gnu::flatten]] std::uintptr_t applyAnything(std::size_t count,
                                                               const rt::CallSite& site) {
    Value* frame = slots() + site.offset;
    lend(frame, count, site);
    if (const Value result = mayFail([&] { return runBuiltIns(frame, count); });
        result != rt::kPendingCall)
      return result.bits();
    const rt::Function& function = lambdaOf(frame[0]);
    if (site.span.end != 0)
      return callFilled<Where>(frame, function.arity, site, function.body).bits();
    std::copy_n(frame, function.arity + 1, slots());
    return continueWith(function.body).bits();
  }

  // Returns kUnassigned if something would have to be forced.
  [[gnu::noinline]] Value tryCheaply(const code::Cheap& cheap) {
    if (cheap.atom != nullptr) return rt::peek(eval(cheap.atom));
    std::array<Value, 2> operands;
    for (std::size_t i = 0; i < cheap.operands.size(); ++i) {
      operands[i] = tryCheaply(cheap.operands[i]);
      if (!operands[i].isSmall()) return rt::kUnassigned;
    }
    return cheap.callee->code({*cheap.callee, std::span(operands).first(cheap.operands.size())});
  }
};

[[gnu::noinline]] void fitArguments(Value* frame, std::size_t count) {
  const code::Function& function = lambdaOf(frame[0]);
  if (!function.hasRest) {
    if (count != function.arity) failArity(frame[0], function.arity, function.arity, count);
    return;
  }
  const std::size_t fixed = function.arity - 1;
  if (count < fixed) failArity(frame[0], fixed, kMany, count);
  frame[1 + fixed] = racket::makeList({frame + 1 + fixed, count - fixed});
}

[[gnu::noinline]] void prepareArguments(const Primitive& callee, std::span<Value> arguments) {
  if (arguments.size() < callee.least || arguments.size() > callee.most)
    failArity(Value(&callee), callee.least, callee.most, arguments.size());
  if (!currentModule.isLazy() || callee.needs == Needs::Nothing) return;
  for (Value& argument : arguments)
    argument = callee.needs == Needs::All ? forceAll(argument) : force(argument);
}

[[gnu::noinline]] Value runBuiltIns(Value* frame, std::size_t count) {
  while (true) {
    rt::escaping([] { checkStack(); });
    rt::frameStack.lend(frame, count);
    frame[0] = force(frame[0]);
    if (frame[0].is<rt::FlatClosure>()) {
      fitArguments(frame, count);
      return rt::kPendingCall;
    }
    if (!frame[0].is<Primitive>()) failNotAProcedure(frame[0]);
    const Primitive& callee = frame[0].as<Primitive>();
    prepareArguments(callee, {frame + 1, count});
    const Value result = callee.code({callee, {frame + 1, count}});
    if (result != rt::kPendingCall) return result;
    count = rt::frameStack.takeCall(frame);
  }
}

}  // namespace

Value evaluate(Value main) {
  try {
    return Evaluator::run(main, {}, forceAll);
  } catch (Failure& failure) {
    if (rt::leavesRoomToShow(failure.diagnostic)) addCalls(failure.diagnostic);
    throw;
  }
}

void addCalls(Diagnostic& error) {
  const auto show = [](Value it) { return showBriefly(rt::throughCell(it), kTraceWidth); };
  rt::frameStack.addCallsTo(error,
                            {code::kCallPattern, show, currentModule.prelude.value_or(Span())});
}

Value callFrom(Value* frame, const rt::Code* function, Value argument, const rt::CallSite& site) {
  return Evaluator::callFrom(frame, function, argument, site);
}

Value tailCall(Value callee, rt::Values arguments) {
  rt::frameStack.leaveCall(callee, arguments);
  return rt::kPendingCall;
}

Value call(Value callee, rt::Values arguments) {
  const Span site = currentPlace;
  const rt::DynamicScope::Mark outside = rt::dynamicScope.openExtent();
  Value* frame = rt::frameStack.push(callee, arguments);
  Value result =
      takes(callee, arguments.size()) ? rt::kPendingCall : runBuiltIns(frame, arguments.size());
  if (result == rt::kPendingCall) result = Evaluator::enter(frame, lambdaOf(frame[0]).body);
  rt::frameStack.pop(frame);
  rt::dynamicScope.restore(outside);
  currentPlace = site;
  return result;
}

Arity arityOf(Value procedure) {
  if (procedure.is<Primitive>())
    return {procedure.as<Primitive>().least, procedure.as<Primitive>().most};
  const std::uint32_t count = lambdaOf(procedure).arity;
  return lambdaOf(procedure).hasRest ? Arity{count - 1, kMany} : Arity{count, count};
}

Value delayCall(Value callee, rt::Values arguments) {
  static constexpr rt::CallSite kSite{.span = {}, .offset = 1 + rt::kHeaderSlots};
  static constexpr code::Node kBody{{}, code::ApplyCaptured{&kSite}};
  static constexpr rt::Function kAtPrompt{.body = &kBody};
  static constexpr rt::Function kInFile{.body = &kBody, .runsOnce = true};
  auto* closure = rt::createWithItems<rt::FlatClosure>(
      arguments.size() + 1, currentModule.atPrompt ? &kAtPrompt : &kInFile);
  rt::itemsOf(*closure)[0] = callee;
  std::copy(arguments.begin(), arguments.end(), rt::itemsOf(*closure).begin() + 1);
  return rt::create<rt::Thunk>(Value(closure));
}

Value forceThunk(Value thunk) {
  const Value known = rt::peek(thunk);
  if (!known.is<rt::Thunk>()) return known;
  const Span site = currentPlace;
  const Value value = Evaluator::forceFromOutside(known.as<rt::Thunk>());
  currentPlace = site;
  return value;
}

}  // namespace interpretar::pl
