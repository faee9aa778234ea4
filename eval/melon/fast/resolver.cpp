#include "eval/melon/fast/resolver.hpp"

#include "ast/spine.hpp"
#include "eval/melon/errors.hpp"
#include "eval/melon/fast/clauses.hpp"
#include "eval/melon/fast/patterns.hpp"
#include "eval/runtime/fast/lowering.hpp"

namespace interpretar::melon {
namespace {

using rt::Code;
using rt::Position;
using rt::Value;

class Resolver : public rt::Lowering<Resolver, code::Node> {
 public:
  explicit Resolver(rt::Workspace& workspace) : Lowering(workspace) {}

  rt::Resolved resolve(const Program& program, const rt::Definitions& kept) {
    declareAll(kept);
    return resolveProgram([&] { return lower(program.expr); });
  }

  const Code* operator()(const Integer& it, Span /*at*/, Position /*position*/) {
    return constant(rt::integer::parse(it.digits));
  }
  const Code* operator()(const Boolean& it, Span /*at*/, Position /*position*/) {
    return constant(Value::boolean(it.value));
  }
  const Code* operator()(const Nil& /*it*/, Span /*at*/, Position /*position*/) {
    return constant(rt::kNil);
  }

  const Code* operator()(const Variable& it, Span at, Position /*position*/) {
    rt::Binding* binding = scopes.find(it.name);
    return binding != nullptr ? readValue(*binding, at) : unbound({it.name, at}, unboundVariable);
  }

  const Code* operator()(const Negate& it, Span /*at*/, Position /*position*/) {
    return make(code::Negate{lower(it.operand), it.operand->span});
  }
  const Code* operator()(const Not& it, Span /*at*/, Position /*position*/) {
    return make(code::Not{lower(it.operand), it.operand->span});
  }
  const Code* operator()(const Cons& it, Span /*at*/, Position /*position*/) {
    return make(code::Cons{lower(it.head), lower(it.tail)});
  }
  const Code* operator()(const Fun& it, Span at, Position /*position*/) { return fun(it, at, {}); }

  const Code* operator()(const Binary& it, Span at, Position /*position*/) {
    const Code* left = lower(it.left);
    return binary(it.op, left, lower(it.right), siteOf(it.op, {at, it.left->span, it.right->span}));
  }

  const Code* operator()(const If& it, Span /*at*/, Position position) {
    const code::If node{lower(it.condition), lower(it.then, position),
                        lower(it.otherwise, position), it.condition->span};
    const Code* fused = branch(node.condition, node.then, node.otherwise);
    return fused != nullptr ? fused : make(node);
  }

  const Code* operator()(const Apply& it, Span at, Position position) {
    const auto [callee, applications] = spineOf(it, at);
    const Code* function = lower(callee);
    std::vector<rt::Argument> arguments;
    std::vector<const Code*> values;
    for (const auto& [apply, span] : applications) {
      values.push_back(lower(apply->argument));
      arguments.push_back({values.back(), nullptr, apply->function->span, span});
    }
    const auto* variable = formOf<Variable>(callee);
    const rt::Function* known = variable != nullptr ? functionNamed(variable->name) : nullptr;
    if (known != nullptr && known->arity == values.size() && !known->looksAtEachArgument) {
      return knownCall(function, *known, values, at, position);
    }
    return makeCall<rt::Apply>(position, values.size(),
                               rt::Application{function, space.arena.keep(arguments)});
  }

  const Code* operator()(const Let& it, Span /*at*/, Position position) {
    const auto* variable = formOf<Variable>(it.pattern);
    const auto* definition = formOf<Fun>(it.definition);
    if (variable == nullptr || definition == nullptr) return recursiveLet(it, position);
    // No fake can be read here: the function finds itself in slot 0 of its own frame.
    return let(variable->name, fun(*definition, it.definition->span, variable->name),
               [&] { return lower(it.body, position); });
  }

 private:
  // An operator with no short way is `make(rt::ByRule{left, right, site})`.
  [[gnu::noinline]] const Code* binary(Operator op, const Code* left, const Code* right,
                                       const rt::Site* site) {
    switch (op) {
      case Operator::Add: return operation<rt::Sum>(left, right, site);
      case Operator::Subtract: return operation<rt::Difference>(left, right, site);
      case Operator::Multiply: return operation<rt::Product>(left, right, site);
      case Operator::Divide: return operation<rt::Quotient>(left, right, site);
      case Operator::Less: return operation<rt::IsLess>(left, right, site);
      case Operator::LessEqual: return operation<rt::IsLessEqual>(left, right, site);
      case Operator::Greater: return operation<rt::IsGreater>(left, right, site);
      case Operator::GreaterEqual: return operation<rt::IsGreaterEqual>(left, right, site);
      case Operator::Equal: return operation<rt::IsEqual>(left, right, site);
      case Operator::NotEqual: return operation<rt::IsNotEqual>(left, right, site);
      case Operator::And: return make(code::Logical<true>{{left, right, site}});
      case Operator::Or: return make(code::Logical<false>{{left, right, site}});
    }
    __builtin_unreachable();
  }

  // While the definition runs, the pattern's variables are cells that hold fakes. Only those that
  // the definition mentions are made.
  [[gnu::noinline]] const Code* recursiveLet(const Let& it, Position position) {
    rt::Scopes::Block block(scopes);
    std::vector<const rt::Binding*> fakes;
    for (const Symbol name : variablesOf(it.pattern)) {
      fakes.push_back(&scopes.declare(name, scopes.newSlot(), rt::Holder::Cell));
    }
    const Code* definition = lower(it.definition);
    std::erase_if(fakes, [](const rt::Binding* fake) { return !fake->isUsed; });
    if (fakes.empty()) {
      block.reuseSlots();
      if (const auto* variable = formOf<Variable>(it.pattern)) {
        return let(variable->name, definition, [&] { return lower(it.body, position); });
      }
    }

    const std::uint32_t slot = scopes.newSlot();
    std::vector<code::Test> tests;
    takeApart(it.pattern, slot, 0, scopes, space, tests);
    const Code* code = lower(it.body, position);
    for (std::size_t i = 0; i < fakes.size(); ++i) {
      const std::uint32_t value = scopes.find(fakes[i]->name)->place.index;
      code = guarded(make(code::Tie{fakes[i]->place.index, value, code}), i);
    }
    code = match(tests, code, make(code::NoMatch{slot, it.pattern->span}));
    code = make(rt::Bind{slot, definition, code});
    for (std::size_t i = 0; i < fakes.size(); ++i) {
      code = guarded(make(rt::Bind{fakes[i]->place.index, make(rt::MakeCell{}), code}), i);
    }
    return code;
  }

  const Code* fun(const Fun& it, Span at, Symbol self) {
    auto& function = newFunction<code::Function>(it.clauses.front().parameters.size(), at, self);
    surveyClauses(function, it.clauses, space.arena);
    define(function, [&] {
      if (!self.empty()) scopes.declare(self, 0).function = &function;
      return clauses(it, function);
    });
    return closure(function);
  }

  // Each clause's tests fall through to the next clause.
  const Code* clauses(const Fun& it, code::Function& function) {
    std::vector<code::Tests> tests;
    std::vector<const Code*> bodies;
    for (const Clause& clause : it.clauses) {
      const rt::Scopes::Block block(scopes);
      std::vector<code::Test> own;
      for (std::uint32_t i = 0; i < function.arity; ++i) {
        takeApart(clause.parameters[i], i + 1, i, scopes, space, own);
      }
      tests.push_back(space.arena.keep(own));
      bodies.push_back(lower(clause.body, Position::Tail));
    }
    function.tests = space.arena.keep(tests);

    const Code* code = make(code::NoClause{});
    for (std::size_t i = bodies.size(); i-- > 0;) {
      code = guarded(match(tests[i], bodies[i], code), i);
    }
    return code;
  }

  const Code* match(code::Tests tests, const Code* then, const Code* otherwise) {
    for (std::size_t i = tests.size(); i-- > 0;) {
      const auto link = [&](auto test) {
        return make(code::Match<decltype(test)>{test, then, otherwise});
      };
      then = guarded(visit(link, tests[i].form), i);
    }
    return then;
  }
};

}  // namespace

rt::Resolved resolve(const Program& program, const rt::Definitions& kept, rt::Workspace& space) {
  return Resolver(space).resolve(program, kept);
}

}  // namespace interpretar::melon
