// A lambda takes its types from the arrow that is expected of it, or else from its own annotations.

#include <algorithm>

#include "support/visit.hpp"
#include "typecheck/pl/errors.hpp"
#include "typecheck/pl/printer.hpp"

namespace interpretar::pl::types {
namespace {

// The variables of the Alls around the expected arrow are in scope during this object's life.
class ExpectedArrow {
 public:
  ExpectedArrow(Checker& c, const Type* expected) : c_(c), outer_(c.scope) {
    if (expected == nullptr) return;
    const TypeList members = c.types.membersOf(expected);
    if (std::ranges::count_if(members, isFunction) != 1) return;
    const Type* type = *std::ranges::find_if(members, isFunction);
    for (; type->kind == Kind::All; type = c.types.unfold(type->parts.back())) {
      c.types.spend();
      for (const Type* variable : type->parts.first(type->parts.size() - 1))
        c.scope = c.types.arena.make<TypeScope>(variable->name, variable, c.scope);
    }
    if (type->kind == Kind::Arrow) arrow = type;
  }
  ExpectedArrow(const ExpectedArrow&) = delete;
  ExpectedArrow& operator=(const ExpectedArrow&) = delete;
  ~ExpectedArrow() { c_.scope = outer_; }

  const Type* arrow = nullptr;

 private:
  Checker& c_;
  const TypeScope* outer_;
};

std::size_t fixedCountOf(const Lambda& lambda) {
  return lambda.parameters.size() - (lambda.hasRest ? 1 : 0);
}

// `given` has the type of each parameter that has no annotation; for a rest parameter, of its
// items.
std::vector<const Type*> parameterTypesOf(Checker& c, const Lambda& lambda,
                                          const std::function<const Type*(std::size_t)>& given) {
  std::vector<const Type*> types;
  for (const Variable* parameter : lambda.parameters)
    types.push_back(parameter->type != nullptr ? c.read(parameter->type) : given(types.size()));
  return types;
}

const Type* arrowOf(Checker& c, const Lambda& lambda, TypeList parameters, const Type* result,
                    const Remembered* remembered = nullptr) {
  return c.types.arrow({parameters.first(fixedCountOf(lambda)),
                        lambda.hasRest ? parameters.back() : nullptr, result},
                       remembered);
}

std::vector<Local*> bindParameters(Checker& c, const Lambda& lambda, TypeList types,
                                   bool isInferred) {
  std::vector<Local*> locals;
  for (std::size_t i = 0; i < types.size(); ++i) {
    Binding& binding = c.bind(lambda.parameters[i],
                              i < fixedCountOf(lambda) ? types[i] : c.types.listOf(types[i]));
    if (isInferred && lambda.parameters[i]->type == nullptr) binding.bareIn = &lambda;
    if (i < fixedCountOf(lambda)) locals.push_back(&binding.local);
  }
  return locals;
}

Result checkResult(Checker& c, const Lambda& lambda, const Expected& expected) {
  if (lambda.result == nullptr) return check(c, lambda.body, expected);
  const Type* declared = c.read(lambda.result);
  const Result body =
      check(c, lambda.body, {declared, Expected::Reason::Result, lambda.name, lambda.result->span});
  require(c, declared, expected, lambda.body);
  return {declared, body.whenTrue, body.whenFalse};
}

void provePredicate(Checker& c, const Lambda& lambda, Local& parameter, const Result& body,
                    const Expected& claim) {
  const Narrowing::Branch passed(c.narrowing, c.narrowing.complete(body).whenTrue);
  if (!passed.isReachable() || c.narrowing.hasForgotten || c.fits(parameter.type, claim.type))
    return;
  Diagnostic error = typeError("type mismatch; mismatch in proposition", lambda.body->span,
                               formatted("when this is true, {} must be {}, but it may be {}",
                                         lambda.parameters[0]->name.symbol.text(),
                                         toText(claim.type), toText(parameter.type, false)));
  if (claim.annotation) error.notes.push_back({"the predicate is declared here", claim.annotation});
  fail(std::move(error));
}

void checkAgainst(Checker& c, const Lambda& lambda, Span span, const Expected& expected,
                  const Signature& wanted) {
  const std::size_t fixed = fixedCountOf(lambda);
  if (lambda.hasRest ? fixed > wanted.parameters.size()
                     : fixed != wanted.parameters.size() || wanted.rest != nullptr)
    refuseArity(lambda, span, expected, wanted);
  const auto given = [&](std::size_t i) {
    if (i < fixed) return wanted.parameters[i];
    return c.types.either(c.types.unionOf(wanted.parameters.subspan(fixed)),
                          wanted.rest != nullptr ? wanted.rest : c.types.nothing);
  };
  const std::vector<const Type*> types = parameterTypesOf(c, lambda, given);
  for (std::size_t i = 0; i < types.size(); ++i) {
    if (c.fits(given(i), types[i])) continue;
    Diagnostic error = typeError("type mismatch", lambda.parameters[i]->type->span,
                                 formatted("this parameter takes only {}, but will be given {}",
                                           toText(types[i]), toText(given(i))));
    if (expected.annotation)
      error.notes.push_back({"the function's type is declared here", expected.annotation});
    fail(std::move(error));
  }
  const std::vector<Local*> parameters = bindParameters(c, lambda, types, false);
  if (std::ranges::count(TypeList(types).first(fixed), c.types.nothing) > 0)
    return;  // it cannot be called
  const bool isOwn = expected.reason == Expected::Reason::Annotation;
  const Result body = checkResult(c, lambda,
                                  {wanted.result, Expected::Reason::Result,
                                   isOwn ? expected.owner : Symbol(), expected.annotation});
  if (wanted.predicate != nullptr && !parameters.empty())
    provePredicate(c, lambda, *parameters[0], body,
                   {wanted.predicate, expected.reason, {}, expected.annotation});
}

// The f of (lambda (x y) (f x y)), whose type pl takes for the lambda's own unless it is
// polymorphic.
const Expr* forwardedTo(const Lambda& lambda) {
  const auto* call = formOf<Apply>(lambda.body);
  const auto* callee = call != nullptr ? formOf<Reference>(call->function) : nullptr;
  if (callee == nullptr || lambda.hasRest || lambda.result != nullptr || lambda.parameters.empty())
    return nullptr;
  const auto isPassed = [&](const Variable* parameter, const Expr* argument) {
    const auto* name = formOf<Reference>(argument);
    return parameter->type == nullptr && parameter != callee->variable && name != nullptr &&
           name->variable == parameter;
  };
  return std::ranges::equal(lambda.parameters, call->arguments, isPassed) ? call->function
                                                                          : nullptr;
}

}  // namespace

Result checkLambda(Checker& c, const Lambda& lambda, Span span, const Expected& expected) {
  const ExpectedArrow wanted(c, expected.type);
  if (wanted.arrow != nullptr) {
    checkAgainst(c, lambda, span, expected, signatureOf(wanted.arrow));
    return {*std::ranges::find_if(c.types.membersOf(expected.type), isFunction)};
  }
  if (const Expr* callee = forwardedTo(lambda)) {
    const Type* type = check(c, callee).type;
    const auto takesThem = [&](const Type* it) {
      return it->kind == Kind::Arrow && signatureOf(it).takes(lambda.parameters.size());
    };
    if (type == c.types.lenient || std::ranges::any_of(overloadsOf(c.types, type), takesThem))
      return {type};
  }
  const bool isUnknown = expected.type != nullptr &&
                         (c.types.unfold(expected.type) == c.types.lenient ||
                          std::ranges::count_if(c.types.membersOf(expected.type), isFunction) > 1);
  const std::vector<const Type*> types = parameterTypesOf(
      c, lambda, [&](std::size_t /*index*/) { return isUnknown ? c.types.lenient : c.types.any; });
  const std::vector<Local*> parameters = bindParameters(c, lambda, types, true);
  const Result body = checkResult(c, lambda, {});
  return {arrowOf(
      c, lambda, types, body.type,
      c.types.arena.make<Remembered>(c.types.arena.keep(parameters), c.narrowing.complete(body)))};
}

const Type* declaredTypeOf(Checker& c, const Lambda& lambda) {
  if (lambda.result == nullptr) return nullptr;
  return arrowOf(c, lambda,
                 parameterTypesOf(c, lambda, [&](std::size_t /*index*/) { return c.types.any; }),
                 c.read(lambda.result));
}

}  // namespace interpretar::pl::types
