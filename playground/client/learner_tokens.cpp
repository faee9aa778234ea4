#include "playground/client/learner_tokens.hpp"

#include <map>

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

Class takeToken(lr::Cursor& in, bool startsLine) {
  const char first = in.peek();
  if (in.takeComment()) return Class::Comment;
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
  in.takeWhile([&](char it) { return lr::isWordPart(it) || (isDirective && it == '-'); });
  return isDirective ? Class::Keyword : lr::isDigit(first) ? Class::Literal : Class::Name;
}

}  // namespace

std::vector<ClassifiedToken> classifyLearnerTokens(const File& file) {
  const Source source(file.text);
  const std::string_view text = source.text(source.span());
  const auto patterns = patternsOf(file.role == "scanner" ? text : "");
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
    const Class found = takeToken(in, startsLine);
    const int nesting = std::string_view("([{").find(first) != std::string_view::npos   ? 1
                        : std::string_view(")]}").find(first) != std::string_view::npos ? -1
                                                                                        : 0;
    tokens.push_back({found, in.spanFrom(begin), nesting});
  }
}

}  // namespace interpretar::playground
