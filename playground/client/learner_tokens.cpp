#include "playground/client/learner_tokens.hpp"

#include <map>

#include "lr/notations/notations.hpp"
#include "lr/readers/cursor.hpp"
#include "lr/readers/flex_file.hpp"
#include "support/unicode.hpp"

namespace interpretar::playground {
namespace {

using Class = ClassifiedToken::Class;

// A scanner's patterns are not C, so each is one token. This gives their ends by their starts.
std::map<std::uint32_t, std::uint32_t> patternsOf(std::string_view scanner) {
  const lr::FlexFile file(scanner, 0);
  std::map<std::uint32_t, std::uint32_t> ends;
  for (const auto* rules : {&file.rules, &file.endRules}) {
    for (const lr::FlexRule& rule : *rules) {
      if (rule.span.begin < rule.span.end) ends[rule.span.begin] = rule.span.end;
    }
  }
  return ends;
}

bool takeComment(lr::Cursor& in, bool startsLine, lr::Notation notation) {
  using enum lr::Notation;
  const auto takeBetween = [&](std::string_view start, std::string_view end) {
    if (!in.take(start)) return false;
    end == "\n" ? in.skipTo(end) : in.skipPast(end);
    return true;
  };
  if (notation == Book) return startsLine && (takeBetween("#", "\n") || takeBetween("//", "\n"));
  if (notation == Ply) return takeBetween("#", "\n");
  if (notation == Happy) return takeBetween("--", "\n") || takeBetween("{-", "-}");
  return in.takeComment() || (notation == Ocamlyacc && takeBetween("(*", "*)"));
}

Class takeToken(lr::Cursor& in, bool startsLine, lr::Notation notation) {
  const char first = in.peek();
  if (takeComment(in, startsLine, notation)) return Class::Comment;
  if (notation == lr::Notation::Book &&
      (in.take("->") || in.take("→") || in.take("::=") || in.take("|")))
    return Class::Keyword;
  for (const char* quotes : {"'''", R"(""")"}) {
    if (notation != lr::Notation::Ply || !in.take(quotes)) continue;
    in.skipPast(quotes);
    return Class::Literal;
  }
  if (first == '"' || first == '\'') {
    in.skipQuoted();
    return Class::Literal;
  }
  if (in.take("%%") || in.take("%{") || in.take("%}")) return Class::Keyword;
  in.advance();
  const bool isDirective =
      (first == '%' || (first == '#' && startsLine)) && lr::isWordPart(in.peek());
  if (!isDirective && !lr::isWordPart(first)) {
    in.takeWhile(isContinuationByte);
    return Class::Punctuation;
  }
  const bool hasPrimes = notation != lr::Notation::Bison && notation != lr::Notation::Ply;
  in.takeWhile([&](char it) {
    return lr::isWordPart(it) || (isDirective && it == '-') || (hasPrimes && it == '\'');
  });
  return isDirective ? Class::Keyword : lr::isDigit(first) ? Class::Literal : Class::Name;
}

}  // namespace

std::vector<ClassifiedToken> classifyLearnerTokens(const File& file) {
  const Source source(file.text);
  const std::string_view text = source.text(source.span());
  const auto patterns = patternsOf(file.role == "scanner" ? text : "");
  const bool isGrammar = file.role == "grammar" || file.role == "other";
  const lr::Notation notation = isGrammar                    ? lr::notationOf(source)
                                : file.name.ends_with(".py") ? lr::Notation::Ply
                                                             : lr::Notation::Bison;
  std::vector<ClassifiedToken> tokens;
  lr::Cursor in(text, 0);
  while (true) {
    const bool startsLine = in.takeWhile(lr::isSpace).ends_with('\n') || in.offset() == 0;
    if (in.atEnd()) return tokens;
    const std::uint32_t begin = in.offset();
    if (const auto pattern = patterns.find(begin); pattern != patterns.end()) {
      in.advance(pattern->second - begin);
      tokens.push_back({Class::Literal, in.spanFrom(begin)});
      continue;
    }
    const char first = in.peek();
    const Class found = takeToken(in, startsLine, notation);
    const int nesting = std::string_view("([{").find(first) != std::string_view::npos   ? 1
                        : std::string_view(")]}").find(first) != std::string_view::npos ? -1
                                                                                        : 0;
    tokens.push_back({found, in.spanFrom(begin), nesting});
  }
}

}  // namespace interpretar::playground
