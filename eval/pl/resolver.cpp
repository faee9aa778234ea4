#include "eval/pl/resolver.hpp"

#include <algorithm>
#include <numeric>

#include "eval/pl/builtins.hpp"
#include "eval/pl/code.hpp"
#include "eval/pl/errors.hpp"
#include "eval/pl/module_instance.hpp"
#include "eval/pl/pattern_resolver.hpp"
#include "eval/runtime/fast/lowering.hpp"

namespace interpretar::pl {
namespace {

using rt::Code;
using rt::Holder;
using rt::Position;

// Looks through cells and forced thunks, and forces nothing.
std::string showHeld(Value held, rt::Moment moment) {
  const bool isEarlier = moment == rt::Moment::Earlier;
  if (isEarlier && held.is<rt::Cell>()) return "?";
  held = rt::peek(rt::throughCell(held));
  return held.is<rt::Thunk>() ? "<promise>" : showInTrace(held, isEarlier);
}

constexpr rt::ObservedLanguage kObserved{.show = showHeld,
                                         .callPattern = code::kCallPattern,
                                         .hidesCells = true,
                                         .seesOuterScopes = true};

class Resolver : public rt::Lowering<Resolver, code::Node> {
 public:
  explicit Resolver(rt::Context& context) : Lowering(context.space), trace_(context.trace) {
    // At the prompt, a thunk that an error has left half forced may be forced again.
    thunksRunOnce = !currentModule.atPrompt;
  }

  rt::Resolved resolve(const Expr* expr) {
    return resolveProgram([&] { return lower(expr); });
  }

  const Code* operator()(const Quote& it, Span /*at*/, Position /*position*/) {
    return constant(valueOf(it.datum));
  }
  const Code* operator()(const Void& /*it*/, Span /*at*/, Position /*position*/) {
    return constant(rt::kVoid);
  }

  const Code* operator()(const BuiltIn& it, Span /*at*/, Position /*position*/) {
    return constant(*findBuiltIn(Symbol(it.name)));
  }

  const Code* operator()(const Reference& it, Span at, Position position) {
    const Name name{it.name, at};
    rt::Binding* binding = localOf(it);
    if (binding != nullptr && binding->holder != Holder::DynamicScope) {
      return binding->holder == Holder::Cell
                 ? forced(readValue(*binding, at, position), at, position)
                 : readValue(*binding, at, position);
    }
    if (isDynamic()) return make(rt::DynamicRead{name});
    if (const rt::Cell* cell = currentModule.findGlobal(it.name, space))
      return forced(make(code::Global{cell, name}), at, position);
    const auto builtIn = findBuiltIn(it.name);
    return builtIn ? constant(*builtIn) : unboundName(it, at);
  }

  const Code* operator()(const Assign& it, Span /*at*/, Position /*position*/) {
    const Name name{it.target.name, it.targetSpan};
    if (localOf(it.target) == nullptr && !currentModule.isDefined(name.symbol)) {
      if (findBuiltIn(name.symbol)) return fault(std::bind_front(assignsBuiltIn, name));
      if (!currentModule.atPrompt) return unboundName(it.target, name.span);
    }
    // Even in pl lazy the value is needed now, because later the variable would already have
    // changed.
    const Code* value = lower(it.value);
    return make(code::SetCell{cellOf(it.target), value, name, false});
  }

  const Code* operator()(const Define& it, Span /*at*/, Position /*position*/) {
    if (!isDynamic())
      return make(code::SetCell{cellOf({it.name.symbol}), operand(it.value), it.name, true});
    const Code* value = lower(it.value);
    scopes.declare(it.name.symbol, 0, Holder::DynamicScope);
    return make(rt::DynamicBind{it.name.symbol, value, constant(rt::kVoid)});
  }

  const Code* operator()(const If& it, Span /*at*/, Position position) {
    return conditional<code::If>(
        lower(it.condition), [&] { return lower(it.then, position); },
        [&] { return lower(it.otherwise, position); });
  }

  const Code* operator()(const Or& it, Span /*at*/, Position position) {
    return make(code::Or{lower(it.first), lower(it.second, position)});
  }

  const Code* operator()(const Lambda& it, Span at, Position /*position*/) {
    auto& function = newFunction<code::Function>(it.parameters.size(), at, it.name);
    function.hasRest = it.hasRest;
    define(function, [&] {
      std::vector<std::uint32_t> slots(function.arity);
      std::iota(slots.begin(), slots.end(), 1);
      callee_ = &function;
      return withVariables(it.parameters, slots, isDynamic(), it.body, Position::Tail);
    });
    return closure(function);
  }

  const Code* operator()(const Let& it, Span /*at*/, Position position) {
    const rt::Scopes::Block block(scopes);
    std::vector<const Code*> values;
    std::vector<std::uint32_t> slots;
    for (const Expr* value : it.values) {
      values.push_back(operand(value));
      slots.push_back(scopes.newSlot());
    }
    const Code* code = withVariables(it.variables, slots, isDynamic(), it.body, position);
    if (isDynamic()) code = inExtent(code, position);
    for (std::size_t i = slots.size(); i-- > 0;)
      code = guarded(make(rt::Bind{slots[i], values[i], code}), i);
    return code;
  }

  const Code* operator()(const Body& it, Span /*at*/, Position position) {
    const rt::Scopes::Block block(scopes);
    std::vector<std::uint32_t> slots;
    for (const Variable* variable : it.defined) {
      scopes.declare(variable->name.symbol, slots.emplace_back(scopes.newSlot()), Holder::Cell);
    }
    const code::Codes steps = lowerAll(it.steps.first(it.steps.size() - 1));
    const Code* code = make(code::Sequence{steps, lower(it.steps.back(), position)});
    for (std::size_t i = 0; i < slots.size(); ++i)
      code = guarded(make(rt::Bind{slots[i], make(rt::MakeCell{}), code}), i);
    return code;
  }

  const Code* operator()(const Begin0& it, Span /*at*/, Position /*position*/) {
    const rt::Scopes::Block block(scopes);
    const Code* first = lower(it.steps.front());
    const std::uint32_t slot = scopes.newSlot();
    return make(rt::Bind{slot, first,
                         make(code::Sequence{lowerAll(it.steps.subspan(1)), read({false, slot})})});
  }

  const Code* operator()(const Ascription& it, Span /*at*/, Position position) {
    return lower(it.expr, position);
  }
  const Code* operator()(const Unchecked& it, Span /*at*/, Position position) {
    return lower(it.expr, position);
  }
  const Code* operator()(const Instantiation& it, Span /*at*/, Position position) {
    return lower(it.expr, position);
  }

  const Code* operator()(const Match& it, Span /*at*/, Position position) {
    const Code* subject = lower(it.subject);
    std::vector<code::Clause> clauses;
    std::vector<rt::Liveness::Point> ends;
    for (const Clause& clause : it.clauses) {
      const rt::Scopes::Block block(scopes);
      std::vector<std::uint32_t> slots;
      const code::Pattern* pattern = resolvePattern(clause, slots);
      const rt::Liveness::Point fork = scopes.liveness().fork();
      clauses.push_back(
          {pattern, withVariables(clause.variables, slots, false, clause.body, position)});
      ends.push_back(scopes.liveness().resumeAt(fork));
    }
    for (const rt::Liveness::Point end : ends) scopes.liveness().join(end);
    return make(code::Match{subject, space.arena.keep(clauses), &it});
  }

  const Code* operator()(const Apply& it, Span at, Position position) {
    const std::size_t count = it.arguments.size();
    const Primitive* builtIn = builtInCalled(it);
    if (builtIn == nullptr) {
      const Code* function = lower(it.function);
      const Code* call = makeCall<code::Apply>(position, count, function,
                                               argumentsOf(it, at, currentModule.isLazy()));
      return isDynamic() ? inExtent(call, position) : call;
    }
    if (const Operate operate = count == 2 ? fixnumOpOf(*builtIn) : nullptr) {
      const Code* left = lower(it.arguments[0]);
      return (this->*operate)(left, lower(it.arguments[1]), siteOf(builtIn, {at, at, at}));
    }
    const bool byNeed = currentModule.isLazy() && builtIn->needs == Needs::Nothing;
    return makeCall<code::ApplyBuiltIn>(position, count, builtIn, argumentsOf(it, at, byNeed));
  }

 private:
  static constexpr int kDeepestCheap = 3;

  static bool isDynamic() { return currentModule.dialect == Dialect::Dynamic; }

  const Code* lower(const Expr* expr, Position position = Position::Inner) {
    return trace_ == nullptr ? Lowering::lower(expr, position) : lowerObserved(expr, position);
  }

  const Code* lowerObserved(const Expr* expr, Position position) {
    // Code that a macro or a curried form builds has the place of that form, and counts as one
    // step.
    const Span around = std::exchange(observedPlace_, expr->span);
    const rt::Function* callee = std::exchange(callee_, nullptr);
    const rt::ObservedScope scope{scopes.newest(), scopes.functionDepth(), isDynamic()};
    const Code* code = Lowering::lower(expr, position);
    observedPlace_ = around;
    if (expr->span == around && callee == nullptr) return code;
    return make(rt::Observed{
        code,
        space.arena.make<rt::Observation>(trace_, &kObserved, expr->span, rt::kUnassigned, scope,
                                          isEvident(expr, code), callee),
        position});
  }

  // A constant shows its value, and the step of a local variable shows the environment.
  bool isEvident(const Expr* expr, const Code* code) {
    if (const auto* name = formOf<Reference>(expr); name != nullptr && localOf(*name) != nullptr)
      return !currentModule.isLazy();
    return formOf<Lambda>(expr) == nullptr && as<rt::Constant>(code) != nullptr;
  }

  rt::Arguments argumentsOf(const Apply& it, Span at, bool byNeed) {
    return lowerArguments(it.arguments.size(), at, [&](std::size_t i) {
      return byNeed ? operand(it.arguments[i]) : lower(it.arguments[i]);
    });
  }

  // Null if the built-in has none.
  using Operate = const Code* (Resolver::*)(const Code*, const Code*, const rt::Site*);
  static Operate fixnumOpOf(const Primitive& builtIn) {
    const std::string_view name = builtIn.name;
    if (name == "+") return &Resolver::operation<rt::Sum>;
    if (name == "-") return &Resolver::operation<rt::Difference>;
    if (name == "*") return &Resolver::operation<rt::Product>;
    if (name == "<") return &Resolver::operation<rt::IsLess>;
    if (name == "<=") return &Resolver::operation<rt::IsLessEqual>;
    if (name == ">") return &Resolver::operation<rt::IsGreater>;
    if (name == ">=") return &Resolver::operation<rt::IsGreaterEqual>;
    return name == "=" ? &Resolver::operation<rt::IsEqual> : nullptr;
  }

  // Returns the built-in if the callee is known to be one that needs only its arguments' values.
  [[gnu::noinline]] const Primitive* builtInCalled(const Apply& it) {
    std::optional<Value> callee;
    if (const auto* builtIn = formOf<BuiltIn>(it.function))
      callee = findBuiltIn(Symbol(builtIn->name));
    const auto* name = formOf<Reference>(it.function);
    if (name != nullptr && !isDynamic() && localOf(*name) == nullptr &&
        currentModule.findGlobal(name->name, space) == nullptr) {
      callee = findBuiltIn(name->name);
    }
    if (!callee || !callee->is<Primitive>()) return nullptr;
    const Primitive& primitive = callee->as<Primitive>();
    const bool fits =
        it.arguments.size() >= primitive.least && it.arguments.size() <= primitive.most;
    return fits && !(currentModule.isLazy() && primitive.needs == Needs::All) ? &primitive
                                                                              : nullptr;
  }

  // The body, for variables whose values are in those slots.
  const Code* withVariables(Variables variables, const std::vector<std::uint32_t>& slots,
                            bool areDynamic, const Expr* body, Position position) {
    for (std::size_t i = 0; i < slots.size(); ++i) {
      const Holder holder = areDynamic                 ? Holder::DynamicScope
                            : variables[i]->isAssigned ? Holder::Cell
                            : currentModule.isLazy()   ? Holder::Thunk
                                                       : Holder::None;
      scopes.declare(variables[i]->name.symbol, slots[i], holder);
      if (areDynamic) scopes.liveness().read({false, slots[i]});
    }
    const Code* code = lower(body, position);
    for (std::size_t i = 0; i < slots.size(); ++i) {
      if (areDynamic)
        code = make(rt::DynamicBind{variables[i]->name.symbol, peekAt({false, slots[i]}), code});
      if (variables[i]->isAssigned) code = make(code::IntoCell{slots[i], code});
      code = guarded(code, i);
    }
    return code;
  }

  [[gnu::noinline]] const code::Pattern* resolvePattern(const Clause& clause,
                                                        std::vector<std::uint32_t>& slots) {
    bool runsCode = false;
    PatternResolver patterns(
        space.arena, scopes,
        [&](const Expr* expr) {
          // The predicate that `number:` uses is not a step of the program.
          const auto* builtIn = formOf<BuiltIn>(expr);
          runsCode = runsCode || builtIn == nullptr;
          return builtIn != nullptr ? (*this)(*builtIn, expr->span, Position::Inner) : lower(expr);
        },
        [&](const Datum* datum) { return space.keep(valueOf(datum)); });
    for (const Variable* variable : clause.variables) slots.push_back(patterns.slotOf(variable));
    const code::Pattern* pattern = patterns.resolve(clause.pattern);
    // That code may run many times, and between any two steps of the match.
    if (runsCode) scopes.liveness().keepEverything();
    return pattern;
  }

  code::Codes lowerAll(Exprs exprs) {
    std::vector<const Code*> codes;
    codes.reserve(exprs.size());
    for (const Expr* expr : exprs) codes.push_back(lower(expr));
    return space.arena.keep(codes);
  }

  // The code for an argument or a variable's value. In pl lazy it makes a promise.
  const Code* operand(const Expr* expr) {
    if (!currentModule.isLazy() || formOf<Quote>(expr) != nullptr ||
        formOf<Lambda>(expr) != nullptr)
      return lower(expr);
    const auto* name = formOf<Reference>(expr);
    rt::Binding* binding = name != nullptr ? localOf(*name) : nullptr;
    if (binding == nullptr || binding->holder != Holder::Thunk) {
      const Code* delayed = delay(expr->span, [&] { return lower(expr, Position::Tail); });
      const auto cheap =
          formOf<Apply>(expr) != nullptr ? asCheap(expr, kDeepestCheap) : std::nullopt;
      return cheap ? make(code::Speculate{space.arena.make<code::Cheap>(*cheap), delayed, trace_})
                   : delayed;
    }
    return contentsOf(*binding);
  }

  // Arithmetic that cannot fail on small integers, of literals and variables that never change.
  [[gnu::noinline]] std::optional<code::Cheap> asCheap(const Expr* expr, int depth) {
    if (const auto* quote = formOf<Quote>(expr)) {
      if (formOf<sexpr::Number>(quote->datum) == nullptr) return std::nullopt;
      return code::Cheap{constant(valueOf(quote->datum))};
    }
    if (const auto* name = formOf<Reference>(expr)) {
      rt::Binding* binding = localOf(*name);
      if (binding == nullptr || binding->holder != Holder::Thunk) return std::nullopt;
      return code::Cheap{contentsOf(*binding)};
    }
    const auto* call = formOf<Apply>(expr);
    const Primitive* callee = call != nullptr && depth > 0 && call->arguments.size() <= 2
                                  ? builtInCalled(*call)
                                  : nullptr;
    constexpr std::array kTotal{"+", "-", "*", "add1", "sub1"};
    if (callee == nullptr || std::ranges::find(kTotal, callee->name) == kTotal.end())
      return std::nullopt;
    std::vector<code::Cheap> operands;
    for (const Expr* argument : call->arguments) {
      const auto operand = asCheap(argument, depth - 1);
      if (!operand) return std::nullopt;
      operands.push_back(*operand);
    }
    return code::Cheap{nullptr, callee, space.arena.keep(operands)};
  }

  const Code* forced(const Code* code, Span span, Position position) {
    return currentModule.isLazy() ? force(code, span, position) : code;
  }

  rt::Binding* localOf(const Reference& it) {
    return it.isTopLevel ? nullptr : scopes.find(it.name);
  }

  const Code* cellOf(const Reference& it) {
    rt::Binding* binding = localOf(it);
    return binding != nullptr ? contentsOf(*binding)
                              : constant(Value(currentModule.findGlobal(it.name, space)));
  }

  const Code* unboundName(const Reference& it, Span at) {
    return fault([it, at, newest = scopes.newest()] {
      return unboundIdentifier(it, at, rt::namesFrom(newest));
    });
  }

  static Diagnostic assignsBuiltIn(Name name) {
    return {ErrorKind::Syntax, formatted("set!: cannot mutate the built-in {}", name.symbol.text()),
            name.span, "define a variable of your own instead"};
  }

  Value valueOf(const Datum* datum) {
    return racket::toValue(
        datum, [&](std::string_view text) { return currentModule.literal(text, space); });
  }

  Trace* trace_;
  Span observedPlace_;
  const rt::Function* callee_ = nullptr;  // whose body is about to be lowered
};

}  // namespace

rt::Resolved resolve(const Expr* expr, rt::Context& context) {
  return Resolver(context).resolve(expr);
}

}  // namespace interpretar::pl
