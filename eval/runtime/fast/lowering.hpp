#pragma once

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
    return space.arena.make<Node>(Code{}, Forms(std::in_place_index<indexOf<Form>()>, form));
  }

  template <class Form>
  static const Form* as(const Code* code) {
    return formOf<Form>(static_cast<const Node*>(code));
  }

  template <class Expr>
  const Code* lower(const Expr* expr, Position position = Position::Inner) {
    const std::uint32_t number = ++expressions_;
    ++depth_;
    const Code* code = visitNode(static_cast<Resolver&>(*this), expr, position);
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
  Resolved resolveProgram(Body body) {
    Function& main = newFunction(0, currentPlace);
    runDeepPass([&] { define(main, body); });
    return {create<FlatClosure>(&main), firstFault_};
  }

  template <class F = Function>
  F& newFunction(std::size_t arity, Span span, Symbol name = {}) {
    F& function = *space.arena.make<F>();
    function.arity = arity;
    function.jumpWindow = jumpWindow;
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
  }

  // A function that captures nothing needs only one closure, made now.
  const Code* closure(const Function& function) {
    if (!function.captures.empty()) return make(MakeClosure{&function});
    return constant(create<FlatClosure>(&function));
  }

  const Code* constant(Value value) { return make(Constant{space.keep(value)}); }

  // The contents of the variable's place, which may be a cell or a thunk.
  const Code* contentsOf(Binding& binding) {
    binding.isUsed = true;
    if (binding.constant != kUnassigned) return make(Constant{binding.constant});
    const Place place = scopes.locate(binding);
    return place.isCaptured ? make(Captured{place.index}) : make(Local{place.index});
  }

  // The variable's value.
  const Code* readValue(Binding& binding, Span span) {
    const Code* code = contentsOf(binding);
    if constexpr (has<ReadCell>()) {
      if (binding.holder == Holder::Cell) return make(ReadCell{code, {binding.name, span}});
    }
    if constexpr (has<Force>()) {
      if (binding.holder == Holder::Thunk) return make(Force{code, span});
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

  // A thunk for the expression. If that is just a `variable`, its contents do as well.
  template <class Expr>
  const Code* lowerByNeed(const Expr* expr, Binding* variable) {
    if (variable != nullptr) return contentsOf(*variable);
    return delay(expr->span, [&] { return lower(expr, Position::Tail); });
  }

  template <class Body>
  const Code* delay(Span span, Body body) {
    Function& function = newFunction(0, span);
    define(function, body);
    return make(Delay{closure(function)});
  }

  // The shape of a form of call that suits its position and its number of arguments.
  template <template <Position, std::size_t> class Form, class... Fields>
  const Code* makeCall(Position position, std::size_t count, Fields... fields) {
    if (position == Position::Tail && !isSelfCall(fields...)) scopes.makeRoomForTailCall();
    return boost::mp11::mp_with_index<kLargestFixedCount + 1>(
        count <= kLargestFixedCount ? count : kAnyCount, [&](auto fixed) {
          return position == Position::Tail ? make(Form<Position::Tail, fixed>{fields...})
                                            : make(Form<Position::Inner, fixed>{fields...});
        });
  }

  const Code* knownCall(const Code* closure, const Function& function,
                        const std::vector<const Code*>& arguments, Span span, Position position) {
    return makeCall<Call>(position, arguments.size(), closure, &function,
                          space.arena.keep(arguments).data(), span);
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
    if (const auto* known = as<Constant>(right); known != nullptr && known->value.isSmall()) {
      const SmallOperand small{known->value};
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

  // For link number `index` of a chain of nodes that the source does not nest.
  const Code* guarded(const Code* code, std::size_t index) {
    constexpr std::size_t kLinksBetweenChecks = 32;
    return (index + 1) % kLinksBetweenChecks == 0 ? make(Checkpoint{code}) : code;
  }

  Workspace& space;
  Scopes scopes;
  // A return address, a saved register and the padding of a frame, but no whole other frame.
  std::uint32_t jumpWindow = 64;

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

  static bool isSelfCall(const auto& callee, const auto&... /*others*/) {
    if constexpr (std::is_same_v<decltype(callee), const Code* const&>) {
      return as<Local>(callee) != nullptr && as<Local>(callee)->slot == 0;
    }
    return false;
  }

  const Fault* firstFault_ = nullptr;
  std::size_t depth_ = 0;
  std::uint32_t expressions_ = 0;
};

}  // namespace interpretar::rt
