#include "eval/pl/resolver.hpp"

#include <numeric>

#include "eval/pl/builtins.hpp"
#include "eval/pl/code.hpp"
#include "eval/pl/errors.hpp"
#include "eval/pl/pattern_resolver.hpp"
#include "eval/pl/use_tracker.hpp"
#include "eval/pl/world.hpp"
#include "eval/runtime/fast/lowering.hpp"

namespace interpretar::pl {
namespace {

using rt::Code;
using rt::Holder;
using rt::Position;

class Resolver : public rt::Lowering<Resolver, code::Node> {
 public:
  explicit Resolver(rt::Context& context) : Lowering(context.space), trace_(context.trace) {
    // A trace's indentation must not depend on which calls the compiler has made jumps of.
    if (trace_ != nullptr) jumpWindow = 0;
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

  const Code* operator()(const Reference& it, Span at, Position /*position*/) {
    const Name name{it.name, at};
    rt::Binding* binding = scopes.find(it.name);
    if (binding != nullptr && binding->holder != Holder::DynamicScope) {
      if (trace_ != nullptr) uses_.note(*binding);
      return binding->holder == Holder::Cell ? forced(readValue(*binding, at), at)
                                             : readValue(*binding, at);
    }
    if (isDynamic()) {
      if (trace_ != nullptr) uses_.noteDynamic(it.name);
      return make(rt::DynamicRead{name});
    }
    if (const rt::Cell* cell = world.findGlobal(it.name, space))
      return forced(make(code::Global{cell, name}), at);
    const auto builtIn = findBuiltIn(it.name);
    return builtIn ? constant(*builtIn) : unboundName(name);
  }

  const Code* operator()(const Assign& it, Span /*at*/, Position /*position*/) {
    if (scopes.find(it.name.symbol) == nullptr && !world.isDefined(it.name.symbol)) {
      if (findBuiltIn(it.name.symbol)) return fault(std::bind_front(assignsBuiltIn, it.name));
      if (!world.atPrompt) return unboundName(it.name);
    }
    return make(code::SetCell{cellOf(it.name.symbol), operand(it.value), it.name, false});
  }

  const Code* operator()(const Define& it, Span /*at*/, Position /*position*/) {
    if (!isDynamic())
      return make(code::SetCell{cellOf(it.name.symbol), operand(it.value), it.name, true});
    const Code* value = lower(it.value);
    scopes.declare(it.name.symbol, 0, Holder::DynamicScope);
    return make(rt::DynamicBind{it.name.symbol, value, constant(rt::kVoid)});
  }

  const Code* operator()(const If& it, Span /*at*/, Position position) {
    const code::If node{lower(it.condition), lower(it.then, position),
                        lower(it.otherwise, position)};
    const Code* fused = branch(node.condition, node.then, node.otherwise);
    return fused != nullptr ? fused : make(node);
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
    return make(rt::Bind{
        slot, first, make(code::Sequence{lowerAll(it.steps.subspan(1)), make(rt::Local{slot})})});
  }

  const Code* operator()(const Match& it, Span /*at*/, Position position) {
    const Code* subject = lower(it.subject);
    std::vector<code::Clause> clauses;
    for (const Clause& clause : it.clauses) {
      const rt::Scopes::Block block(scopes);
      std::vector<std::uint32_t> slots;
      const code::Pattern* pattern = resolvePattern(clause, slots);
      clauses.push_back(
          {pattern, withVariables(clause.variables, slots, false, clause.body, position)});
    }
    return make(code::Match{subject, space.arena.keep(clauses), &it});
  }

  const Code* operator()(const Apply& it, Span at, Position position) {
    const std::size_t count = it.arguments.size();
    const Primitive* builtIn = builtInCalled(it);
    if (builtIn == nullptr) {
      const Code* function = lower(it.function);
      const Code* call = makeCall<code::Apply>(position, count, function,
                                               lowerAll(it.arguments, world.isLazy()), at);
      return isDynamic() ? inExtent(call, position) : call;
    }
    const code::Codes arguments =
        lowerAll(it.arguments, world.isLazy() && builtIn->needs == Needs::Nothing);
    if (const Code* code = count == 2 ? shortWay(builtIn, arguments[0], arguments[1], at) : nullptr)
      return code;
    return makeCall<code::ApplyBuiltIn>(position, count, builtIn, arguments, at);
  }

 private:
  static bool isDynamic() { return world.dialect == Dialect::Dynamic; }

  const Code* lower(const Expr* expr, Position position = Position::Inner) {
    return trace_ == nullptr ? Lowering::lower(expr, position) : lowerObserved(expr, position);
  }

  const Code* lowerObserved(const Expr* expr, Position position) {
    const UseTracker::Mark mark = uses_.mark(scopes);
    return observed(Lowering::lower(expr, position), expr, mark);
  }

  [[gnu::noinline]] const Code* observed(const Code* code, const Expr* expr,
                                         UseTracker::Mark mark) {
    std::vector<Observation::Use> shown;
    for (rt::Binding* used : uses_.freeSince(mark)) {
      shown.push_back(
          {used->name, used->holder == Holder::DynamicScope ? nullptr : contentsOf(*used)});
    }
    const bool isEvident = formOf<Lambda>(expr) == nullptr && as<rt::Constant>(code) != nullptr;
    const bool isShown = formOf<Reference>(expr) != nullptr && !shown.empty();
    return make(code::Observed{
        code, space.arena.make<Observation>(trace_, expr->span, space.arena.keep(shown),
                                            isEvident || isShown)});
  }

  // Null if the built-in has none.
  [[gnu::noinline]] const Code* shortWay(const Primitive* builtIn, const Code* left,
                                         const Code* right, Span at) {
    const auto by = [&]<class Way>(Way) {
      return operation<Way>(left, right, siteOf(builtIn, {at, at, at}));
    };
    const std::string_view name = builtIn->name;
    if (name == "+") return by(rt::Sum());
    if (name == "-") return by(rt::Difference());
    if (name == "*") return by(rt::Product());
    if (name == "<") return by(rt::IsLess());
    if (name == "<=") return by(rt::IsLessEqual());
    if (name == ">") return by(rt::IsGreater());
    if (name == ">=") return by(rt::IsGreaterEqual());
    return name == "=" ? by(rt::IsEqual()) : nullptr;
  }

  // If the call is known to be of a built-in, and needs nothing but its arguments' values.
  [[gnu::noinline]] const Primitive* builtInCalled(const Apply& it) {
    std::optional<Value> callee;
    if (const auto* builtIn = formOf<BuiltIn>(it.function))
      callee = findBuiltIn(Symbol(builtIn->name));
    const auto* name = formOf<Reference>(it.function);
    if (name != nullptr && !isDynamic() && scopes.find(name->name) == nullptr &&
        world.findGlobal(name->name, space) == nullptr) {
      callee = findBuiltIn(name->name);
    }
    if (!callee || !callee->is<Primitive>()) return nullptr;
    const Primitive& primitive = callee->as<Primitive>();
    const bool fits =
        it.arguments.size() >= primitive.least && it.arguments.size() <= primitive.most;
    return fits && !(world.isLazy() && primitive.needs == Needs::All) ? &primitive : nullptr;
  }

  // The body, for variables whose values are in those slots.
  const Code* withVariables(Variables variables, const std::vector<std::uint32_t>& slots,
                            bool areDynamic, const Expr* body, Position position) {
    for (std::size_t i = 0; i < slots.size(); ++i) {
      const Holder holder = areDynamic                 ? Holder::DynamicScope
                            : variables[i]->isAssigned ? Holder::Cell
                            : world.isLazy()           ? Holder::Thunk
                                                       : Holder::None;
      scopes.declare(variables[i]->name.symbol, slots[i], holder);
    }
    const Code* code = lower(body, position);
    for (std::size_t i = 0; i < slots.size(); ++i) {
      if (areDynamic)
        code = make(rt::DynamicBind{variables[i]->name.symbol, make(rt::Local{slots[i]}), code});
      if (variables[i]->isAssigned) code = make(code::IntoCell{slots[i], code});
      code = guarded(code, i);
    }
    return code;
  }

  [[gnu::noinline]] const code::Pattern* resolvePattern(const Clause& clause,
                                                        std::vector<std::uint32_t>& slots) {
    PatternResolver patterns(
        space.arena, scopes,
        [&](const Expr* expr) {
          // The predicate behind `number:` is no step of the program.
          const auto* builtIn = formOf<BuiltIn>(expr);
          return builtIn != nullptr ? (*this)(*builtIn, expr->span, Position::Inner) : lower(expr);
        },
        [&](const Datum* datum) { return space.keep(valueOf(datum)); });
    for (const Variable* variable : clause.variables) slots.push_back(patterns.slotOf(variable));
    return patterns.resolve(clause.pattern);
  }

  code::Codes lowerAll(Exprs exprs, bool byNeed = false) {
    std::vector<const Code*> codes;
    codes.reserve(exprs.size());
    for (const Expr* expr : exprs) codes.push_back(byNeed ? operand(expr) : lower(expr));
    return space.arena.keep(codes);
  }

  // What a variable or a function is given: a value or, in pl lazy, a promise of one.
  const Code* operand(const Expr* expr) {
    if (!world.isLazy() || formOf<Quote>(expr) != nullptr || formOf<Lambda>(expr) != nullptr)
      return lower(expr);
    const auto* name = formOf<Reference>(expr);
    rt::Binding* binding = name != nullptr ? scopes.find(name->name) : nullptr;
    if (binding == nullptr || binding->holder != Holder::Thunk)
      return delay(expr->span, [&] { return lower(expr, Position::Tail); });
    if (trace_ != nullptr) uses_.note(*binding);
    return contentsOf(*binding);
  }

  const Code* forced(const Code* code, Span span) {
    return world.isLazy() ? make(rt::Force{code, span}) : code;
  }

  const Code* cellOf(Symbol name) {
    rt::Binding* binding = scopes.find(name);
    return binding != nullptr ? contentsOf(*binding)
                              : constant(Value(world.findGlobal(name, space)));
  }

  const Code* unboundName(Name name) {
    return fault([name, newest = scopes.newest()] {
      return unboundIdentifier(name, rt::namesFrom(newest));
    });
  }

  static Diagnostic assignsBuiltIn(Name name) {
    return {ErrorKind::Syntax, formatted("set!: cannot mutate the built-in {}", name.symbol.text()),
            name.span, "define a variable of your own instead"};
  }

  Value valueOf(const Datum* datum) {
    return racket::toValue(datum,
                           [&](std::string_view text) { return world.literal(text, space); });
  }

  Trace* trace_;
  UseTracker uses_;
};

}  // namespace

rt::Resolved resolve(const Expr* expr, rt::Context& context) {
  return Resolver(context).resolve(expr);
}

}  // namespace interpretar::pl
