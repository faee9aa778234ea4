#include "typecheck/pl/builtin_rules.hpp"

#include <algorithm>

#include "typecheck/pl/numbers.hpp"

namespace interpretar::pl::types {
namespace {

using Outcome = std::optional<Result>;

std::vector<const Type*> typesOf(Arguments arguments) {
  std::vector<const Type*> types;
  for (const Result& argument : arguments) types.push_back(argument.type);
  return types;
}

bool hasLenientArgument(const BuiltInCall& it) {
  Types& types = it.logic.types;
  return std::ranges::any_of(
      it.arguments, [&](const Result& each) { return types.unfold(each.type) == types.lenient; });
}

Outcome arithmetic(const BuiltInCall& it) {
  if (hasLenientArgument(it)) return Result{it.logic.types.lenient};
  std::vector<Atoms> operands;
  for (const Result& argument : it.arguments)
    operands.push_back(it.logic.sets.classesOf(argument.type));
  if (operands.size() == 1) {
    if (const auto classes = classesOfResult(it.name, operands[0]))
      return Result{it.logic.types.atoms(*classes)};
  }
  if (operands.size() < 2 && it.name.size() == 1)
    operands.insert(operands.begin(), it.name == "+" || it.name == "-" ? atom::kZero : atom::kOne);
  Atoms classes = operands.empty() ? 0 : operands[0];
  for (std::size_t i = 1; i < operands.size(); ++i)
    classes = classesOfResult(it.name, classes, operands[i]).value_or(atom::kNumber);
  return Result{it.logic.types.atoms(classes)};
}

const Fact* compared(Logic& logic, std::string_view comparison, const Result& a, const Result& b,
                     bool outcome) {
  const auto [left, right] = classesCompared(comparison, logic.sets.classesOf(a.type),
                                             logic.sets.classesOf(b.type), outcome);
  return logic.narrowing.both(logic.narrowing.is(a, logic.types.atoms(left)),
                              logic.narrowing.is(b, logic.types.atoms(right)));
}

Outcome comparison(const BuiltInCall& it) {
  if (hasLenientArgument(it)) return it.result;
  Narrowing& facts = it.logic.narrowing;
  Result result{it.result.type, nullptr, facts.impossible};
  for (std::size_t i = 1; i < it.arguments.size(); ++i) {
    const auto when = [&](bool outcome) {
      return compared(it.logic, it.name, it.arguments[i - 1], it.arguments[i], outcome);
    };
    result.whenTrue = facts.both(result.whenTrue, when(true));
    result.whenFalse = facts.either(result.whenFalse, when(false));
  }
  return result;
}

Outcome sign(const BuiltInCall& it) {
  const std::array operands{it.arguments[0], Result{it.logic.types.atoms(atom::kZero)}};
  return comparison({it.logic,
                     it.name == "zero?"       ? "="
                     : it.name == "positive?" ? ">"
                                              : "<",
                     operands, nullptr, it.result});
}

Outcome parity(const BuiltInCall& it) {
  const auto isNot = [&](Atoms number) {
    return it.logic.narrowing.isNot(it.arguments[0], it.logic.types.atoms(number));
  };
  const bool isOdd = it.name == "odd?";
  return Result{it.result.type, isNot(isOdd ? atom::kZero : atom::kOne),
                isNot(isOdd ? atom::kOne : atom::kZero)};
}

Outcome rational(const BuiltInCall& it) {
  return Result{it.result.type,
                it.logic.narrowing.is(it.arguments[0], it.logic.types.atoms(atom::kNumber))};
}

Outcome negation(const BuiltInCall& it) {
  const Result operand = it.logic.narrowing.complete(it.arguments[0]);
  return Result{it.result.type, operand.whenFalse, operand.whenTrue};
}

Outcome equality(const BuiltInCall& it) {
  Narrowing& facts = it.logic.narrowing;
  Result result{it.result.type};
  for (const std::size_t side : {0, 1}) {
    const Result& subject = it.arguments[side];
    const Type* other = it.arguments[1 - side].type;
    const Fact* isSame = subject.path ? facts.is(subject, other) : nullptr;
    // pl sees that two things are never equal only if one is a constant.
    if (isSame != facts.impossible || it.logic.sets.hasOneValue(other))
      result.whenTrue = facts.both(result.whenTrue, isSame);
    if (subject.path && it.logic.sets.hasOneValue(other))
      result.whenFalse = facts.both(result.whenFalse, facts.isNot(subject, other));
    // Comparing a test with a boolean gives the same facts as the test itself.
    if (other == it.logic.types.falseType) {
      result.whenTrue = facts.both(result.whenTrue, subject.whenFalse);
      result.whenFalse = facts.both(result.whenFalse, subject.whenTrue);
    } else if (other == it.logic.types.atoms(atom::kTrue)) {
      result.whenTrue = facts.both(result.whenTrue, subject.whenTrue);
    }
  }
  return result;
}

// Only in a list of constants, such as '(a b).
Outcome membership(const BuiltInCall& it) {
  Logic& logic = it.logic;
  const Type* rest = it.arguments[1].type;
  const std::vector<const Type*> items = logic.sets.takeKnownItems(rest);
  const bool areConstants =
      rest == logic.types.null &&
      std::ranges::all_of(items, [&](const Type* item) { return logic.sets.hasOneValue(item); });
  if (it.arguments.size() > 2 || !areConstants || !it.arguments[0].path) return it.result;
  const Type* choices = logic.types.unionOf(items);
  return Result{it.result.type, logic.narrowing.is(it.arguments[0], choices),
                logic.narrowing.isNot(it.arguments[0], choices)};
}

// The letters of its c…r name.
std::string_view stepsOf(std::string_view selector) {
  constexpr auto kWords = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"first", "a"}, {"second", "ad"}, {"third", "add"}, {"fourth", "addd"}, {"rest", "d"}});
  for (const auto& [word, steps] : kWords) {
    if (word == selector) return steps;
  }
  const bool isPath = selector.size() > 2 && selector.front() == 'c' &&
                      selector.find_first_not_of("ad", 1) == selector.size() - 1;
  return isPath ? selector.substr(1, selector.size() - 2) : "";
}

Outcome selection(const BuiltInCall& it) {
  Result result = it.arguments[0];
  const std::string_view steps = stepsOf(it.name);
  for (std::size_t i = steps.size(); i-- > 0;) {
    if (!it.logic.fits(result.type, it.logic.types.anyList)) return std::nullopt;
    result = it.logic.narrowing.partOf(result, steps[i] == 'a' ? Part::Head : Part::Tail);
  }
  return result.type != it.logic.types.nothing ? result : it.result;  // a list may be too short
}

Outcome list(const BuiltInCall& it) {
  Types& types = it.logic.types;
  const std::vector<const Type*> items = typesOf(it.arguments);
  return Result{it.name == "list"
                    ? types.list(items, types.null)
                    : types.list(TypeList(items).first(items.size() - 1), items.back())};
}

Outcome reverse(const BuiltInCall& it) {
  const Type* rest = it.arguments[0].type;
  std::vector<const Type*> items = it.logic.sets.takeKnownItems(rest);
  std::ranges::reverse(items);
  return rest == it.logic.types.null ? Result{it.logic.types.list(items, rest)} : it.result;
}

Outcome filter(const BuiltInCall& it) {
  const Type* item =
      typeThatPasses(it.logic, it.arguments[0].type, it.logic.sets.itemOf(it.arguments[1].type));
  return Result{it.logic.types.listOf(item)};
}

Outcome andmap(const BuiltInCall& it) {
  if (it.arguments.size() > 2) return it.result;
  return Result{it.result.type,
                it.logic.narrowing.is(it.arguments[1], filter(it).value_or(it.result).type)};
}

// A list of unknown length is tried with none of its items, and with a few.
Outcome apply(const BuiltInCall& it) {
  constexpr int kMostTried = 3;
  Logic& logic = it.logic;
  const Type* rest = it.arguments.back().type;
  if (logic.types.unfold(rest) == logic.types.lenient) return Result{rest};
  if (!logic.fits(rest, logic.types.anyList)) return std::nullopt;
  std::vector<const Type*> arguments = typesOf(it.arguments.subspan(1, it.arguments.size() - 2));
  for (const Type* item : logic.sets.takeKnownItems(rest)) arguments.push_back(item);
  const Type* item = logic.sets.itemOf(rest);
  std::vector<const Type*> results;
  for (int more = 0; more <= (item != logic.types.nothing ? kMostTried : 0);
       ++more, arguments.push_back(item)) {
    results.push_back(typeOfCall(logic, it.arguments[0].type, arguments, it.expected));
    if (results.back() == nullptr) return std::nullopt;
  }
  return Result{logic.types.unionOf(results)};
}

Outcome identity(const BuiltInCall& it) { return it.arguments[0]; }

// It knows the type at each index.
Outcome vector(const BuiltInCall& it) {
  const Type* content = it.result.type->parts[0];
  std::vector<const Type*> parts{content};
  for (const Result& item : it.arguments)
    parts.push_back(it.logic.sets.intersect(it.logic.sets.widen(item.type), content));
  return Result{it.logic.types.make({.kind = Kind::Vector, .parts = parts})};
}

Outcome vectorRef(const BuiltInCall& it) {
  const Type* vector = it.logic.types.unfold(it.arguments[0].type);
  const Type* index = it.arguments[1].type;
  for (std::size_t i = 0; vector->kind == Kind::Vector && i + 1 < vector->parts.size(); ++i) {
    const bool isThis =
        i > 1 ? index->kind == Kind::Literal && index->name.text() == std::to_string(i)
              : index == it.logic.types.atoms(i == 0 ? atom::kZero : atom::kOne);
    if (isThis) return Result{vector->parts[i + 1]};
  }
  return it.result;
}

using Rule = Outcome (*)(const BuiltInCall&);

constexpr auto kRules = std::to_array<std::pair<std::string_view, Rule>>({
    {" + - * / min max quotient remainder modulo expt add1 sub1 abs floor ceiling truncate "
     "exact->inexact inexact->exact numerator denominator bitwise-not ",
     arithmetic},
    {" = < <= > >= ", comparison},
    {" zero? positive? negative? ", sign},
    {" even? odd? ", parity},
    {" rational? ", rational},
    {" not false? ", negation},
    {" eq? eqv? equal? symbol=? ", equality},
    {" member memq memv ", membership},
    {" list list* ", list},
    {" reverse ", reverse},
    {" filter ", filter},
    {" andmap ", andmap},
    {" apply ", apply},
    {" identity ", identity},
    {" vector ", vector},
    {" vector-ref ", vectorRef},
});

}  // namespace

std::optional<Result> applyRule(const BuiltInCall& call) {
  if (!stepsOf(call.name).empty()) return selection(call);
  const std::string spaced = ' ' + std::string(call.name) + ' ';
  for (const auto& [names, rule] : kRules) {
    if (names.find(spaced) != std::string_view::npos) return rule(call);
  }
  return call.result;
}

}  // namespace interpretar::pl::types
