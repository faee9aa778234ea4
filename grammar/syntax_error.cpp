#include "grammar/syntax_error.hpp"

#include <algorithm>

#include "support/spelling.hpp"
#include "support/unicode.hpp"

namespace interpretar {
namespace {

bool contains(const std::vector<std::string_view>& kinds, std::string_view kind) {
  return std::find(kinds.begin(), kinds.end(), kind) != kinds.end();
}

std::string endOfInput() { return localised("the end of the input", "el final de la entrada"); }

std::string describeExpected(Expected expected, std::span<const TokenGroup> groups) {
  std::vector<std::string> choices;
  for (const TokenGroup& group : groups) {
    const auto isExpected = [&](std::string_view kind) { return contains(expected, kind); };
    if (!std::all_of(group.kinds.begin(), group.kinds.end(), isExpected)) continue;
    choices.emplace_back(group.phrase);
    std::erase_if(expected, [&](std::string_view kind) { return contains(group.kinds, kind); });
  }
  const bool mayEnd = std::erase(expected, kEndToken) > 0;
  for (const std::string_view kind : expected) choices.push_back(quoted(kind));
  if (mayEnd) choices.push_back(endOfInput());

  std::string text;
  for (std::size_t i = 0; i < choices.size(); ++i) {
    if (i > 0) text += i + 1 < choices.size() ? ", " : localised(" or ", " o ");
    text += choices[i];
  }
  return text;
}

}  // namespace

std::string quoted(std::string_view text) {
  constexpr std::size_t kLongestQuote = 40;
  return localised("`{}`", "«{}»", abbreviate(text, kLongestQuote));
}

std::string describeToken(const Parsing& parsing) {
  const Token& token = parsing.tokens.back();
  const std::string_view text = parsing.input.source().text(token.span);
  if (token.kind == kEndToken) return endOfInput();
  std::string_view rest = text;
  const char32_t first = takeCharacter(rest);
  const auto code = static_cast<unsigned>(first);
  if (first < U' ' || first == U'\x7F') {
    return localised("the control character U+{:04X}", "el carácter de control U+{:04X}", code);
  }
  if (token.kind == kInvalidToken && first > U'\x7F' && rest.empty()) {
    return formatted("{} (U+{:04X})", quoted(text), code);
  }
  return quoted(text);
}

Diagnostic unexpectedToken(const Parsing& parsing, Expected expected,
                           std::span<const TokenGroup> groups) {
  const Token& token = parsing.tokens.back();
  const std::string_view text = parsing.input.source().text(token.span);
  const std::string wanted = describeExpected(std::move(expected), groups);
  const bool isLiteral = text.starts_with('"') || text.starts_with("#\\");
  Diagnostic error = syntaxError(lookAlikeHint(isLiteral ? "" : text)
                                     .value_or(localised("found {0} where {1} was expected",
                                                         "se encontró {0} donde se esperaba {1}",
                                                         describeToken(parsing), wanted)),
                                 token.span, localised("expected {}", "se esperaba {}", wanted));
  if (token.kind == kEndToken) error.cause = Cause::EndedEarly;
  if (token.kind == kInvalidToken) error.cause = Cause::BadToken;
  return error;
}

bool hasBadToken(const Parsing& parsing, const Diagnostic& error) {
  return error.cause == Cause::BadToken ||
         std::any_of(parsing.tokens.begin(), parsing.tokens.end(),
                     [](const Token& token) { return token.kind == kInvalidToken; });
}

void pointAtOpener(Diagnostic& error, const Parsing& parsing, std::span<const Brackets> brackets,
                   const std::vector<std::string_view>& enders) {
  const auto closes = [&](std::string_view kind) {
    return std::any_of(brackets.begin(), brackets.end(),
                       [&](const Brackets& pair) { return pair.closer == kind; });
  };
  const std::string_view found = parsing.tokens.back().kind;
  if (found != kEndToken && !closes(found) && !contains(enders, found)) return;

  std::size_t closed = 0;
  for (auto token = parsing.tokens.rbegin() + 1; token != parsing.tokens.rend(); ++token) {
    if (closes(token->kind)) ++closed;
    for (const auto& [opener, closer] : brackets) {
      if (opener != token->kind || closed-- > 0) continue;
      const std::string text =
          closer == found
              ? localised("this {0} is not complete yet", "este {0} aún no está completo",
                          quoted(opener))
              : localised("this {} is still open: its {} is missing",
                          "este {} sigue abierto: falta su {}", quoted(opener), quoted(closer));
      error.notes.push_back({text, token->span});
      return;
    }
  }
}

}  // namespace interpretar
