#include "eval/flang/errors.hpp"

#include "eval/flang/printer.hpp"
#include "eval/racket/number.hpp"

namespace interpretar::flang {
namespace {

[[noreturn]] void failWrongKind(std::string_view user, std::string_view wanted, rt::Value found,
                                Span span) {
  fail({ErrorKind::Runtime, formatted("{} expects {}, got: {}", user, wanted, showBriefly(found)),
        span, formatted("this is not {}", wanted)});
}

}  // namespace

rt::Value calculate(Operator op, rt::Value left, rt::Value right, const rt::Site& site) {
  if (!racket::isNumber(left)) failWrongKind("arith-op:", "a number", left, site.left);
  if (!racket::isNumber(right)) failWrongKind("arith-op:", "a number", right, site.right);
  currentPlace = site.whole;
  switch (op) {
    case Operator::Add: return racket::number::add(left, right);
    case Operator::Subtract: return racket::number::subtract(left, right);
    case Operator::Multiply: return racket::number::multiply(left, right);
    case Operator::Divide: return racket::number::divide(left, right);
  }
  __builtin_unreachable();
}

void failNotAFunction(rt::Value found, Span span) {
  failWrongKind("eval: `call'", "a function", found, span);
}

void failNotAPair(Part part, rt::Value found, Span span) {
  failWrongKind(formatted("{}:", nameOf(part)), "a pair", found, span);
}

Diagnostic noBinding(Name name) {
  return {ErrorKind::Unbound, formatted("lookup: no binding for {}", name.symbol.text()), name.span,
          "no with or fun binds this name here"};
}

Diagnostic freeIdentifier(Name name) {
  return {ErrorKind::Unbound, formatted("eval: free identifier: {}", name.symbol.text()), name.span,
          "nothing was substituted for this name"};
}

}  // namespace interpretar::flang
