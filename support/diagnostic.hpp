#pragma once

#include <exception>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/format.hpp"
#include "support/globals.hpp"
#include "support/span.hpp"

namespace interpretar {

enum class ErrorKind { Syntax, Type, Unbound, Runtime, Limit, Interrupt };

// What a caller may need to know of an error beyond its kind.
enum class Cause {
  Other,
  BadToken,    // the scanner refused the text
  EndedEarly,  // more input could complete the program
  Cascade,     // it only follows from an earlier error
  Raised,      // the program asked for this error
  TooLarge,    // a limit of one construction, which its caller may do without
};

// A second place worth looking at or, without a span, a hint.
struct Note {
  std::string text;
  std::optional<Span> span = {};
  // For a note that is part of the call stack: the call, and how many more lie around it.
  std::string call = {};
  std::size_t callsLeftOut = 0;
};

struct Diagnostic {
  ErrorKind kind = ErrorKind::Runtime;
  std::string headline = {};  // the answer on standard output
  Span span = {};
  std::string label = {};  // what to say of the span
  std::vector<Note> notes = {};
  Cause cause = Cause::Other;

  Diagnostic& hint(std::optional<std::string> text) {
    if (text) notes.push_back({std::move(*text)});
    return *this;
  }
};

struct Failure : std::exception {
  explicit Failure(Diagnostic why) : diagnostic(std::move(why)) {}
  const char* what() const noexcept override { return diagnostic.headline.c_str(); }
  Diagnostic diagnostic;
};

// Throws the diagnostic as a Failure.
[[noreturn, gnu::cold]] void fail(Diagnostic diagnostic);

// Runs `pass` and returns the program's error, if any. A limit is thrown on.
std::optional<Diagnostic> catchProgramError(const std::function<void()>& pass);

// MeLón's course is in Spanish, so the code that all languages share has each message in both.
enum class MessageLanguage { English, Spanish };
// Returns the language of the current session.
MessageLanguage messageLanguage();

template <class... Arguments>
std::string localised(std::string_view english, std::string_view spanish,
                      const Arguments&... arguments) {
  return formatArguments(messageLanguage() == MessageLanguage::English ? english : spanish,
                         fmt::make_format_args(arguments...));
}

Diagnostic syntaxError(std::string_view detail, Span span, std::string label = {});
Diagnostic limitReached(std::string_view detail);

inline Diagnostic tooLarge(std::string_view detail) {
  Diagnostic it = limitReached(detail);
  it.cause = Cause::TooLarge;
  return it;
}

// What `build` gives, or nothing if it fails with tooLarge().
template <class Build>
auto unlessTooLarge(Build build) -> std::optional<decltype(build())> {
  try {
    return build();
  } catch (const Failure& failure) {
    if (failure.diagnostic.cause != Cause::TooLarge) throw;
    return std::nullopt;
  }
}

// "1 argument", "2 arguments".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace interpretar
