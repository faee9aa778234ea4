#include "grammar/token_classes.hpp"

#include <algorithm>

namespace interpretar {
namespace {

ClassifiedToken::Class classOf(std::string_view kind) {
  using enum ClassifiedToken::Class;
  if (kind == kInvalidToken) return Invalid;
  if (kind == "NAME" || kind == "IDENTIFIER") return Name;
  // Only a token that has no fixed text is named in capitals.
  if (kind.front() >= 'A' && kind.front() <= 'Z') return Literal;
  return kind.front() >= 'a' && kind.front() <= 'z' ? Keyword : Punctuation;
}

}  // namespace

ClassifiedToken classify(const Token& token, std::span<const Brackets> brackets) {
  const std::string_view kind = token.kind;
  const auto nesting = std::ranges::count(brackets, kind, &Brackets::opener) -
                       std::ranges::count(brackets, kind, &Brackets::closer);
  return {classOf(kind), token.span, static_cast<int>(nesting)};
}

std::vector<ClassifiedToken> withComments(std::span<const ClassifiedToken> tokens,
                                          const Source& source) {
  std::vector<ClassifiedToken> all;
  std::uint32_t gapBegin = source.span().begin;
  const auto addGapBefore = [&](std::uint32_t end) {
    if (source.text({gapBegin, end}).find_first_of("#;") != std::string_view::npos)
      all.push_back({ClassifiedToken::Class::Comment, {gapBegin, end}});
  };
  for (const ClassifiedToken& token : tokens) {
    addGapBefore(token.span.begin);
    gapBegin = all.emplace_back(token).span.end;
  }
  addGapBefore(source.span().end);
  return all;
}

}  // namespace interpretar
