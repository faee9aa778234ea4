#include "eval/lambda/fast/resolver.hpp"

#include <algorithm>

#include "ast/spine.hpp"
#include "eval/lambda/fast/code.hpp"
#include "eval/runtime/fast/lowering.hpp"
#include "eval/runtime/integer.hpp"
#include "support/enumeration.hpp"

namespace interpretar::lambda {
namespace {

using rt::Code;
using rt::Position;
using rt::Value;

BuiltIn builtInNamed(Symbol name) { return *valueNamed<BuiltIn>(name.text()); }

class Resolver : public rt::Lowering<Resolver, code::Node> {
 public:
  Resolver(rt::Workspace& workspace, bool expectsLazy)
      : Lowering(workspace), expectsLazy_(expectsLazy) {}

  rt::Resolved resolve(const Program& program, const rt::Definitions& kept) {
    declareAll(kept);
    return resolveProgram([&] { return lower(program.expr); });
  }

  bool madeLazyFunction() const { return madeLazyFunction_; }

  const Code* operator()(const Numeral& it, Span /*at*/, Position /*position*/) {
    return constant(rt::integer::parse(it.digits));
  }

  const Code* operator()(const Identifier& it, Span at, Position position) {
    rt::Binding* binding = scopes.find(it.name);
    return binding != nullptr ? readValue(*binding, at, position)
                              : builtInValue(builtInNamed(it.name), at);
  }

  const Code* operator()(const Abstraction& it, Span at, Position /*position*/) {
    return abstraction(it, at, {});
  }

  const Code* operator()(const Rec& it, Span at, Position /*position*/) {
    if (const auto* body = formOf<Abstraction>(it.body))
      return abstraction(*body, at, it.self.symbol);
    const rt::Scopes::Block block(scopes);
    const std::uint32_t slot = scopes.newSlot();
    scopes.declare(it.self.symbol, slot, rt::Holder::Thunk);
    return make(code::Rec{slot, lower(it.body)});
  }

  const Code* operator()(const Let& it, Span /*at*/, Position position) {
    return let(it.name.symbol, lower(it.definition), [&] { return lower(it.body, position); });
  }

  const Code* operator()(const Apply& it, Span at, Position position) {
    const auto [callee, spine] = spineOf(it, at);
    Applications rest = spine;
    const Code* function = nullptr;
    const auto* name = formOf<Identifier>(callee);
    if (name != nullptr && scopes.find(name->name) == nullptr &&
        arityOf(builtInNamed(name->name)) <= rest.size()) {
      const BuiltIn builtIn = builtInNamed(name->name);
      const Applications own = rest.first(arityOf(builtIn));
      rest = rest.subspan(own.size());
      function = builtInCall(
          builtIn, at, rest.empty() ? position : Position::Inner,
          [&, own](std::size_t i, Position where) { return lower(own[i].first->argument, where); });
      if (rest.empty()) return function;
      name = nullptr;
    } else {
      function = lower(callee);
    }
    const rt::Function* known =
        name != nullptr ? functionNamed(name->name) : knownFunction(function);
    return known != nullptr && known->arity == rest.size()
               ? callKnown(function, *known, rest, position)
               : callUnknown(function, rest, position);
  }

 private:
  using Applications = std::span<const std::pair<const Apply*, Span>>;

  [[gnu::noinline]] const Code* callKnown(const Code* closure, const rt::Function& function,
                                          Applications applications, Position position) {
    const auto argument = [&](std::size_t i) {
      const Expr* expr = applications[i].first->argument;
      return function.takesByNeed(i) ? delayed(expr) : lower(expr);
    };
    return knownCall(closure, function, lowerCurried(applications, argument), position);
  }

  [[gnu::noinline]] const Code* callUnknown(const Code* function, Applications applications,
                                            Position position) {
    const auto byNeed = space.arena.makeArray<const Code*>(expectsLazy_ ? applications.size() : 0);
    const rt::Arguments arguments = lowerCurried(applications, [&](std::size_t i) {
      const Expr* expr = applications[i].first->argument;
      return expectsLazy_ ? force(byNeed[i] = delayed(expr), expr->span, Position::Inner)
                          : lower(expr);
    });
    return makeCall<rt::Apply>(position, arguments.count,
                               rt::Application{function, arguments, byNeed.data()});
  }

  const Code* delayed(const Expr* argument) {
    if (formOf<Abstraction>(argument) != nullptr || formOf<Numeral>(argument) != nullptr)
      return lower(argument);
    const auto* identifier = formOf<Identifier>(argument);
    return lowerByNeed(argument, identifier != nullptr ? scopes.find(identifier->name) : nullptr);
  }

  // Directly nested abstractions become one function of several parameters.
  [[gnu::noinline]] const Code* abstraction(const Abstraction& outermost, Span at, Symbol self) {
    std::vector<const Abstraction*> nest{&outermost};
    while (const auto* inner = formOf<Abstraction>(nest.back()->body)) nest.push_back(inner);
    rt::Function& function =
        functionPassing(nest.size(), at, [&](std::size_t i) { return nest[i]->passing; });
    define(function, [&] {
      if (!self.empty()) scopes.declare(self, 0).function = &function;
      for (std::uint32_t i = 0; i < nest.size(); ++i) {
        scopes.declare(nest[i]->parameter.symbol, i + 1,
                       nest[i]->passing == Passing::Lazy ? rt::Holder::Thunk : rt::Holder::None);
      }
      return lower(nest.back()->body, Position::Tail);
    });
    return closure(function);
  }

  template <class PassingAt>
  rt::Function& functionPassing(std::size_t arity, Span at, PassingAt passingAt) {
    auto& function = newFunction(arity, at);
    std::vector<Passing> passing;
    for (std::size_t i = 0; i < arity; ++i) passing.push_back(passingAt(i));
    if (std::count(passing.begin(), passing.end(), Passing::Lazy) > 0) {
      madeLazyFunction_ = true;
      function.passing = space.arena.keep(passing).data();
    }
    return function;
  }

  // A built-in as a value is a function that calls it.
  [[gnu::noinline]] const Code* builtInValue(BuiltIn builtIn, Span at) {
    rt::Function& function =
        functionPassing(arityOf(builtIn), at, [&](std::size_t i) { return passingOf(builtIn, i); });
    define(function, [&] {
      if (function.passing != nullptr)
        return force(make(code::Perform{builtIn, at}), at, Position::Tail);
      return builtInCall(builtIn, at, Position::Tail, [&](std::uint32_t i, Position /*where*/) {
        return read({false, i + 1});
      });
    });
    return closure(function);
  }

  template <class Argument>
  const Code* builtInCall(BuiltIn builtIn, Span at, Position position, Argument argument) {
    const Code* first = argument(0, Position::Inner);
    const rt::Site* site = siteOf(builtIn, {at, at, at});
    switch (builtIn) {
      case BuiltIn::Plus: return operation<rt::Sum>(first, argument(1, Position::Inner), site);
      case BuiltIn::Eq: return operation<rt::IsEqual>(first, argument(1, Position::Inner), site);
      case BuiltIn::Lt: return operation<rt::IsLess>(first, argument(1, Position::Inner), site);
      case BuiltIn::Neg:
        // `(neg 1)` is the only way to write a negative number.
        if (const auto* known = as<rt::Constant>(first))
          return constant(rt::integer::negate(known->value));
        return operation<rt::Difference>(constant(Value::small(0)), first, site);
      case BuiltIn::If:
        return conditional<code::If>(
            first, [&] { return argument(1, position); }, [&] { return argument(2, position); });
    }
    __builtin_unreachable();
  }

  bool expectsLazy_;
  bool madeLazyFunction_ = false;
};

}  // namespace

std::optional<rt::Resolved> resolveIfEager(const Program& program, const rt::Definitions& kept,
                                           rt::Workspace& space) {
  Resolver eager(space, false);
  const rt::Resolved resolved = eager.resolve(program, kept);
  return eager.madeLazyFunction() ? std::nullopt : std::optional(resolved);
}

rt::Resolved resolve(const Program& program, const rt::Definitions& kept, rt::Workspace& space) {
  return Resolver(space, true).resolve(program, kept);
}

}  // namespace interpretar::lambda
