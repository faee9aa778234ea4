// Each expression is checked against the type that is expected of it, or else its type is inferred.

#include "support/visit.hpp"
#include "typecheck/pl/errors.hpp"
#include "typecheck/pl/literals.hpp"

namespace interpretar::pl::types {
namespace {

struct Visitor {
  Checker& c;
  const Expr* expr;
  const Expected& expected;

  // For the forms that do not pass the expected type on.
  Result checked(Result result) {
    require(c, result.type, expected, expr);
    return result;
  }

  Result operator()(const Quote& it, Span /*at*/) {
    return checked({typeOfDatum(c.types, it.datum)});
  }
  Result operator()(const Void& /*it*/, Span /*at*/) { return checked({c.types.voidType}); }
  Result operator()(const BuiltIn& it, Span /*at*/) {
    return checked({c.builtIns.find(Symbol(it.name))});
  }
  Result operator()(const Define& /*it*/, Span /*at*/) {
    return {c.types.voidType};
  }  // its body checks it
  Result operator()(const Unchecked& /*it*/, Span /*at*/) { return {c.types.voidType}; }
  Result operator()(const Lambda& it, Span at) { return checked(checkLambda(c, it, at, expected)); }
  Result operator()(const Apply& it, Span at) { return checkApply(c, it, at, expected); }
  Result operator()(const Let& it, Span /*at*/) { return checkLet(c, it, expected); }
  Result operator()(const Body& it, Span /*at*/) { return checkBody(c, it, expected); }
  Result operator()(const Match& it, Span /*at*/) { return checkMatch(c, it, expected); }

  Result operator()(const Reference& it, Span at) {
    if (Binding* binding = c.find(it)) return checked(c.narrowing.read(localOf(c, *binding, at)));
    const Type* builtIn = c.builtIns.find(it.name);
    return checked({builtIn != nullptr ? builtIn : c.types.lenient});
  }

  Result operator()(const Assign& it, Span /*at*/) {
    Binding& target = *c.find(it.target);
    const Expected held{localOf(c, target, it.targetSpan).type, Expected::Reason::Annotation,
                        target.name.symbol, target.annotation.value_or(target.name.span)};
    const bool needsGuidance =
        formOf<Quote>(it.value) == nullptr && formOf<Reference>(it.value) == nullptr;
    const Type* value = check(c, it.value, needsGuidance ? held : Expected()).type;
    require(c, value, held, expr, "type mismatch; mutation only allowed with compatible types");
    return checked({c.types.voidType});
  }

  Result operator()(const If& it, Span /*at*/) {
    const Result test = c.narrowing.complete(check(c, it.condition));
    Branches branches(c);
    branches.add(test.whenTrue, [&] { return check(c, it.then, expected); });
    branches.add(test.whenFalse, [&] { return check(c, it.otherwise, expected); });
    if (expected.type != nullptr) branches.widenIfHuge(expected.type);
    return branches.result();
  }

  Result operator()(const Or& it, Span /*at*/) {
    const Result first = c.narrowing.complete(check(c, it.first));
    Branches branches(c);
    branches.add(first.whenTrue, [&] {
      const Type* type = c.sets.subtract(first.type, c.types.falseType);
      require(c, type, expected, it.first);
      return Result{type, nullptr, c.narrowing.impossible};
    });
    branches.add(first.whenFalse, [&] { return check(c, it.second, expected); });
    return branches.result();
  }

  Result operator()(const Begin0& it, Span /*at*/) {
    const Result first = check(c, it.steps.front(), expected);
    for (const Expr* step : it.steps.subspan(1))
      check(c, step, {c.types.voidType, Expected::Reason::Statement});
    return {first.type};
  }

  Result operator()(const Ascription& it, Span /*at*/) {
    const Type* type = c.read(it.type);
    const Result inner = c.narrowing.complete(
        check(c, it.expr, {type, Expected::Reason::Annotation, {}, it.type->span}));
    return checked({type, inner.whenTrue, inner.whenFalse});
  }

  Result operator()(const Instantiation& it, Span /*at*/) {
    const Type* function = check(c, it.expr).type;
    std::vector<const Type*> arguments;
    for (const Datum* type : it.types) arguments.push_back(c.read(type));
    return checked({instantiate(c.types, function, arguments)});
  }
};

}  // namespace

Binding& Checker::bind(const Variable* variable, const Type* type) {
  Binding& binding = locals[variable] = {variable->name, {type, nullptr, variable->isAssigned}};
  if (variable->type != nullptr) binding.annotation = variable->type->span;
  return binding;
}

Binding* Checker::find(const Reference& name) {
  if (name.variable != nullptr) return &locals.at(name.variable);
  const auto found = globals.find(name.name);
  return found != globals.end() ? &found->second : nullptr;
}

Result check(Checker& c, const Expr* expr, const Expected& expected) {
  Visitor visitor{c, expr, expected};
  c.types.allowForExpression();
  if (expr->inTemplate == Span()) return visitNode(visitor, expr);
  try {
    return visitNode(visitor, expr);
  } catch (Failure& failure) {
    blameTemplate(failure.diagnostic, *expr);
    throw;
  }
}

Result checkLet(Checker& c, const Let& let, const Expected& expected) {
  const Fact* learnt = nullptr;
  for (std::size_t i = 0; i < let.values.size(); ++i) {
    const Variable* variable = let.variables[i];
    const Type* declared = variable->type != nullptr ? c.read(variable->type) : nullptr;
    const Result value =
        check(c, let.values[i],
              declared == nullptr ? Expected()
                                  : Expected{declared, Expected::Reason::Annotation,
                                             variable->name.symbol, variable->type->span});
    if (value.type == c.types.nothing) return value;
    Local& local = c.bind(variable, declared != nullptr    ? declared
                                    : variable->isAssigned ? c.sets.widen(value.type)
                                                           : value.type)
                       .local;
    if (declared == nullptr) local.value = value;
    learnt = c.narrowing.both(learnt, c.narrowing.afterwards(value));
  }
  Branches body(c);
  body.add(learnt, [&] { return check(c, let.body, expected); });
  return body.result();
}

void Branches::widenIfHuge(const Type* expected) {
  constexpr std::size_t kLargestJoin = 1000;
  const auto isHuge = [&](const Type* it) { return c_.types.membersOf(it).size() > kLargestJoin; };
  const auto fits = [&](const Type* it) { return c_.subtyping.fits(it, expected); };
  if (std::ranges::any_of(types_, isHuge) && std::ranges::all_of(types_, fits)) types_ = {expected};
}

void Branches::add(const Fact* entry, const std::function<Result()>& checkIt) {
  Narrowing& facts = c_.narrowing;
  const Narrowing::Branch branch(facts, entry);
  if (!branch.isReachable()) return;
  const Result result = facts.complete(checkIt());
  types_.push_back(result.type);
  mayFail_ = mayFail_ || result.mayFail || result.type == c_.types.nothing;
  whenTrue_ = facts.either(whenTrue_, facts.both(entry, result.whenTrue));
  whenFalse_ = facts.either(whenFalse_, facts.both(entry, result.whenFalse));
}

}  // namespace interpretar::pl::types
