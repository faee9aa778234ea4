#include "eval/melon/fast/resolver.hpp"

#include <algorithm>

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

  const Code* operator()(const Variable& it, Span at, Position position) {
    rt::Binding* binding = scopes.find(it.name);
    return binding != nullptr ? readValue(*binding, at, position)
                              : unbound({it.name, at}, unboundVariable);
  }

  const Code* operator()(const Negate& it, Span /*at*/, Position /*position*/) {
    return make(code::Negate{lower(it.operand), it.operand->span});
  }
  const Code* operator()(const Not& it, Span /*at*/, Position /*position*/) {
    return make(code::Not{lower(it.operand), it.operand->span});
  }

  const Code* operator()(const Cons& it, Span /*at*/, Position position) {
    const Code* head = lower(it.head);
    const std::size_t before = tailCalls_;
    const code::Cons pair{head, lower(it.tail, position)};
    return tailCalls_ == before ? make(pair) : make(code::ConsAhead{pair});
  }

  const Code* operator()(const Fun& it, Span at, Position /*position*/) { return fun(it, at, {}); }

  const Code* operator()(const Binary& it, Span at, Position /*position*/) {
    const Code* left = lower(it.left);
    return binary(it.op, left, lower(it.right), siteOf(it.op, {at, it.left->span, it.right->span}));
  }

  const Code* operator()(const If& it, Span /*at*/, Position position) {
    return conditional<code::If>(
        lower(it.condition), [&] { return lower(it.then, position); },
        [&] { return lower(it.otherwise, position); }, it.condition->span);
  }

  const Code* operator()(const Apply& it, Span at, Position position) {
    const auto spine = spineOf(it, at);
    const Code* function = lower(spine.first);
    rt::Arguments arguments = lowerCurried(
        spine.second, [&](std::size_t i) { return lower(spine.second[i].first->argument); });
    // If no later argument can fail, it is enough that the callee tests its patterns when it is
    // entered.
    arguments.areChecked =
        !std::all_of(arguments.codes + 1, arguments.codes + arguments.count, cannotFail);
    if (position == Position::Tail) ++tailCalls_;
    const auto* variable = formOf<Variable>(spine.first);
    const rt::Function* known = variable != nullptr ? functionNamed(variable->name) : nullptr;
    if (known == nullptr || known->arity != arguments.count) {
      return makeCall<rt::Apply>(position, arguments.count, rt::Application{function, arguments});
    }
    arguments.areChecked = arguments.areChecked && known->mayRefuseEarly;
    return knownCall(function, *known, arguments, position);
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
  static bool cannotFail(const Code* code) {
    if (knownFunction(code) != nullptr) return true;
    const auto isAtom = [](const Code* part) {
      return as<rt::Local>(part) != nullptr || as<rt::Captured>(part) != nullptr ||
             as<rt::Constant>(part) != nullptr;
    };
    const auto* pair = as<code::Cons>(code);
    return pair != nullptr ? isAtom(pair->head) && isAtom(pair->tail) : isAtom(code);
  }

  // An operator with no fast path is `make(rt::ByRule{left, right, site})`.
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

    for (const rt::Binding* fake : fakes) scopes.liveness().read(fake->place);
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
    rt::Function& function = newFunction(it.clauses.front().parameters.size(), at, self);
    function.mayRefuseEarly = mayRefuseEarly(it);
    const std::size_t outside = tailCalls_;
    define(function, [&] {
      if (!self.empty()) scopes.declare(self, 0).function = &function;
      return clauses(it);
    });
    tailCalls_ = outside;
    return closure(function);
  }

  // Each clause's tests fall through to the next clause.
  const Code* clauses(const Fun& it) {
    std::vector<std::pair<std::vector<code::Test>, const Code*>> resolved;
    const rt::Liveness::Point start = scopes.liveness().fork();
    for (const Clause& clause : it.clauses) {
      const rt::Scopes::Block block(scopes);
      std::vector<code::Test> tests;
      for (std::uint32_t i = 0; i < clause.parameters.size(); ++i) {
        takeApart(clause.parameters[i], i + 1, i, scopes, space, tests);
      }
      resolved.emplace_back(std::move(tests), lower(clause.body, Position::Tail));
      scopes.liveness().resumeAt(start);
    }
    const Code* code = make(code::NoClause{});
    for (std::size_t i = resolved.size(); i-- > 0;) {
      code = guarded(match(resolved[i].first, resolved[i].second, code), i);
    }
    return code;
  }

  const Code* match(code::Tests tests, const Code* then, const Code* otherwise) {
    // Where to go if each test fails. The next clause need not repeat those that have passed.
    std::vector<const Code*> exits{otherwise};
    for (const code::Test& test : tests) {
      exits.push_back(
          visit([&](const auto& check) { return knowing(check, exits.back()); }, test.form));
    }
    for (std::size_t i = tests.size(); i-- > 0;) {
      const auto link = [&](auto check) { return test(check, tests[i].parameter, then, exits[i]); };
      then = guarded(visit(link, tests[i].form), i);
    }
    return then;
  }

  template <class Check>
  static const Code* knowing(const Check& passed, const Code* next) {
    const auto* again = as<code::Match<Check>>(next);
    return again != nullptr && again->test == passed ? again->then : next;
  }

  // `x::xs` matches more often than `[]`, and no value matches both, so it is tried first.
  template <class Check>
  const Code* test(Check check, std::uint32_t parameter, const Code* then, const Code* otherwise) {
    const auto* pair = as<code::Match<code::IsPair>>(otherwise);
    if (std::is_same_v<Check, code::IsPair> || pair == nullptr || check.slot != parameter + 1 ||
        pair->test.slot != check.slot) {
      return make(code::Match<Check>{check, parameter, then, otherwise});
    }
    const Code* second = make(code::Match<Check>{check, parameter, then, pair->otherwise});
    return make(code::Match<code::IsPair>{pair->test, parameter, pair->then, second});
  }

  std::size_t tailCalls_ = 0;  // so far in the current function
};

}  // namespace

rt::Resolved resolve(const Program& program, const rt::Definitions& kept, rt::Workspace& space) {
  return Resolver(space).resolve(program, kept);
}

}  // namespace interpretar::melon
