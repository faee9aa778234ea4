#include "typecheck/pl/calls.hpp"

#include <algorithm>

#include "typecheck/pl/builtin_rules.hpp"
#include "typecheck/pl/polymorphism.hpp"

namespace interpretar::pl::types {
namespace {

std::optional<Result> callArrow(Logic& logic, const Type* arrow, Arguments arguments) {
  const Signature it = signatureOf(arrow);
  if (!it.takes(arguments.size())) return std::nullopt;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (!logic.fits(arguments[i].type, it.parameter(i))) return std::nullopt;
  }
  if (arrow->remembered != nullptr) {
    Result result = logic.narrowing.recall(*arrow->remembered, arguments);
    if (result.type == arrow->remembered->body.type)
      result.type = it.result;  // its variables may have been replaced
    return result;
  }
  if (it.predicate == nullptr) return Result{it.result};
  return Result{it.result, logic.narrowing.is(arguments[0], it.predicate),
                logic.narrowing.isNot(arguments[0], it.predicate)};
}

std::optional<Result> callEach(Logic& logic, TypeList functions, Arguments arguments,
                               const Type* expected) {
  std::vector<const Type*> results;
  for (const Type* function : functions) {
    const auto result = call(logic, function, arguments, expected);
    if (!result) return std::nullopt;
    results.push_back(result->type);
  }
  return Result{logic.types.unionOf(results)};
}

}  // namespace

Logic::Logic()
    : subtyping(types, std::bind_front(typeOfCall, std::ref(*this))),
      sets(types, subtyping),
      narrowing(types, sets) {}

std::optional<Result> call(Logic& logic, const Type* function, Arguments arguments,
                           const Type* expected) {
  Types& types = logic.types;
  types.spend();
  function = types.unfold(function);
  if (function == types.lenient || function == types.nothing) return Result{function};
  if (function->kind == Kind::Arrow) return callArrow(logic, function, arguments);
  if (function->kind == Kind::Union) return callEach(logic, function->parts, arguments, expected);
  if (function->kind == Kind::All) return callPolymorphic(logic, function, arguments, expected);
  if (function->kind == Kind::BuiltIn) {
    const auto result = call(logic, function->parts[0], arguments, expected);
    return result ? applyRule({logic, function->name.text(), arguments, expected, *result})
                  : result;
  }
  if (function->kind != Kind::Overloads && function->kind != Kind::Both) return std::nullopt;
  for (const Type* overload : function->parts) {
    if (const auto result = call(logic, overload, arguments, expected)) return result;
  }
  return std::nullopt;
}

const Type* typeOfCall(Logic& logic, const Type* function, TypeList arguments,
                       const Type* expected) {
  std::vector<Result> results;
  for (const Type* argument : arguments) results.push_back({argument});
  const auto result = call(logic, function, results, expected);
  return result ? result->type : nullptr;
}

const Type* typeThatPasses(Logic& logic, const Type* predicate, const Type* type) {
  Local& variable = *logic.types.arena.make<Local>(type);
  const auto test = call(logic, predicate, std::array{logic.narrowing.read(variable)}, nullptr);
  if (!test) return type;
  const Narrowing::Branch passed(logic.narrowing, logic.narrowing.complete(*test).whenTrue);
  return passed.isReachable() ? variable.type : logic.types.nothing;
}

TypeList overloadsOf(Types& types, const Type* function) {
  function = types.unfold(function);
  if (function->kind == Kind::BuiltIn) function = function->parts[0];
  if (function->kind == Kind::Overloads) return function->parts;
  return function->kind == Kind::Arrow || function->kind == Kind::All ? types.membersOf(function)
                                                                      : TypeList();
}

const Type* arrowOf(Types& types, const Type* overload) {
  while (overload->kind == Kind::All) {
    types.spend();
    overload = types.unfold(overload->parts.back());
  }
  return overload->kind == Kind::Arrow ? overload : nullptr;
}

bool isPolymorphic(Types& types, const Type* function) {
  return std::ranges::any_of(overloadsOf(types, function),
                             [](const Type* it) { return it->kind == Kind::All; });
}

const Type* instantiate(Types& types, const Type* function, TypeList arguments) {
  const bool isBuiltIn = types.unfold(function)->kind == Kind::BuiltIn;
  std::size_t mostVariables = 0;
  std::vector<const Type*> overloads;
  for (const Type* overload : overloadsOf(types, function)) {
    if (overload->kind == Kind::All) {
      const TypeList variables = overload->parts.first(overload->parts.size() - 1);
      std::vector<const Type*> values(arguments.begin(), arguments.end());
      mostVariables = std::max(mostVariables, variables.size());
      values.resize(variables.size(), types.any);
      overload = types.substitute(overload->parts.back(), variables, values);
    }
    overloads.push_back(overload);
  }
  // pl may know more variables than our table has.
  if (overloads.empty() || (isBuiltIn && arguments.size() > mostVariables)) return types.lenient;
  return overloads.size() == 1 ? overloads[0]
                               : types.make({.kind = Kind::Overloads, .parts = overloads});
}

}  // namespace interpretar::pl::types
