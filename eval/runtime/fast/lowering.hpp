#pragma once

#include <algorithm>
#include <boost/mp11/algorithm.hpp>
#include <vector>

#include "eval/runtime/fast/dynamic_variables.hpp"
#include "eval/runtime/fast/operators.hpp"
#include "eval/runtime/fast/resolved.hpp"
#include "eval/runtime/fast/scopes.hpp"
#include "support/spelling.hpp"
#include "support/visit.hpp"

namespace interpretar::rt {

// The base of the resolvers, which turn an AST into code: names become places, and each node takes
// the most specific form that the language has for it.
template <class Resolver, class Node>
class Lowering {
 protected:
  explicit Lowering(Workspace& workspace) : space(workspace), scopes(space.arena) {}

  template <class Form>
  const Code* make(Form form) {
    return makeNode(form);
  }

  template <class Form>
  Node* makeNode(Form form) {
    return space.arena.make<Node>(Code{}, Forms(std::in_place_index<indexOf<Form>()>, form));
  }

  template <class Form>
  static const Form* as(const Code* code) {
    return formOf<Form>(static_cast<const Node*>(code));
  }

  template <class Expr>
  const Code* lower(const Expr* expr, Position position = Position::Inner) {
    return nested([&] { return visitNode(static_cast<Resolver&>(*this), expr, position); });
  }

  // `lowerIt` returns the code of an expression. At regular depths, this wraps it in a checkpoint.
  template <class LowerIt>
  const Code* nested(LowerIt lowerIt) {
    const std::uint32_t number = ++expressions_;
    ++depth_;
    const Code* code = lowerIt();
    --depth_;
    const bool isAtom = number == expressions_;
    return isAtom ? code : guarded(code, depth_);
  }

  // What the REPL has kept.
  void declareAll(const Definitions& kept) {
    for (const Definition& each : kept) {
      scopes.declareConstant(each.name, each.value).function =
          each.value.is<FlatClosure>() ? &functionOf(each.value) : nullptr;
    }
  }

  // `body` gives the code of the whole program.
  template <class Body>
  Resolved resolveProgram(Body body, std::size_t arity = 0) {
    Main& main = newFunction<Main>(arity, currentPlace);
    main.space = &space;
    define(main, body);
    for (const auto& [call, function] : knownCalls_) *call = function->body;
    return {create<FlatClosure>(&main), firstFault_};
  }

  template <class F = Function>
  F& newFunction(std::size_t arity, Span span, Symbol name = {}) {
    F& function = *space.arena.make<F>();
    function.arity = arity;
    function.span = span;
    function.name = name;
    return function;
  }

  // `body` gives the function's code, and declares its parameters first.
  template <class Body>
  void define(Function& function, Body body) {
    scopes.openFunction(function.arity);
    {
      const Scopes::Block block(scopes);
      function.body = body();
    }
    scopes.closeFunction(function);
    space.largestFrame = std::max<std::size_t>(space.largestFrame, function.frameSize);
  }

  // A function that captures nothing needs only one closure, made now.
  const Code* closure(const Function& function) {
    for (const Capture& each : function.captures) scopes.liveness().read(each.from);
    const auto count = static_cast<std::uint32_t>(function.captures.size());
    if (count == 0) return constant(create<FlatClosure>(&function));
    if (count > MakeClosure::kMostPlaces) return make(MakeLargeClosure{&function});
    MakeClosure small{
        &function,
        {FlatClosure::kKind, false, 0, count},
        static_cast<std::uint32_t>(granulesFor(sizeof(FlatClosure) + count * sizeof(Value))),
        {}};
    for (std::size_t i = 0; i < count; ++i) {
      const auto index = static_cast<std::int32_t>(function.captures[i].from.index);
      small.places[i] = function.captures[i].from.isCaptured ? ~index : index;
    }
    return make(small);
  }

  const Code* constant(Value value) { return make(Constant{space.keep(value)}); }

  // The contents of the variable's place, which may be a cell or a thunk.
  const Code* contentsOf(Binding& binding) {
    binding.isUsed = true;
    if (binding.constant != kUnassigned) return make(Constant{binding.constant});
    return read(scopes.locate(binding));
  }

  const Code* read(Place place) {
    scopes.liveness().read(place);
    return peekAt(place);
  }

  // The same, where the variable is known to be read later anyway.
  const Code* peekAt(Place place) {
    return place.isCaptured ? make(Captured{place.index}) : make(Local{place.index});
  }

  // The variable's value.
  const Code* readValue(Binding& binding, Span span, Position position) {
    const Code* code = contentsOf(binding);
    if constexpr (has<ReadCell>()) {
      if (binding.holder == Holder::Cell) return make(ReadCell{code, {binding.name, span}});
    }
    if constexpr (has<Delay>()) {
      if (binding.holder == Holder::Thunk) return force(code, span, position);
    }
    return code;
  }

  // Dynamic bindings made in tail position end with the function's own.
  const Code* inExtent(const Code* code, Position position) {
    return position == Position::Tail ? code : make(Extent{code});
  }

  // `body` gives the code in which `name` stands for `value`.
  template <class Body>
  const Code* let(Symbol name, const Code* value, Body body, Holder holder = Holder::None) {
    const Scopes::Block block(scopes);
    if (const auto* known = as<Constant>(value); known != nullptr) {
      scopes.declareConstant(name, known->value).function = knownFunction(value);
      return body();
    }
    const std::uint32_t slot = scopes.newSlot();
    scopes.declare(name, slot, holder).function = knownFunction(value);
    return make(Bind{slot, value, body()});
  }

  static const Function* knownFunction(const Code* code) {
    if (const auto* made = as<MakeClosure>(code)) return made->function;
    if (const auto* made = as<MakeLargeClosure>(code)) return made->function;
    const auto* known = as<Constant>(code);
    return known != nullptr && known->value.template is<FlatClosure>() ? &functionOf(known->value)
                                                                       : nullptr;
  }

  const Function* functionNamed(Symbol name) const {
    const Binding* binding = scopes.find(name);
    return binding != nullptr ? binding->function : nullptr;
  }

  // Code that fails when it is reached.
  const Code* fault(Fault describe) {
    const Fault* kept = &space.faults.emplace_back(std::move(describe));
    if (firstFault_ == nullptr) firstFault_ = kept;
    return make(Fail{kept});
  }

  const Code* unbound(Name name, Diagnostic (*describe)(Name)) {
    return fault([name, describe, newest = scopes.newest()] {
      return describe(name).hint(spellingHint(name.symbol, namesFrom(newest)));
    });
  }

  // Makes a thunk for the expression. If that is only a `variable`, its contents serve as the
  // thunk.
  template <class Expr>
  const Code* lowerByNeed(const Expr* expr, Binding* variable) {
    if (variable != nullptr) return contentsOf(*variable);
    return delay(expr->span, [&] { return lower(expr, Position::Tail); });
  }

  template <class Body>
  const Code* delay(Span span, Body body) {
    Function& function = newFunction(0, span);
    function.runsOnce = thunksRunOnce;
    define(function, body);
    return make(Delay{closure(function)});
  }

  const Code* force(const Code* operand, Span span, Position position) {
    const CallSite* site = lowerArguments(0, span, [](std::size_t) { return nullptr; }).site;
    return position == Position::Tail ? make(Force<Position::Tail>{operand, site})
                                      : make(Force<Position::Inner>{operand, site});
  }

  // The callee has been lowered already. `lowerArgument(i)` gives the code of an argument.
  template <class LowerArgument>
  Arguments lowerArguments(std::size_t count, Span span, LowerArgument lowerArgument) {
    return lowerArguments(count, *space.arena.make<CallSite>(span), lowerArgument);
  }

  // Each value takes the next slot, so a call inside a later argument has its frame above it.
  template <class LowerArgument>
  Arguments lowerArguments(std::size_t count, CallSite& site, LowerArgument lowerArgument) {
    const Scopes::Block block(scopes);
    site.offset = scopes.newFrame();
    const std::span<const Code*> codes = space.arena.makeArray<const Code*>(count);
    for (std::uint32_t i = 0; i < count; ++i) {
      codes[i] = lowerArgument(i);
      scopes.newSlot();
    }
    for (std::uint32_t i = 0; i <= count; ++i) scopes.liveness().read({false, site.offset + i});
    scopes.liveness().call(site);
    const bool areSimple = count > 0 && count <= kLargestFixedCount &&
                           std::ranges::all_of(codes.first(count - 1), isIn<SimpleForms<Node>>) &&
                           isIn<LastSimpleForms<Node>>(codes.back());
    return {codes.data(), &site, static_cast<std::uint32_t>(count), areSimple};
  }

  // The same for `f a b`, with a site for each application: see Application.
  template <class Applications, class LowerArgument>
  Arguments lowerCurried(const Applications& applications, LowerArgument lowerArgument) {
    const std::span<CallSite> sites = space.arena.makeArray<CallSite>(applications.size() + 1);
    sites[0].span = applications.front().first->function->span;
    for (std::size_t i = 0; i < applications.size(); ++i) {
      sites[i + 1] = {applications[i].second, scopes.nextSlot() + kHeaderSlots};
    }
    return lowerArguments(applications.size(), sites.back(), lowerArgument);
  }

  // Chooses the variant of a call form that suits its position and its number of arguments.
  template <template <Position, std::size_t> class Form, class... Fields>
  const Code* makeCall(Position position, std::size_t count, Fields... fields) {
    return inShape(position, count, [&]<Position Where, std::size_t Count>() {
      return make(Form<Where, Count>{fields...});
    });
  }

  const Code* knownCall(const Code* closure, const Function& function, Arguments arguments,
                        Position position) {
    return inShape(
        position, arguments.count, [&]<Position Where, std::size_t Count>() -> const Code* {
          Node* node = makeNode(Call<Where, Count>{closure, arguments});
          knownCalls_.emplace_back(&std::get<Call<Where, Count>>(node->form).body, &function);
          return node;
        });
  }

  // The code of two expressions of which only one will run.
  template <class Then, class Otherwise>
  std::pair<const Code*, const Code*> either(Then then, Otherwise otherwise) {
    const Liveness::Point fork = scopes.liveness().fork();
    const Code* first = then();
    const Liveness::Point end = scopes.liveness().resumeAt(fork);
    const Code* second = otherwise();
    scopes.liveness().join(end);
    return {first, second};
  }

  // `Form` is the language's own, for a condition that is no comparison.
  template <class Form, class Then, class Otherwise, class... Extra>
  const Code* conditional(const Code* condition, Then then, Otherwise otherwise, Extra... extra) {
    const auto [first, second] = either(then, otherwise);
    const Code* fused = branch(condition, first, second);
    return fused != nullptr ? fused : make(Form{condition, first, second, extra...});
  }

  template <class Operator>
  const Site* siteOf(Operator op, const Site& places) {
    return space.arena.make<OperatorSite<Operator>>(places, op);
  }

  template <class Way>
  const Code* operation(const Code* left, const Code* right, const Site* site) {
    const auto build = [&]<class Left, class Right>(Left a, Right b) {
      return make(Operation<Way, Left, Right>{a, b, site});
    };
    const auto* variable = as<Local>(left);
    if (const auto* known = as<Constant>(right); known != nullptr && Way::fits(known->value)) {
      const SmallOperand small{known->value};
      if constexpr (has<Operation<Way, Captured, SmallOperand>>()) {
        if (const auto* captured = as<Captured>(left)) return build(*captured, small);
      }
      return variable != nullptr ? build(*variable, small) : build(left, small);
    }
    if (variable != nullptr && as<Local>(right) != nullptr)
      return build(*variable, *as<Local>(right));
    return build(left, right);
  }

  // The conditional as one node if its condition is a comparison; otherwise null.
  const Code* branch(const Code* condition, const Code* then, const Code* otherwise) {
    const Code* fused = nullptr;
    boost::mp11::mp_for_each<boost::mp11::mp_filter<IsBranch, Forms>>([&]<class Form>(Form) {
      if (const auto* test = as<decltype(Form::test)>(condition))
        fused = make(Form{*test, then, otherwise});
    });
    return fused;
  }

  // Adds a checkpoint at intervals in a chain of nodes that is flat in the source. `index` is the
  // position in the chain.
  const Code* guarded(const Code* code, std::size_t index) {
    constexpr std::size_t kLinksBetweenChecks = 32;
    return (index + 1) % kLinksBetweenChecks == 0 ? make(Checkpoint{code}) : code;
  }

  Workspace& space;
  Scopes scopes;
  // True if a thunk that an error interrupts can never be forced again.
  bool thunksRunOnce = false;

 private:
  using Forms = decltype(Node::form);

  template <class Form>
  using IsBranch = boost::mp11::mp_similar<Form, Branch<IsLess>>;

  template <class Form>
  static constexpr std::size_t indexOf() {
    return boost::mp11::mp_find<Forms, Form>::value;
  }
  template <class Form>
  static constexpr bool has() {
    return indexOf<Form>() < std::variant_size_v<Forms>;
  }

  template <class Make>
  static const Code* inShape(Position position, std::size_t count, Make make) {
    return boost::mp11::mp_with_index<kLargestFixedCount + 1>(
        count <= kLargestFixedCount ? count : kAnyCount, [&](auto fixed) {
          return position == Position::Tail ? make.template operator()<Position::Tail, fixed>()
                                            : make.template operator()<Position::Inner, fixed>();
        });
  }

  template <class List>
  static bool isIn(const Code* code) {
    bool isFound = false;
    boost::mp11::mp_for_each<List>(
        [&]<class Form>(Form) { isFound = isFound || as<Form>(code) != nullptr; });
    return isFound;
  }

  // Where each known call holds its callee's body, which may not exist yet.
  std::vector<std::pair<const Code**, const Function*>> knownCalls_;
  const Fault* firstFault_ = nullptr;
  std::size_t depth_ = 0;
  std::uint32_t expressions_ = 0;
};

}  // namespace interpretar::rt
