// Reads a .y file.

#include <boost/algorithm/string/trim.hpp>
#include <span>
#include <utility>

#include "lr/readers/cursor.hpp"
#include "lr/readers/grammar_file.hpp"
#include "support/format.hpp"

namespace interpretar::lr {
namespace {

struct Piece {
  enum class Kind { Name, Literal, Alias, Directive, Braces, Prologue, Tag, Number, Other };
  Kind kind;
  std::string_view text;
  Span span;
  std::uint32_t end = span.end;  // with the name of its value

  bool isSymbol() const {
    return kind == Kind::Name || kind == Kind::Literal || kind == Kind::Alias;
  }
  Span inside(std::uint32_t margin) const {
    return {span.begin + margin, std::max(span.begin + margin, span.end - margin)};
  }
};

bool isIdentifierPart(char letter) { return isWordPart(letter) || letter == '.' || letter == '-'; }

Piece::Kind skipPiece(Cursor& in) {
  using enum Piece::Kind;
  const char first = in.peek();
  if (in.take("%{")) {
    while (!in.atEnd() && !in.take("%}")) {
      if (!in.takeComment()) in.skipCodePiece();
    }
    return Prologue;
  }
  if (first == '{') {
    for (int depth = in.skipCodePiece(); depth > 0 && !in.atEnd();)
      depth += in.takeComment() ? 0 : in.skipCodePiece();
    return Braces;
  }
  if (first == '"' || first == '\'') {
    in.skipQuoted();
    return first == '"' ? Alias : Literal;
  }
  if (in.take("%%")) return Other;
  in.advance();
  for (int depth = 1; first == '<' && depth > 0 && !in.atEnd(); in.advance())
    depth += in.take("->") ? 0 : in.peek() == '<' ? 1 : in.peek() == '>' ? -1 : 0;
  if (first == '<') return Tag;
  if (first == '[') in.skipPast("]");
  if (first != '%' && !isIdentifierPart(first)) return Other;
  in.takeWhile(isIdentifierPart);
  return first == '%' ? Directive : isDigit(first) ? Number : Name;
}

// Up to the second %%. The _( ) of an alias is left out.
std::vector<Piece> piecesOf(Cursor& in) {
  std::vector<Piece> pieces;
  for (int separators = 0; separators < 2 && !in.atEnd();) {
    if (!in.takeWhile(isSpace).empty() || in.takeComment() || in.take("_(")) continue;
    const std::uint32_t begin = in.offset();
    const Piece::Kind kind = skipPiece(in);
    const std::string_view text = in.textFrom(begin);
    separators += text == "%%" ? 1 : 0;
    if (text.starts_with('[') && !pieces.empty()) pieces.back().end = in.offset();
    if (kind != Piece::Kind::Other || text == "%%" || text == ":" || text == "|" || text == ";")
      pieces.push_back({kind, text, in.spanFrom(begin)});
  }
  return pieces;
}

class BisonFileReader {
 public:
  BisonFileReader(std::span<const Piece> pieces, GrammarFile& file) : rest_(pieces), file_(file) {}

  void read() {
    for (bool isInRules = false; !rest_.empty();) {
      const bool startsRule = isInRules && seesRule();
      const Piece& piece = take();
      if (piece.text == "%%" && !std::exchange(isInRules, true))
        file_.rulesStart = piece.span.begin;
      if (startsRule) readRule(piece);
      if (piece.kind == Kind::Prologue) file_.code.push_back(piece.inside(2));
      if (piece.kind == Kind::Directive) readDeclaration(piece);
    }
  }

 private:
  using Kind = Piece::Kind;

  const Piece& take() { return std::exchange(rest_, rest_.subspan(1))[0]; }
  bool sees(std::string_view text) const { return !rest_.empty() && rest_[0].text == text; }
  bool seesRule() const {
    return rest_.size() > 1 && rest_[0].kind == Kind::Name && rest_[1].text == ":";
  }
  bool seesWord() const {
    return !rest_.empty() && !seesRule() && rest_[0].kind != Kind::Directive &&
           rest_[0].kind != Kind::Prologue && rest_[0].kind != Kind::Other;
  }

  void readDeclaration(const Piece& directive) {
    GrammarFile::Declaration& it = file_.declarations.emplace_back(
        GrammarFile::Declaration{{std::string(directive.text), directive.span}});
    const std::string_view name = directive.text;
    std::string tag;
    for (const Piece* before = &directive; seesWord(); before = &take()) {
      const Piece& piece = rest_[0];
      it.words.push_back({std::string(piece.text), piece.span});
      if (piece.kind == Kind::Tag)
        tag = boost::trim_copy_if(it.words.back().text, boost::is_any_of("<> "));
      if (piece.isSymbol() && !tag.empty()) file_.tags[std::string(piece.text)] = tag;
      if (before->kind == Kind::Number) --before;
      if (piece.kind == Kind::Alias && before->isSymbol() && before->kind != Kind::Alias &&
          (name == "%token" || name == "%term"))
        file_.aliases[std::string(before->text)] = piece.text;
      if (name != "%code" || piece.kind != Kind::Braces) continue;
      file_.code.push_back(piece.inside(1));
      if (before->text == "requires" || before->text == "provides")
        file_.headerCode.push_back(piece.inside(1));
    }
    const std::string value = it.value();
    if (name == "%glr-parser" || (name == "%skeleton" && value.starts_with("glr")))
      file_.glr = directive.span;
    if ((name == "%language" && value != "c" && value != "C") ||
        (name == "%skeleton" && value != "yacc.c"))
      file_.isForC = false;
  }

  void readRule(const Piece& name) {
    while (sees(":") || sees("|")) {
      const Span opener = take().span;
      readAlternative(
          {.left = std::string(name.text), .span = opener, .head = name.span, .opener = opener});
      while (sees(";")) take();
    }
  }

  void readAlternative(GrammarFile::Alternative it) {
    std::optional<Span> body;
    for (Span action; !rest_.empty() && !seesRule() && rest_[0].kind != Kind::Other;) {
      const Piece& piece = take();
      const bool namesPrecedence = piece.text == "%prec" && !rest_.empty();
      const Piece& last = namesPrecedence ? take() : piece;
      if (namesPrecedence) it.precedence = last.text;
      body = Span{body.value_or(piece.span).begin, last.end};
      if (!piece.isSymbol() && piece.kind != Kind::Braces) continue;
      if (const std::optional<Span> code = std::exchange(it.action, std::nullopt)) {
        it.right.push_back(formatted("$@{}", ++midRules_));
        it.parts.push_back(action);
        file_.alternatives.push_back({it.right.back(), {}, *code, code});
      }
      if (!piece.isSymbol()) {
        it.action = piece.span;
        action = {piece.span.begin, piece.end};
        continue;
      }
      it.span = it.right.empty() ? piece.span : covering(it.span, piece.span);
      it.right.emplace_back(piece.text);
      it.parts.push_back({piece.span.begin, piece.end});
    }
    it.body = body.value_or(Span{it.opener.end, it.opener.end});
    file_.alternatives.push_back(std::move(it));
  }

  std::span<const Piece> rest_;
  GrammarFile& file_;
  int midRules_ = 0;
};

}  // namespace

GrammarFile readBisonFile(std::string_view text, std::uint32_t base) {
  Cursor in(text, base);
  const std::vector<Piece> pieces = piecesOf(in);
  GrammarFile file;
  BisonFileReader(pieces, file).read();
  file.usesLocations =
      file.find("%locations") != nullptr || std::ranges::any_of(pieces, [](const Piece& it) {
        return it.kind == Piece::Kind::Braces && it.text.find('@') < it.text.size();
      });
  file.epilogue = {in.offset(), static_cast<std::uint32_t>(base + text.size())};
  return file;
}

}  // namespace interpretar::lr
