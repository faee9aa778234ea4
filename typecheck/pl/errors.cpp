#include "typecheck/pl/errors.hpp"

#include <algorithm>

#include "support/visit.hpp"
#include "typecheck/pl/printer.hpp"

namespace interpretar::pl::types {
namespace {

using Hint = std::optional<std::string>;

const Binding* bindingOf(Checker& c, const Expr* expr) {
  const auto* name = formOf<Reference>(expr);
  return name != nullptr ? c.find(*name) : nullptr;
}

// A literal type is worth showing only if literals of its kind are expected.
std::string describeFound(Checker& c, const Type* found, const Type* wanted) {
  const std::string general = toText(found, false);
  const bool namesValues = toText(c.types.unfold(wanted)) != toText(c.types.unfold(wanted), false);
  return namesValues || general == toText(wanted) ? toText(found) : general;
}

Hint hintForBareParameter(const Binding& parameter, const Type* wanted) {
  const std::string_view name = parameter.name.symbol.text();
  const std::string_view function = parameter.bareIn->name.text();
  return formatted(
      "{} has no annotation, so it is Any; write [{} : {}]{}", name, name, toText(wanted),
      function.empty() ? ", also in a lambda that is given to map, filter or foldl"
                       : formatted(", or put (: {} : … -> …) before the definition", function));
}

Hint hintForNumber(Checker& c, const Type* found, const Type* wanted) {
  using namespace atom;
  const Atoms allowed = c.sets.classesOf(wanted);
  if (!c.fits(found, c.types.atoms(kNumber))) return std::nullopt;
  if (allowed == (kNumber & ~kNegative))
    return "it may be negative; use abs, or rule out (< x 0) with a test";
  if (allowed != kInteger && allowed != kNatural && allowed != (kOne | kAboveOne))
    return std::nullopt;
  if (!c.fits(found, c.types.atoms(kInteger)))
    return formatted(
        "a Number may be a fraction or a float; declare it {}, test it with integer?, or use round "
        "or quotient",
        allowed == kInteger ? "Integer" : "Natural");
  return allowed == kNatural ? "it may be negative; (- n 1) is a Natural only once a test has "
                               "shown that n is not 0, and any other difference is an Integer"
                             : "it may be 0 or less; rule that out with a test";
}

Hint hintFor(Checker& c, const Type* found, const Expected& expected, const Expr* expr) {
  const Type* wanted = expected.type;
  if (const auto* missing = formOf<Void>(expr)) {
    return missing->word == "cond" || missing->word == "case"
               ? formatted("a {} gives Void when no clause applies; add an [else …] clause",
                           missing->word)
               : formatted("a {} gives Void when its body does not run; use if", missing->word);
  }
  if (expected.reason == Expected::Reason::Statement)
    return "only the last expression of a body gives a value; the others must be Void. Are some "
           "brackets missing?";
  const Binding* binding = bindingOf(c, expr);
  if (binding != nullptr && binding->bareIn != nullptr)
    return hintForBareParameter(*binding, wanted);
  if (auto hint = hintForNumber(c, found, wanted)) return hint;
  if (const Type* result = typeOfCall(c, found, {}, nullptr);
      result != nullptr && c.fits(result, wanted))
    return "this is a function; put it in brackets to call it";
  if (found != c.types.any && c.sets.intersect(found, wanted) != c.types.nothing &&
      c.types.unfold(found)->kind != Kind::List) {
    const Type* rest = c.sets.subtract(found, wanted);
    if (rest != found)
      return formatted("it may be {}; rule that out with a test first", toText(rest, false));
  }
  return std::nullopt;
}

void explain(Diagnostic& error, const Expected& expected) {
  if (!expected.annotation) return;
  const std::string_view owner = expected.owner.empty() ? "the function" : expected.owner.text();
  error.notes.push_back({expected.reason == Expected::Reason::Result
                             ? formatted("the result of {} is declared here", owner)
                         : expected.reason == Expected::Reason::Argument
                             ? formatted("what {} takes is declared here", owner)
                             : "the expected type is declared here",
                         expected.annotation});
}

void showCallee(Checker& c, Diagnostic& error, const Apply& apply, const Type* function) {
  const std::string_view name = calleeOf(apply).empty() ? "the function" : calleeOf(apply).text();
  if (const auto annotation = annotationOfCallee(c, apply)) {
    error.notes.push_back({formatted("the type of {} is declared here", name), annotation});
    return;
  }
  const TypeList overloads = overloadsOf(c.types, function);
  const auto fitting =
      std::find_if(overloads.rbegin(), overloads.rend(), [&](const Type* overload) {
        const Type* arrow = arrowOf(c.types, overload);
        return arrow != nullptr && signatureOf(arrow).takes(apply.arguments.size());
      });
  if (name != "apply")
    error.hint(formatted("{} has the type {}", name,
                         toText(fitting != overloads.rend() ? *fitting : function)));
}

Hint hintForCall(Checker& c, const FailedCall& call) {
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    const Expr* argument = call.apply.arguments[i];
    const auto* name = formOf<Reference>(argument);
    const Binding* binding = bindingOf(c, argument);
    if (binding != nullptr && binding->bareIn != nullptr)
      return formatted("{0} has no annotation, so it is Any; write [{0} : Type]",
                       binding->name.symbol.text());
    if (isPolymorphic(c.types, call.arguments[i].type) && calleeOf(call.apply).text() != "apply") {
      return formatted(
          "a polymorphic function cannot be given to another; write (inst {} Type …), or a lambda "
          "with typed parameters that calls it",
          name != nullptr ? name->name.text() : "f");
    }
  }
  const std::string_view callee = calleeOf(call.apply).text();
  if (callee == "cons") return "in pl the second argument of cons must be a list";
  if (callee == "apply")
    return "the last argument must be a list, and one of unknown length needs a function of any "
           "number of arguments";
  return std::nullopt;
}

}  // namespace

void require(Checker& c, const Type* type, const Expected& expected, const Expr* expr,
             std::string_view headline) {
  if (expected.type == nullptr || c.fits(type, expected.type)) return;
  const bool isBuiltInsArgument = expected.reason == Expected::Reason::Argument &&
                                  !expected.annotation && !expected.owner.empty();
  Diagnostic error =
      typeError(headline, expr->span,
                formatted("{}{} {}, found {}", isBuiltInsArgument ? expected.owner.text() : "",
                          isBuiltInsArgument ? " expects" : "expected", toText(expected.type),
                          describeFound(c, type, expected.type)));
  explain(error, expected);
  fail(error.hint(hintFor(c, type, expected, expr)));
}

void refuseCall(Checker& c, const FailedCall& call) {
  const Type* function = c.types.unfold(call.function);
  const TypeList members = c.types.membersOf(function);
  const Expr* callee = call.apply.function;
  if (!std::ranges::all_of(members, isFunction)) {
    const std::string type = toText(call.function, false);
    Diagnostic error = typeError(
        formatted("Cannot apply expression of type {}, since it is not a function type", type),
        call.span, formatted("expected a function, found {}", type));
    const Binding* binding = bindingOf(c, callee);
    fail(error.hint(
        binding != nullptr && binding->bareIn != nullptr
            ? formatted("{} has no annotation, so it is Any", binding->name.symbol.text())
        : call.arguments.empty() ? Hint("brackets mean a call; remove them")
                                 : std::nullopt));
  }
  if (function->kind == Kind::AnyFunction) {
    fail(typeError("cannot apply a function with unknown arity;", call.span,
                   "a Function can be passed on, but not called")
             .hint("give it a type with an arrow, such as (Number -> Number)"));
  }
  std::string found;
  for (const Result& argument :
       call.arguments.first(std::min<std::size_t>(call.arguments.size(), 8)))
    found += (found.empty() ? "" : " and ") + toText(argument.type, false);
  const std::string headline =
      calleeOf(call.apply).text() == "apply" ? "Bad arguments to function in `apply':"
      : isPolymorphic(c.types, function)     ? polymorphicHeadline(call.apply)
                                         : "No function domains matched in function application:";
  Diagnostic error = typeError(headline, call.span, "it cannot take " + found);
  showCallee(c, error, call.apply, function);
  fail(error.hint(hintForCall(c, call)));
}

void refuseCount(Checker& c, const Apply& apply, Span span, const Type* function) {
  const Signature it = signatureOf(arrowOf(c.types, overloadsOf(c.types, function).back()));
  Diagnostic error =
      typeError("could not apply function; wrong number of arguments provided", span,
                formatted("expected {}{}, found {}", it.rest != nullptr ? "at least " : "",
                          counted(it.parameters.size(), "argument"), apply.arguments.size()));
  showCallee(c, error, apply, function);
  fail(std::move(error));
}

void refuseArity(const Lambda& lambda, Span span, const Expected& expected,
                 const Signature& wanted) {
  Diagnostic error = typeError(
      formatted("Expected a function of type {}, but got a function with the wrong arity",
                toText(expected.type)),
      span,
      formatted("expected {}{}, found {}{}", counted(wanted.parameters.size(), "parameter"),
                wanted.rest != nullptr ? " and a rest parameter" : "",
                lambda.parameters.size() - (lambda.hasRest ? 1 : 0),
                lambda.hasRest ? " and a rest parameter" : ""));
  explain(error, expected);
  fail(std::move(error));
}

void refuseRecursion(const Binding& binding, Span use) {
  const std::string_view name = binding.name.symbol.text();
  Diagnostic error = typeError(
      binding.isTopLevel
          ? "missing type for identifier;"
          : "insufficient type information to typecheck. please add more type annotations",
      binding.isTopLevel ? use : binding.name.span,
      formatted("the type of {} is needed to work out that same type", name));
  error.notes.push_back(
      {binding.isTopLevel ? "it is defined here, with no annotation" : "it is used here",
       binding.isTopLevel ? binding.name.span : use});
  fail(error.hint(formatted(
      "a recursive function needs its type written down: (: {} : Type … -> Type)", name)));
}

void blameTemplate(Diagnostic& error, const Expr& expr) {
  if (error.kind != ErrorKind::Type || error.span != expr.span || expr.inTemplate == expr.span)
    return;
  error.notes.insert(error.notes.begin(),
                     {"in this use of the macro", std::exchange(error.span, expr.inTemplate)});
}

Symbol calleeOf(const Apply& apply) {
  const auto* instance = formOf<Instantiation>(apply.function);
  const auto* name = formOf<Reference>(instance != nullptr ? instance->expr : apply.function);
  return name != nullptr ? name->name : Symbol();
}

std::optional<Span> annotationOfCallee(Checker& c, const Apply& apply) {
  const Binding* binding = bindingOf(c, apply.function);
  return binding != nullptr ? binding->annotation : std::nullopt;
}

std::string polymorphicHeadline(const Apply& apply) {
  const Symbol name = calleeOf(apply);
  return formatted("Polymorphic function {}could not be applied to arguments:",
                   name.empty() ? "" : formatted("`{}' ", name.text()));
}

}  // namespace interpretar::pl::types
