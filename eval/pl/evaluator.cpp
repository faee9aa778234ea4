#include "eval/pl/evaluator.hpp"

#include "eval/pl/builtins.hpp"
#include "eval/pl/code.hpp"
#include "eval/pl/errors.hpp"
#include "eval/pl/patterns.hpp"
#include "eval/pl/world.hpp"
#include "eval/runtime/fast/walker.hpp"

namespace interpretar::pl {
namespace {

using rt::Position;

const code::Function& lambdaOf(Value closure) {
  return static_cast<const code::Function&>(rt::functionOf(closure));
}

// Variables, `let` and `lambda` are the Walker's or, in pl dynamic, WithDynamicScope's.
class Evaluator
    : public rt::WithDynamicScope<Evaluator,
                                  rt::WithOperators<Evaluator, rt::Walker<Evaluator, code::Node>>> {
 public:
  using WithDynamicScope::eval;
  using WithDynamicScope::operator();

  Value operator()(const code::Global& node) {
    if (node.cell->contents == rt::kUnassigned) [[unlikely]]
      failUnassigned(node.name);
    return node.cell->contents;
  }

  Value operator()(const code::SetCell& node) {
    const Value value = eval(node.value);
    Value& contents = eval(node.cell).as<rt::Cell>().contents;
    if (contents == rt::kUnassigned && !node.isDefinition) failUnassigned(node.name);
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
    failNoClause(*node.source, subject);
  }

  template <Position Where, std::size_t Count>
  [[gnu::always_inline]] Value operator()(const code::Apply<Where, Count>& node) {
    const Value callee = evalExpecting<code::Global, rt::Local>(node.function);
    const std::size_t count = Count == rt::kAnyCount ? node.arguments.size() : Count;
    if (callee.is<rt::FlatClosure>() && lambdaOf(callee).arity == count &&
        !lambdaOf(callee).hasRest) {
      return call<Where, Count>(callee, lambdaOf(callee), count, node.span,
                                [&](std::size_t i) { return evalArgument(node.arguments[i]); });
    }
    return applyAnything<Where>(callee, node.arguments, node.span);
  }

  template <Position Where, std::size_t Count>
  Value operator()(const code::ApplyBuiltIn<Where, Count>& node) {
    if constexpr (Count == rt::kAnyCount) {
      return applyAnything<Where>(Value(node.callee), node.arguments, node.span);
    } else {
      std::array<Value, Count> arguments;
      for (std::size_t i = 0; i < Count; ++i) arguments[i] = eval(node.arguments[i]);
      currentPlace = node.span;
      return complete<Where>(node.callee->code({*node.callee, arguments}));
    }
  }

  Value operator()(const code::ApplyCaptured& /*node*/) {
    const rt::Values held = rt::itemsOf(slot(0).as<rt::FlatClosure>());
    return tailCall(held.front(), held.subspan(1));
  }

  Value operator()(const code::Observed& node) {
    if (node.observation->trace->wasCut()) return eval(node.inner);
    enter(*node.observation);
    const Value result = eval(node.inner);
    node.observation->leave(result);
    return result;
  }

  // The operators are built-ins.
  [[gnu::noinline]] static Value operate(Value left, Value right, const rt::Site& site) {
    currentPlace = site.whole;
    const Primitive& builtIn = *rt::operatorAt<const Primitive*>(site);
    return builtIn.code({builtIn, std::array{left, right}});
  }

  [[gnu::noinline]] static Value notInDynamicScope(Name name) {
    if (const auto builtIn = findBuiltIn(name.symbol)) return *builtIn;
    failNotInScope(name);
  }

  [[noreturn]] static void failUnassigned(Name name) { failUndefined(name); }

 private:
  [[gnu::noinline]] void enter(const Observation& observation) {
    rt::LocalVector<> values;
    for (const auto& use : observation.uses) {
      values.push_back(use.read != nullptr ? eval(use.read) : rt::kUnassigned);
    }
    observation.enter(values);
  }

  template <Position Where>
  static Value complete(Value result) {
    return Where == Position::Inner && result == rt::kCallElsewhere ? finishElsewhere(result)
                                                                    : result;
  }

  template <Position Where>
  [[gnu::noinline]] Value applyAnything(Value callee, code::Codes codes, const Span& span) {
    checkStack(codes.size() * sizeof(Value));
    auto* arguments = static_cast<Value*>(alloca(codes.size() * sizeof(Value) + 1));
    for (std::size_t i = 0; i < codes.size(); ++i) arguments[i] = eval(codes[i]);
    currentPlace = span;
    return complete<Where>(tailCall(callee, {arguments, codes.size()}));
  }
};

[[gnu::noinline]] Value applyForcing(const Primitive& callee, rt::Values arguments) {
  const Span site = currentPlace;
  rt::LocalVector<> forced(arguments.begin(), arguments.end());
  for (Value& argument : forced)
    argument = callee.needs == Needs::All ? forceAll(argument) : force(argument);
  currentPlace = site;
  return callee.code({callee, forced});
}

[[gnu::noinline]] Value callWithRest(Value closure, rt::Values arguments) {
  const std::size_t fixed = lambdaOf(closure).arity - 1;
  if (arguments.size() < fixed) failArity(closure, fixed, kMany, arguments.size());
  rt::LocalVector<> packed(arguments.data(), arguments.data() + fixed);
  packed.push_back(racket::makeList(arguments.subspan(fixed)));
  return rt::callElsewhere(closure, packed);
}

}  // namespace

Value evaluate(Value main) {
  return resultOfDeepPass([&] { return forceAll(Evaluator::run(main)); });
}

Value evaluateIn(Value* frame, const rt::Code* code) {
  return reinterpret_cast<Evaluator*>(frame)->eval(code);
}

Value tailCall(Value callee, rt::Values arguments) {
  checkStack();
  callee = force(callee);
  if (callee.is<rt::FlatClosure>()) {
    const code::Function& function = lambdaOf(callee);
    if (function.hasRest) return callWithRest(callee, arguments);
    if (arguments.size() != function.arity)
      failArity(callee, function.arity, function.arity, arguments.size());
    return rt::callElsewhere(callee, arguments);
  }
  if (!callee.is<Primitive>()) failNotAProcedure(callee);
  const Primitive& primitive = callee.as<Primitive>();
  if (arguments.size() < primitive.least || arguments.size() > primitive.most) {
    failArity(callee, primitive.least, primitive.most, arguments.size());
  }
  if (world.isLazy() && primitive.needs != Needs::Nothing)
    return applyForcing(primitive, arguments);
  return primitive.code({primitive, arguments});
}

Value call(Value callee, rt::Values arguments) {
  const Span site = currentPlace;
  const rt::DynamicScope::Mark outside = rt::dynamicScope.openExtent();
  const Value result = Evaluator::finishElsewhere(tailCall(callee, arguments));
  rt::dynamicScope.restore(outside);
  currentPlace = site;
  return result;
}

Value delayCall(Value callee, rt::Values arguments) {
  static constexpr code::Node kBody{{}, code::ApplyCaptured{}};
  static constexpr rt::Function kFunction{.body = &kBody, .frameSize = 1};
  auto* closure = rt::createWithItems<rt::FlatClosure>(arguments.size() + 1, &kFunction);
  rt::itemsOf(*closure)[0] = callee;
  std::copy(arguments.begin(), arguments.end(), rt::itemsOf(*closure).begin() + 1);
  return rt::create<rt::Thunk>(Value(closure));
}

Value forceThunk(Value thunk) {
  const Span site = currentPlace;
  const Value value = Evaluator::force(thunk, site);
  currentPlace = site;
  return value;
}

}  // namespace interpretar::pl
