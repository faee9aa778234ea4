#include "support/diagnostic.hpp"

#include <utility>

#include "support/session_tables.hpp"

namespace interpretar {

void fail(Diagnostic diagnostic) { throw Failure(std::move(diagnostic)); }

std::optional<Diagnostic> catchProgramError(const std::function<void()>& pass) {
  try {
    pass();
  } catch (Failure& failure) {
    const ErrorKind kind = failure.diagnostic.kind;
    if (kind == ErrorKind::Limit || kind == ErrorKind::Interrupt) throw;
    return std::move(failure.diagnostic);
  }
  return std::nullopt;
}

MessageLanguage messageLanguage() { return currentTables->messageLanguage; }

Diagnostic syntaxError(std::string_view detail, Span span, std::string label) {
  return {ErrorKind::Syntax, localised("Syntax error: {}", "Error de sintaxis: {}", detail), span,
          std::move(label)};
}

Diagnostic limitReached(std::string_view detail) {
  return {ErrorKind::Limit, localised("Limit reached: {}", "Error de límite: {}", detail),
          currentPlace, localised("the program was here", "el programa iba por aquí")};
}

std::string counted(std::size_t count, std::string_view noun) {
  return formatted("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace interpretar
