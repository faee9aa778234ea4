#include "eval/flang/errors.hpp"

#include "eval/flang/printer.hpp"
#include "support/spelling.hpp"

namespace interpretar::flang {
namespace {

[[noreturn]] void failWrongKind(std::string_view user, std::string_view wanted, rt::Value found,
                                Span span) {
  fail({ErrorKind::Runtime, formatted("{} expects {}, got: {}", user, wanted, showBriefly(found)),
        span, formatted("this is not {}", wanted)});
}

}  // namespace

void failNotANumber(rt::Value found, Span span) {
  failWrongKind("arith-op:", "a number", found, span);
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

void failUnbound(Name name, Model model, rules::Environment env) {
  Diagnostic error = model == Model::Subst ? freeIdentifier(name) : noBinding(name);
  fail(error.hint(spellingHint(name.symbol, env.names())));
}

void CaptureWarning::give(Span identifier, Name binder) {
  wasGiven_ = true;
  output_.report(
      {ErrorKind::Runtime,
       formatted("warning: substitution captured the free identifier {}", binder.symbol.text()),
       identifier,
       "it is free here",
       {{"but it was put under this binding", binder.span}}});
}

}  // namespace interpretar::flang
