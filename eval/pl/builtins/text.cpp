// Formatting, output, input and `error`.

#include "eval/pl/builtins.hpp"
#include "eval/pl/module_instance.hpp"
#include "eval/racket/number_text.hpp"
#include "support/sexpr/characters.hpp"
#include "support/unicode.hpp"

namespace interpretar::pl {
namespace {

using racket::Style;

std::string formatOne(const Arguments& a, char32_t directive, Value value) {
  if (directive == U'a' || directive == U's')
    return show(value, directive == U'a' ? Style::Display : Style::Write);
  if (directive == U'v') return show(value, Style::Print);
  if (directive == U'e') return showBriefly(value);
  if (directive == U'c') {
    if (!value.isCharacter()) a.violate("char? for ~c", value);
    return show(value, Style::Display);
  }
  if (!racket::isNumber(value) || !racket::number::isExact(value))
    a.violate("an exact number for ~b, ~o or ~x", value);
  return racket::number::toString(value, directive == U'b' ? 2 : directive == U'o' ? 8 : 16);
}

// Stops at a second line end.
void skipWhiteSpace(std::u32string_view& rest) {
  bool hasPassedLine = false;
  for (; !rest.empty() && isWhiteSpace(rest.front()); rest.remove_prefix(1)) {
    if (rest.front() == U'\n' && std::exchange(hasPassedLine, true)) return;
  }
}

template <Style How>
Value output(const Arguments& a) {
  return emit(show(a[0], How));
}

Value readLine(const Arguments& /*none*/) {
  if (auto& given = currentModule.givenInput) {
    if (given->empty()) return rt::kEof;
    const std::string_view line = given->substr(0, given->find('\n'));
    given->remove_prefix(std::min(line.size() + 1, given->size()));
    return racket::makeString(line);
  }
  if (currentModule.input == nullptr) return rt::kEof;
  currentModule.output->flush();
  std::string line;
  while (const std::optional<char> byte = currentModule.input->readByte()) {
    if (*byte == '\n') return racket::makeString(line);
    checkStack();
    line += *byte;
  }
  checkStack();  // Ctrl-C also ends the wait for a byte
  return line.empty() ? rt::kEof : racket::makeString(line);
}

Value raise(const Arguments& a) {
  Diagnostic error{ErrorKind::Runtime, {}, currentPlace, "raised here"};
  // pl's own `error` takes any value for `who`; pl lazy has Racket's.
  const bool isOwn = !currentModule.isLazy() && a.size() > 1 && a[1].is<racket::String>();
  if (isOwn || (a[0].isSymbol() && a.size() > 1)) {
    error.headline = formatted("{}: {}", show(a[0], Style::Display), formatText(a, 1));
    if (!currentModule.isLazy()) error.cause = Cause::Raised;
  } else {
    if (!a[0].isSymbol() && !a[0].is<racket::String>())
      a.size() > 1 && !currentModule.isLazy() ? a.violate("string?", a[1])
                                              : a.violate("(or/c symbol? string?)", a[0]);
    error.headline = (a[0].isSymbol() ? "error: " : "") + show(a[0], Style::Display);
    for (const Value irritant : a.subspan(1)) error.headline += ' ' + showBriefly(irritant);
    if (!currentModule.isLazy())
      error.hint("=error> catches only (error 'who \"format\" argument …)");
  }
  fail(std::move(error));
}

constexpr auto kTextTable = std::to_array<Primitive>({
    {"display", 1, 1, output<Style::Display>, Needs::All},
    {"write", 1, 1, output<Style::Write>, Needs::All},
    {"print", 1, 1, output<Style::Print>, Needs::All},
    {"printf", 1, kMany, [](const Arguments& a) { return emit(formatText(a, 0)); }, Needs::All},
    {"format", 1, kMany, [](const Arguments& a) { return racket::makeString(formatText(a, 0)); },
     Needs::All},
    {"newline", 0, 0, [](const Arguments& /*none*/) { return emit("\n"); }},
    {"read-line", 0, 0, readLine},
    {"error", 1, kMany, raise, Needs::All},
});

}  // namespace

Value emit(std::string_view text) {
  if (currentModule.capturedOutput) {
    *currentModule.capturedOutput += text;
  } else {
    currentModule.output->print(text);
  }
  return rt::kVoid;
}

std::string formatText(const Arguments& arguments, std::size_t index) {
  std::string text;
  std::size_t next = index + 1;
  for (std::u32string_view rest = arguments.string(index); !rest.empty();) {
    const char32_t character = rest.front();
    rest.remove_prefix(1);
    if (character != U'~') {
      appendUtf8(text, character);
    } else if (!rest.empty() && isWhiteSpace(rest.front())) {
      skipWhiteSpace(rest);
    } else {
      const char32_t directive = rest.empty() ? 0 : toLower(rest.front());
      if (std::u32string_view(U"asvecboxn%~").find(directive) == std::u32string_view::npos) {
        arguments.refuse("ill-formed pattern string",
                         formatted("~{} is no directive", toUtf8(rest.substr(0, 1))));
      }
      rest.remove_prefix(1);
      if (directive == U'~' || directive == U'n' || directive == U'%') {
        text += directive == U'~' ? '~' : '\n';
      } else if (++next <= arguments.size()) {
        text += formatOne(arguments, directive, arguments[next - 1]);
      }
    }
  }
  if (next != arguments.size()) {
    arguments.refuse(formatted("format string requires {} arguments, given {}", next - index - 1,
                               arguments.size() - index - 1));
  }
  return text;
}

Primitives textPrimitives() { return kTextTable; }

}  // namespace interpretar::pl
