#include "eval/fr/errors.hpp"

namespace interpretar::fr {

Diagnostic undefinedVariable(Name name) {
  return {ErrorKind::Unbound, "valof: undefined variable " + quotedName(name.symbol), name.span,
          "nothing binds this name here"};
}

Diagnostic wrongType(std::string_view word, Span span, std::string label) {
  return {ErrorKind::Runtime, formatted("{}: wrong type argument", word), span, std::move(label)};
}

void failWrongType(Construct construct, Span span, Value first, Value second) {
  fail(wrongType(nameOf(construct), span,
                 "it got " + showBriefly(first) +
                     (second != rt::kUnassigned ? " and " + showBriefly(second) : "")));
}

void failArity(Span span, std::size_t expected, std::size_t given) {
  fail({ErrorKind::Runtime, "call: arity mismatch", span,
        formatted("the callee takes {}, not {}", counted(expected, "argument"), given)});
}

}  // namespace interpretar::fr
