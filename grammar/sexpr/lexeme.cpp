#include "grammar/sexpr/lexeme.hpp"

#include <strings.h>

#include <optional>
#include <string>

#include "support/sexpr/numeral.hpp"
#include "support/unicode.hpp"

namespace interpretar::sexpr {
namespace {

template <class Form>
Lexeme atom(Parsing& parsing, Form form) {
  const Span span = parsing.input.token();
  return {Lexeme::Kind::Atom, span, parsing.arena.make<Datum>(span, form)};
}

Lexeme invalid(const Parsing& parsing, const char* problem) {
  return {Lexeme::Kind::Invalid, parsing.input.token(), nullptr, problem};
}

std::string withoutQuoting(std::string_view text) {
  std::string name;
  bool isBetweenBars = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '|') {
      isBetweenBars = !isBetweenBars;
    } else {
      name += text[text[i] == '\\' && !isBetweenBars ? ++i : i];
    }
  }
  return name;
}

// Up to `most` digits from the start of the text.
std::optional<char32_t> takeCode(std::string_view& text, int radix, std::size_t most) {
  std::optional<char32_t> code;
  for (; most > 0 && !text.empty() && digitValue(text.front()) < radix; --most) {
    code = code.value_or(0) * radix + digitValue(text.front());
    text.remove_prefix(1);
  }
  return code;
}

}  // namespace

std::optional<char32_t> takeEscape(std::string_view& text) {
  if (digitValue(text.front()) < 8) {
    const auto code = takeCode(text, 8, 3);
    return code <= 0xFFU ? code : std::nullopt;
  }
  const char letter = text.front();
  text.remove_prefix(1);
  if (const auto at = kEscapeLetters.find(letter); at != std::string_view::npos) {
    return kEscapedCharacters[at];
  }
  if (letter == '\'') return letter;
  if (letter != 'x' && letter != 'u' && letter != 'U') return std::nullopt;
  const auto code = takeCode(text, 16, letter == 'x' ? 2 : letter == 'u' ? 4 : 8);
  if (code && (*code & ~0x3FFU) == 0xD800 && text.starts_with("\\u")) {
    text.remove_prefix(2);
    const char32_t low = takeCode(text, 16, 4).value_or(0);
    if ((low & ~0x3FFU) == 0xDC00) return fromSurrogates(*code, low);
  }
  return code && isScalarValue(*code) ? code : std::nullopt;
}

Lexeme readWord(Parsing& parsing) {
  const std::string_view text = parsing.input.text();
  if (const auto numeral = parseNumeral(text)) {
    if (numeral->hasValue()) return atom(parsing, Number{parsing.arena.keep(text)});
    return invalid(parsing, "is not a number: it divides by zero or has no exact value");
  }
  if (text == "#t" || text == "#T" || text == "#true") return atom(parsing, Boolean{true});
  if (text == "#f" || text == "#F" || text == "#false") return atom(parsing, Boolean{false});
  if (text.starts_with("#:")) return invalid(parsing, "is a keyword, and these are not supported");
  if (text.starts_with('#') && !text.starts_with("#%")) {
    return invalid(parsing, "is not a supported use of #");
  }
  return atom(parsing, Symbol(withoutQuoting(text)));
}

Lexeme readString(Parsing& parsing) {
  std::string_view rest = parsing.input.text().substr(1);
  rest.remove_suffix(1);
  std::string text;
  while (!rest.empty()) {
    const char byte = rest.front();
    rest.remove_prefix(1);
    if (byte != '\\') {
      text += byte;
    } else if (rest.starts_with('\n')) {
      rest.remove_prefix(1);
    } else if (const auto character = takeEscape(rest)) {
      appendUtf8(text, *character);
    } else {
      return invalid(parsing, "has an unknown escape; write \\\\ for a backslash");
    }
  }
  return atom(parsing, String{parsing.arena.keep(text)});
}

Lexeme readCharacter(Parsing& parsing) {
  // The scanner sees a no-break space as blanks, so its match may end inside that character.
  const Span span = parsing.input.token();
  const Source& source = parsing.input.source();
  std::string_view rest = source.text({span.begin + 2, source.span().end});
  const std::string_view name = rest.substr(0, span.end - span.begin - 2);
  if (name.size() <= sequenceLength(name.front()))
    return atom(parsing, Character{takeCharacter(rest)});

  for (const auto& [known, code] : kCharacterNames) {
    if (known.size() == name.size() && strncasecmp(known.data(), name.data(), name.size()) == 0) {
      return atom(parsing, Character{code});
    }
  }
  rest = name;
  const bool isCode = name.front() == 'u' || name.front() == 'U' ||
                      (name.size() == 3 && digitValue(name.front()) < 8);
  const auto code = isCode ? takeEscape(rest) : std::nullopt;
  return code && rest.empty() ? atom(parsing, Character{*code})
                              : invalid(parsing, "is no character");
}

}  // namespace interpretar::sexpr
