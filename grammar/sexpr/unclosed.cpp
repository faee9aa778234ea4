#include "grammar/sexpr/unclosed.hpp"

#include "grammar/syntax_error.hpp"

namespace interpretar::sexpr {
namespace {

struct Opener {
  Span span;
  std::string_view head;
  std::size_t indentation;  // of its line
  std::size_t column;
};

}  // namespace

std::optional<Note> likelyUnclosed(std::span<const Lexeme> lexemes, const KeywordOwners& owners,
                                   const Source& source) {
  std::vector<Opener> open;
  LineAndColumn lineStart{0, 0};
  for (std::size_t i = 0; i < lexemes.size(); ++i) {
    const Lexeme& lexeme = lexemes[i];
    const LineAndColumn place = source.lineAndColumn(lexeme.span.begin);
    const bool startsLine = place.line > lineStart.line;
    if (startsLine) lineStart = place;
    if (lexeme.kind == Lexeme::Kind::Close) {
      if (!open.empty()) open.pop_back();
      continue;
    }
    const auto owner = owners.find(lexeme.symbol().text());
    const bool belongsOutside =
        owner != owners.end() && open.size() > 1 && open.back().head != owner->second &&
        open[open.size() - 2].head == owner->second && lexemes[i - 1].kind != Lexeme::Kind::Open;
    const bool isOutdented =
        startsLine && !open.empty() &&
        (place.column <= open.back().indentation || place.column == open.back().column) &&
        !(owner != owners.end() && open.back().head == owner->second);
    if (belongsOutside || isOutdented) {
      return Note{formatted("this is the likely one: it is still open at {} on line {}",
                            quoted(source.text(lexeme.span)), place.line),
                  open.back().span};
    }
    if (lexeme.kind == Lexeme::Kind::Open || lexeme.kind == Lexeme::Kind::OpenVector)
      open.push_back({lexeme.span, i + 1 < lexemes.size() ? lexemes[i + 1].symbol().text() : "",
                      lineStart.column, place.column});
  }
  return std::nullopt;
}

}  // namespace interpretar::sexpr
