#include "eval/melon/errors.hpp"

#include "eval/melon/printer.hpp"
#include "eval/runtime/integer.hpp"
#include "support/spelling.hpp"
#include "support/unicode.hpp"
#include "support/view_limits.hpp"

namespace interpretar::melon {
namespace {

using rt::Value;

std::string describe(Value value) {
  if (rt::isInteger(value)) return "esto es un entero";
  if (value.isBoolean()) return "esto es un booleano";
  if (value == rt::kNil) return "esto es la lista vacía";
  return value.isPair() ? "esto es una lista" : "esto es una función";
}

}  // namespace

Diagnostic unboundVariable(Name name) {
  return {ErrorKind::Unbound,
          formatted("Error de lookup: la variable {} no está definida", name.symbol.text()),
          name.span, "ningún let ni fun define este nombre"};
}

void failUnbound(Name name, rules::Environment env) {
  fail(unboundVariable(name).hint(spellingHint(name.symbol, env.names())));
}

void failWrongType(std::string_view user, std::string_view wanted, Value found, Span span) {
  fail({ErrorKind::Type, formatted("Error de tipos: {} espera {}", user, wanted), span,
        describe(found)});
}

void failDivisionByZero(Span divisor) {
  fail({ErrorKind::Runtime, "Error de división: el divisor es cero", divisor, "esto vale 0"});
}

void failNotAFunction(Value value, Span span) {
  fail({ErrorKind::Runtime,
        formatted("Error de aplicación: {} no es una función", showBriefly(value)), span,
        describe(value) + ", y se le pasa un argumento"});
}

void failNoClause(Span function, rt::Values arguments, Span application) {
  std::string shown;
  for (const Value argument : arguments) {
    if (shown.size() <= kTraceWidth) shown += ' ' + asArgument(showBriefly(argument));
  }
  fail({ErrorKind::Runtime,
        "Error de matching: ningún caso acepta" + abbreviate(shown, kTraceWidth),
        application,
        "en esta aplicación",
        {{"estos son los casos", function}}});
}

void failNoMatch(Value value, Span pattern) {
  fail({ErrorKind::Runtime,
        formatted("Error de matching: el patrón del let no acepta {}", showBriefly(value)), pattern,
        "este es el patrón"});
}

void failFake(Name name) {
  fail({ErrorKind::Runtime,
        formatted("Error de recursión: {} se usa antes de tener valor", name.symbol.text()),
        name.span,
        "su definición aún no ha terminado",
        {{"let siempre es recursivo: aquí el nombre es el que se está definiendo"}}});
}

}  // namespace interpretar::melon
