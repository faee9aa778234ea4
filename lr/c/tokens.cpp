#include "lr/c/tokens.hpp"

#include <array>
#include <charconv>
#include <utility>

#include "lr/readers/cursor.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr::c {
namespace {

constexpr auto kLongSigns = std::to_array<std::string_view>(
    {"<<=", ">>=", "...", "::", "->", "++", "--", "<<", ">>", "<=", ">=", "==",
     "!=",  "&&",  "||",  "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "##"});

char takeEscape(Cursor& in) {
  constexpr std::string_view kLetters = "abefnrtv";
  constexpr std::string_view kMeanings = "\a\b\x1B\f\n\r\t\v";
  const int radix = in.take("x") ? 16 : 8;
  const std::string_view digits = in.rest().substr(0, radix == 8 ? 3 : 8);
  unsigned code = 0;
  const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), code, radix).ptr;
  const char letter = in.peek();
  in.advance(std::max<std::size_t>(1, end - digits.data()));
  if (end > digits.data()) return static_cast<char>(code);
  return kLetters.find(letter) < kLetters.size() ? kMeanings[kLetters.find(letter)] : letter;
}

Token takeToken(Cursor& in) {
  const std::uint32_t begin = in.offset();
  const char first = in.peek();
  Token token{Token::Kind::Sign};
  if (first == '"' || first == '\'') {
    in.skipQuoted();
    const std::string_view literal = in.textFrom(begin);
    token.kind = literal.find("\\u") < literal.size() ? Token::Kind::Other
                 : first == '"'                       ? Token::Kind::Text
                 : contentsOf(literal).size() == 1    ? Token::Kind::Character
                                                      : Token::Kind::Other;
  } else if (isDigit(first) || (first == '.' && isDigit(in.peek(1)))) {
    in.takeWhile([](char it) { return isWordPart(it) || it == '.'; });
    token.kind = Token::Kind::Number;
  } else if (isWordPart(first) || first == '$' || first == '@') {
    if (in.take("$<")) in.skipPast(">");
    in.takeWhile([](char it) { return isWordPart(it) || it == '$' || it == '@'; });
    token.kind = Token::Kind::Word;
  } else if (std::ranges::none_of(kLongSigns, [&](auto sign) { return in.take(sign); })) {
    in.advance();
  }
  token.text = in.textFrom(begin);
  token.span = in.spanFrom(begin);
  return token;
}

}  // namespace

Tokens tokenise(std::string_view text, std::uint32_t base) {
  Tokens tokens;
  bool startsLine = true;
  for (Cursor in(text, base); !in.atEnd();) {
    if (in.take("\n")) {
      startsLine = true;
    } else if (isSpace(in.peek())) {
      in.advance();
    } else if (!in.take("\\\n") && !in.takeComment()) {
      checkStack();
      Token token = takeToken(in);
      token.startsLine = std::exchange(startsLine, false);
      token.followsSpace = !tokens.empty() && tokens.back().span.end < token.span.begin;
      tokens.push_back(token);
    }
  }
  return tokens;
}

std::string contentsOf(std::string_view literal) {
  std::string bytes;
  Cursor in(literal.substr(1), 0);
  while (!in.atEnd() && in.peek() != literal[0]) {
    const char letter = in.peek();
    in.advance();
    if (letter != '\\' || !in.take("\n")) bytes += letter == '\\' ? takeEscape(in) : letter;
  }
  return bytes;
}

}  // namespace interpretar::lr::c
