#include "eval/fr/errors.hpp"

namespace interpretar::fr {

Diagnostic undefinedVariable(Name name) {
  return {ErrorKind::Unbound, "valof: undefined variable " + quotedName(name.symbol), name.span,
          "nothing binds this name here"};
}

Diagnostic wrongType(std::string_view word, Span span, std::string label) {
  return {ErrorKind::Runtime, formatted("{}: wrong type argument", word), span, std::move(label)};
}

void refuseOperands(const Culprit& culprit, Value first, Value second) {
  const Construct construct = culprit.construct;
  if (culprit.handlers != nullptr) {
    const bool wantsPart = construct == Construct::Left || construct == Construct::Right;
    culprit.handlers->trigger(makeException(
        signatureOf(construct, Edition::Of2021).word,
        wantsPart && is(Construct::Empty, first) ? "empty sequence" : "wrong argument type"));
  }
  fail(wrongType(
      nameOf(construct), culprit.span,
      "it got " + showBriefly(first, Edition::Of2019) +
          (second != rt::kUnassigned ? " and " + showBriefly(second, Edition::Of2019) : "")));
}

void refuseArity(const Culprit& culprit, std::size_t expected, std::size_t given) {
  if (culprit.handlers != nullptr)
    culprit.handlers->trigger(makeException("call", "arity mismatch"));
  fail({ErrorKind::Runtime, "call: arity mismatch", culprit.span,
        formatted("the callee takes {}, not {}", counted(expected, "argument"), given)});
}

}  // namespace interpretar::fr
