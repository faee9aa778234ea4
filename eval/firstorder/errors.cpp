#include "eval/firstorder/errors.hpp"

#include "support/spelling.hpp"

namespace interpretar::firstorder {

Diagnostic unboundVariable(Name name) {
  return {ErrorKind::Unbound, formatted("Runtime error: unbound variable {}", name.symbol.text()),
          name.span, "this is not a parameter, and no let binds it"};
}

void failUnbound(Name name, rules::Environment env) {
  fail(unboundVariable(name).hint(spellingHint(name.symbol, env.names())));
}

Diagnostic wrongCall(const Call& call, Span span, std::span<const Definition> definitions) {
  const Symbol name = call.function.symbol;
  std::vector<Symbol> names;
  for (const Definition& definition : definitions) {
    names.push_back(definition.name.symbol);
    if (definition.name.symbol != name) continue;
    return {ErrorKind::Runtime,
            formatted("Runtime error: {} expects {}, got {}", name.text(),
                      counted(definition.parameters.size(), "argument"), call.arguments.size()),
            span,
            "in this call",
            {{"it is defined here", definition.span}}};
  }
  return Diagnostic{ErrorKind::Unbound,
                    formatted("Runtime error: undefined function {}", name.text()),
                    call.function.span, "the program defines no such function"}
      .hint(spellingHint(name, names));
}

void failWrongCall(const Call& call, Span span, std::span<const Definition> definitions) {
  fail(wrongCall(call, span, definitions));
}

void failNotReal(Span operand) {
  fail({ErrorKind::Runtime, "Runtime error: <= expects real numbers", operand,
        "this is a complex number"});
}

}  // namespace interpretar::firstorder
