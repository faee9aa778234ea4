// A call: which type each argument is checked against, and where an error is placed.

#include <algorithm>

#include "support/visit.hpp"
#include "typecheck/pl/errors.hpp"

namespace interpretar::pl::types {
namespace {

// The signatures that the function has for so many arguments.
struct Candidates {
  Candidates(Types& types, const Type* function, std::size_t count) {
    const TypeList overloads = overloadsOf(types, function);
    isWrongCount = !overloads.empty();
    for (const Type* overload : overloads) {
      const Type* arrow = arrowOf(types, overload);
      if (arrow != nullptr && !signatureOf(arrow).takes(count)) continue;
      isWrongCount = false;
      areSeveral = last.has_value();
      last = arrow == overload ? std::optional(signatureOf(arrow)) : std::nullopt;
    }
  }

  std::optional<Signature> last;  // unless it is polymorphic
  bool areSeveral = false;
  bool isWrongCount;
};

// What is expected of a `list` is expected of its items, if it has one shape of that length.
std::vector<const Type*> itemsExpected(Checker& c, const Type* expected, std::size_t count) {
  if (expected == nullptr || expected == c.types.any) return {};
  const Type* list =
      c.sets.intersect(expected, c.types.list(std::vector(count, c.types.any), c.types.null));
  return list != c.types.lenient ? c.sets.takeKnownItems(list) : std::vector(count, list);
}

// A cons around this many others is as good as a literal, whose items keep their own types. Joining
// them anew at each step would take quadratic time.
bool isInLongChain(const Apply& apply) {
  constexpr int kLong = 32;
  const Apply* link = &apply;
  for (int i = 0; i < kLong; ++i, link = formOf<Apply>(link->arguments[1])) {
    if (link == nullptr || calleeOf(*link).text() != "cons" || link->arguments.size() != 2)
      return false;
  }
  return true;
}

// A cons that a quasiquote builds counts as a literal too.
std::optional<Result> checkLiteralCons(Checker& c, const Apply& apply) {
  const auto* builtIn = formOf<BuiltIn>(apply.function);
  const auto* name = formOf<Reference>(apply.function);
  const bool isLiteral = builtIn != nullptr
                             ? builtIn->name == "cons"
                             : name != nullptr && c.find(*name) == nullptr && isInLongChain(apply);
  if (!isLiteral) return std::nullopt;
  const Type* head = check(c, apply.arguments[0]).type;
  return Result{c.types.pair(head, check(c, apply.arguments[1]).type)};
}

std::vector<Result> checkArguments(Checker& c, const Apply& apply, Span span, const Type* function,
                                   const Expected& expected) {
  const std::size_t count = apply.arguments.size();
  const Candidates candidates(c.types, function, count);
  if (candidates.isWrongCount) refuseCount(c, apply, span, function);
  const bool isBuiltIn = function->kind == Kind::BuiltIn;
  const std::vector<const Type*> items = isBuiltIn && function->name.text() == "list"
                                             ? itemsExpected(c, expected.type, count)
                                             : std::vector<const Type*>();
  Expected ofArgument{nullptr, Expected::Reason::Argument, calleeOf(apply),
                      annotationOfCallee(c, apply)};
  std::vector<Result> arguments;
  for (const Expr* argument : apply.arguments) {
    const std::size_t i = arguments.size();
    // The last overload of a built-in is its widest. For other functions, only a lambda argument
    // needs an expected type.
    const bool hasExpectedType = candidates.last && (isBuiltIn || !candidates.areSeveral ||
                                                     formOf<Lambda>(argument) != nullptr);
    ofArgument.type = hasExpectedType               ? candidates.last->parameter(i)
                      : function == c.types.lenient ? function
                                                    : nullptr;
    arguments.push_back(check(
        c, argument,
        i < items.size() ? Expected{items[i], expected.reason, expected.owner, expected.annotation}
                         : ofArgument));
  }
  return arguments;
}

// If the function's type is a union, an argument may not fit one of its members.
void blameArgument(Checker& c, const Apply& apply, const Type* function, Arguments arguments) {
  for (const Type* member : c.types.membersOf(function)) {
    if (member->kind != Kind::Arrow || !signatureOf(member).takes(arguments.size())) continue;
    for (std::size_t i = 0; i < arguments.size(); ++i)
      require(c, arguments[i].type, {signatureOf(member).parameter(i), Expected::Reason::Argument},
              apply.arguments[i]);
  }
}

}  // namespace

Result checkApply(Checker& c, const Apply& apply, Span span, const Expected& expected) {
  const auto* lambda = formOf<Lambda>(apply.function);
  if (lambda != nullptr && !lambda->hasRest && lambda->result == nullptr &&
      lambda->parameters.size() == apply.arguments.size())
    return checkLet(c, {lambda->parameters, apply.arguments, lambda->body}, expected);

  const Expr whole{span, apply};
  std::optional<Result> result = checkLiteralCons(c, apply);
  bool isInferred = false;
  if (!result) {
    const Type* function = check(c, apply.function).type;
    const std::vector<Result> arguments =
        checkArguments(c, apply, span, c.types.unfold(function), expected);
    result = call(c, function, arguments, expected.type);
    if (!result) {
      blameArgument(c, apply, function, arguments);
      refuseCall(c, {apply, span, function, arguments});
    }
    isInferred = isPolymorphic(c.types, function) && calleeOf(apply).text() != "list";
  }
  if (expected.type != nullptr && !c.fits(result->type, expected.type))
    require(c, result->type, expected, &whole,
            isInferred ? polymorphicHeadline(apply) : "type mismatch");
  return *result;
}

}  // namespace interpretar::pl::types
