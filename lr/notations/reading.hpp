#pragma once

// What the four scanners and parsers share.

#include <memory>

#include "lr/notations/notations.hpp"
#include "support/stack_guard.hpp"
#include "support/unicode.hpp"

namespace interpretar::lr {

[[noreturn]] inline void malformed(Span span, std::string why) {
  throw BadFile{BadFile::Kind::Malformed, span, std::move(why)};
}
[[noreturn]] inline void refused(Span span, std::string why, std::optional<std::string> hint = {}) {
  throw BadFile{BadFile::Kind::Refused, span, std::move(why), std::move(hint)};
}
[[noreturn]] inline void notFollowed(Span span, std::string why) {
  throw BadFile{BadFile::Kind::NotFollowed, span, std::move(why)};
}

inline Diagnostic warning(Span span, std::string text) {
  return {ErrorKind::Syntax, std::move(text), span};
}

// Where a scanner is in its text.
class Reading {
 public:
  // The text lies at `base` in the space of spans.
  Reading(std::string_view whole, std::uint32_t base)
      : text(whole), here{base, base}, base_(base) {}

  void advance(std::size_t length) {
    checkStack();
    here = {here.end, static_cast<std::uint32_t>(here.end + length)};
  }
  std::string textOf(Span span) const {
    return std::string(text.substr(span.begin - base_, span.end - span.begin));
  }
  Word word() const { return {textOf(here), here}; }
  Span end() const { return {here.end, here.end}; }

  // For brackets and comments, which nest.
  void open() { opened_.push_back(here); }
  std::size_t depth() const { return opened_.size(); }
  Span close() {
    const Span whole = covering(opened_.back(), here);
    opened_.pop_back();
    return whole;
  }
  [[noreturn]] void neverClosed() const {
    malformed(opened_.back(), formatted("this {} is never closed", textOf(opened_.back())));
  }
  [[noreturn]] void stray() const {
    malformed(here, formatted("`{}` cannot stand here", textOf(here)));
  }

  // The first word inside the span that may end the parse, such as raise.
  std::optional<Span> riskIn(Span span) const {
    const auto found = std::ranges::lower_bound(risks, span.begin, {}, &Span::begin);
    return found != risks.end() && found->end <= span.end ? std::optional(*found) : std::nullopt;
  }

  std::string_view text;
  Span here;
  std::vector<Span> risks;
  std::optional<Span> menhirComment;  // ocamlyacc has only /* */

 private:
  std::uint32_t base_;
  std::vector<Span> opened_;
};

template <class Parser>
[[noreturn]] void reportSyntaxError(const typename Parser::context& context, const Reading& in) {
  constexpr int kMost = 6;
  std::array<typename Parser::symbol_kind_type, Parser::YYNTOKENS> kinds{};
  const int count = context.expected_tokens(kinds.data(), kinds.size());
  std::string expected;
  for (int i = 0; i < std::min(count, kMost); ++i)
    (expected += i == 0 ? "" : i + 1 == count ? " or " : ", ") += Parser::symbol_name(kinds[i]);
  const std::string text = abbreviate(in.textOf(context.location()), 30);
  const bool isSeen = !text.empty() && text != "\n";
  malformed(context.location(),
            formatted("found {} where {}{} was expected",
                      isSeen ? '`' + text + '`' : Parser::symbol_name(context.token()), expected,
                      count > kMost ? " or more" : ""));
}

}  // namespace interpretar::lr

// A rule's place is that of its symbols. An empty one lies just after what came before.
#define YYLLOC_DEFAULT(whole, parts, count)                               \
  (whole) = {(count) ? YYRHSLOC(parts, 1).begin : YYRHSLOC(parts, 0).end, \
             YYRHSLOC(parts, count).end}

// The body of each notation's parse(), at the end of its scanner's file.
#define INTERPRETAR_SCAN_AND_PARSE(reading, tree)                                         \
  yyscan_t scanner = nullptr;                                                             \
  if (yylex_init_extra(&(reading), &scanner) != 0) throw std::bad_alloc();                \
  const std::unique_ptr<void, int (*)(yyscan_t)> owner(scanner, yylex_destroy);           \
  yy_scan_bytes((reading).text.data(), static_cast<int>((reading).text.size()), scanner); \
  Parser(scanner, reading, tree).parse()
