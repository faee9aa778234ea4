// From the lines of the books' notation to symbols.

#include <algorithm>
#include <set>

#include "lr/notations/book/lines.hpp"
#include "lr/readers/book_words.hpp"

namespace interpretar::lr::book {
namespace {

// A text that was copied from a PDF has other marks for a prime.
std::string withPlainPrimes(const std::string& name) {
  return replaced(replaced(name, "’", "'"), "′", "'");
}

bool isUpper(char it) { return it >= 'A' && it <= 'Z'; }

// A letter, with its primes.
bool isOneLetter(std::string_view name) {
  const char32_t first = takeCharacter(name);
  return (first > 0x7F || std::isalpha(static_cast<int>(first)) != 0) &&
         name.find_first_not_of('\'') == std::string_view::npos;
}

enum class Shape { Letter, Capitals, Capitalised, Other };

Shape shapeOf(const std::string& name) {
  if (!isUpper(name[0])) return Shape::Other;
  if (name.find_first_not_of("'0123456789", 1) == std::string::npos) return Shape::Letter;
  return std::ranges::any_of(name, [](char it) { return it >= 'a' && it <= 'z'; })
             ? Shape::Capitalised
             : Shape::Capitals;
}

class SymbolReader {
 public:
  SymbolReader(Lines lines, GrammarFile& file) : lines_(std::move(lines)), file_(file) {
    for (Line& line : lines_) {
      line.left.text = withPlainPrimes(line.left.text);
      if (lefts_.insert(line.left.text).second) shapes_.insert(shapeOf(line.left.text));
    }
    chooseReading();
  }

  void read() {
    std::set<std::pair<std::string, std::vector<std::string>>> seen;
    for (const Line& line : lines_) {
      GrammarFile::Alternative it{.left = line.left.text,
                                  .span = line.opener,
                                  .head = line.left.span,
                                  .opener = line.opener,
                                  .body = {line.opener.end, line.opener.end}};
      if (!line.pieces.empty())
        it.span = it.body = covering(line.pieces.front().word.span, line.pieces.back().word.span);
      std::vector<Piece> symbols;
      for (const Piece& piece : line.pieces) split(piece, symbols);
      for (const Piece& symbol : symbols) add(symbol, symbols.size() > 1, it);
      if (seen.emplace(it.left, it.right).second) {
        file_.alternatives.push_back(std::move(it));
      } else {
        file_.doubts.push_back(warning(it.span, "this rule is written twice, and counts once"));
      }
    }
  }

 private:
  bool isLeft(const std::string& word) const { return lefts_.contains(withPlainPrimes(word)); }

  bool holdsLeft(const Piece& piece) const {
    const std::string word = withPlainPrimes(piece.word.text);
    return piece.kind != Piece::Kind::Quoted && !lefts_.contains(word) && !isEmptyWord(word) &&
           !isOneLetter(word) && std::ranges::any_of(lefts_, [&](const std::string& it) {
             return word.find(it) < word.size();
           });
  }

  void chooseReading() {
    const auto hasSpace = [](const Line& line) {
      return std::ranges::adjacent_find(line.pieces, [](const Piece& a, const Piece& b) {
               return a.word.span.end < b.word.span.begin;
             }) != line.pieces.end();
    };
    const auto anyPiece = [&](const auto& test) {
      return std::ranges::any_of(
          lines_, [&](const Line& line) { return std::ranges::any_of(line.pieces, test); });
    };
    if (!std::ranges::all_of(lefts_, isOneLetter) || std::ranges::any_of(lines_, hasSpace)) return;
    file_.readsCharacters = anyPiece([&](const Piece& it) { return holdsLeft(it); });
    if (file_.readsCharacters) {
      file_.reading =
          "we read each character as a symbol, in the input too. To have words, put spaces between "
          "the symbols";
    } else if (anyPiece([&](const Piece& it) {
                 return it.kind == Piece::Kind::Plain && !isLeft(it.word.text) &&
                        !isEmptyWord(it.word.text) && countCharacters(it.word.text) > 1;
               })) {
      file_.reading =
          "we read each word as one symbol. To have characters, put spaces between them";
    }
  }

  void split(const Piece& piece, std::vector<Piece>& symbols) const {
    if (!file_.readsCharacters || piece.kind == Piece::Kind::Quoted || isEmptyWord(piece.word.text))
      return symbols.push_back(piece);
    std::uint32_t offset = piece.word.span.begin;
    for (const char32_t character : toCharacters(piece.word.text)) {
      const std::string text = toUtf8({&character, 1});
      const Span span{offset, static_cast<std::uint32_t>(offset + text.size())};
      const bool isPrime =
          offset > piece.word.span.begin && withPlainPrimes(text) == "'" &&
          (isUpper(symbols.back().word.text[0]) || isLeft(symbols.back().word.text + text));
      if (isPrime) {
        symbols.back().word = joined(symbols.back().word, {text, span});
      } else if (text != " ") {
        symbols.push_back({Piece::Kind::Plain, {text, span}});
      }
      offset = span.end;
    }
  }

  void add(const Piece& piece, bool hasCompany, GrammarFile::Alternative& to) {
    const bool isQuoted = piece.kind == Piece::Kind::Quoted;
    std::string text = piece.word.text;
    if (isQuoted) {
      const std::size_t quote = sequenceLength(text[0]);
      text = text.substr(quote, text.size() - 2 * quote);
    }
    const bool isNonterminal = !isQuoted && isLeft(text);
    if (text.empty() || (!isQuoted && !isNonterminal && isEmptyWord(text))) {
      if (hasCompany && text == "λ")
        file_.doubts.push_back(warning(
            piece.word.span, "λ is the empty string. If you mean a token, put it in quotes"));
      return;
    }
    const std::string name =
        isNonterminal ? withPlainPrimes(text) : asBookTerminal(text, isLeft(text) || text == "$");
    to.right.push_back(name);
    to.parts.push_back(piece.word.span);
    if (isNonterminal || !file_.typedTokens.emplace(text, name).second) return;
    file_.declarations.push_back({{"%token", piece.word.span}, {{name, piece.word.span}}});
    if (!isQuoted) doubtTerminal(piece);
  }

  void doubtTerminal(const Piece& piece) {
    const auto& [text, span] = piece.word;
    const std::optional<std::string> nearest =
        text.size() > 3 ? nearestOf(text, {lefts_.begin(), lefts_.end()}) : std::nullopt;
    const Shape shape = shapeOf(withPlainPrimes(text));
    // In a grammar of Bison's kind, the token NUMBER stands beside the nonterminal number.
    if (piece.kind == Piece::Kind::Angled ||
        (shape == Shape::Other ? nearest && shapes_ == std::set{shape} : shapes_.contains(shape))) {
      file_.doubts.push_back(
          warning(span,
                  formatted("{} looks like a nonterminal, but has no rule, so it is a token", text))
              .hint(nearest));
    } else if (holdsLeft(piece) && gluesLeft(text)) {
      file_.doubts.push_back(warning(
          span, formatted("{} is one token. If you mean several symbols, put spaces between them",
                          text)));
    }
  }

  // As in (E), or in aSb beside the nonterminal S.
  bool gluesLeft(const std::string& word) const {
    return std::ranges::any_of(lefts_, [&](const std::string& left) {
      const std::size_t at = word.find(left);
      const auto isApart = [&](std::size_t i) {
        return i >= word.size() || std::ispunct(static_cast<unsigned char>(word[i])) != 0;
      };
      return at < word.size() && ((at > 0 && shapeOf(left) == Shape::Letter && !isUpper(word[0])) ||
                                  (isApart(at - 1) && isApart(at + left.size()) &&
                                   word.find_first_of("_-") > word.size()));
    });
  }

  Lines lines_;
  GrammarFile& file_;
  std::set<std::string> lefts_;
  std::set<Shape> shapes_;
};

}  // namespace

Word joined(Word start, const Word& rest) {
  if (start.span.end != rest.span.begin)
    malformed(rest.span, formatted("an arrow (->, → or ::=) must come after {}. A line that "
                                   "continues a rule starts with |",
                                   start.text));
  start.text += rest.text;
  start.span.end = rest.span.end;
  return start;
}

void append(std::vector<Piece>& pieces, Piece piece) {
  const bool touches = !pieces.empty() && pieces.back().word.span.end == piece.word.span.begin;
  if (touches && pieces.back().kind == Piece::Kind::Plain && piece.kind == Piece::Kind::Plain) {
    pieces.back().word = joined(std::move(pieces.back().word), piece.word);
  } else {
    pieces.push_back(std::move(piece));
  }
}

void continueRule(Lines& lines, Span bar, std::vector<Piece> pieces) {
  if (lines.empty()) malformed(bar, "this | has no rule before it");
  lines.push_back({lines.back().left, bar, std::move(pieces)});
}

}  // namespace interpretar::lr::book

void interpretar::lr::readBookFile(const Source& source, GrammarFile& file) {
  Reading in(source.text(source.span()), source.span().begin);
  book::Lines lines;
  book::parse(in, lines);
  book::SymbolReader(std::move(lines), file).read();
}
