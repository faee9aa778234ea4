#include "lr/readers/bison_file.hpp"

#include <boost/algorithm/string/trim.hpp>
#include <span>
#include <utility>

#include "lr/readers/cursor.hpp"
#include "support/format.hpp"

namespace interpretar::lr {
namespace {

struct Piece {
  enum class Kind { Name, Literal, Alias, Directive, Braces, Prologue, Other };
  Kind kind;
  std::string_view text;
  Span span;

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
  if (first == '[') in.skipPast("]");
  if (first != '%' && !isIdentifierPart(first)) return Other;
  in.takeWhile(isIdentifierPart);
  return first == '%' ? Directive : isDigit(first) ? Other : Name;
}

// Up to the second %%. Tags, numbers, named references and the _( ) of an alias are left out.
std::vector<Piece> piecesOf(Cursor& in) {
  std::vector<Piece> pieces;
  for (int separators = 0; separators < 2 && !in.atEnd();) {
    if (!in.takeWhile(isSpace).empty() || in.takeComment() || in.take("_(")) continue;
    const std::uint32_t begin = in.offset();
    const Piece::Kind kind = skipPiece(in);
    const std::string_view text = in.textFrom(begin);
    separators += text == "%%" ? 1 : 0;
    if (kind != Piece::Kind::Other || text == "%%" || text == ":" || text == "|" || text == ";")
      pieces.push_back({kind, text, in.spanFrom(begin)});
  }
  return pieces;
}

class BisonFileReader {
 public:
  BisonFileReader(std::span<const Piece> pieces, BisonFile& file) : rest_(pieces), file_(file) {}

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

  void readDeclaration(const Piece& directive) {
    std::vector<Piece> parts;
    while (!rest_.empty() && !seesRule() && (rest_[0].isSymbol() || rest_[0].kind == Kind::Braces))
      parts.push_back(take());
    const std::string_view name = directive.text;
    const std::string value = parts.empty() ? ""
                                            : boost::trim_copy_if(std::string(parts.back().text),
                                                                  boost::is_any_of("\"{} \t\n"));
    if (name == "%glr-parser" || (name == "%skeleton" && value.starts_with("glr")))
      file_.glr = directive.span;
    if ((name == "%language" && value != "c" && value != "C") ||
        (name == "%skeleton" && value != "yacc.c"))
      file_.isForC = false;
    if (parts.empty()) return;
    if (name == "%code" && parts.back().kind == Kind::Braces)
      file_.code.push_back(parts.back().inside(1));
    if (name == "%define")
      file_.settings[std::string(parts[0].text)] = parts.size() > 1 ? value : "true";
    for (std::size_t i = 1; (name == "%token" || name == "%term") && i < parts.size(); ++i) {
      if (parts[i].kind == Kind::Alias && parts[i - 1].kind != Kind::Alias)
        file_.aliases[std::string(parts[i - 1].text)] = parts[i].text;
    }
  }

  void readRule(const Piece& name) {
    while (sees(":") || sees("|")) {
      readAlternative({std::string(name.text), {}, take().span});
      while (sees(";")) take();
    }
  }

  void readAlternative(BisonFile::Alternative it) {
    while (!rest_.empty() && !seesRule() && rest_[0].kind != Kind::Other) {
      const Piece& piece = take();
      if (piece.text == "%prec" && !rest_.empty()) take();
      if (piece.kind == Kind::Directive) continue;
      if (const std::optional<Span> action = std::exchange(it.action, std::nullopt)) {
        it.right.push_back(formatted("$@{}", ++midRules_));
        file_.alternatives.push_back({it.right.back(), {}, *action, action});
      }
      if (!piece.isSymbol()) {
        it.action = piece.span;
        continue;
      }
      it.span = it.right.empty() ? piece.span : covering(it.span, piece.span);
      it.right.emplace_back(piece.text);
    }
    file_.alternatives.push_back(std::move(it));
  }

  std::span<const Piece> rest_;
  BisonFile& file_;
  int midRules_ = 0;
};

}  // namespace

BisonFile::BisonFile(std::string_view text, std::uint32_t base) {
  Cursor in(text, base);
  const std::vector<Piece> pieces = piecesOf(in);
  BisonFileReader(pieces, *this).read();
  code.push_back({in.offset(), static_cast<std::uint32_t>(base + text.size())});
}

std::string BisonFile::setting(const std::string& name) const {
  return settings.contains(name) ? settings.at(name) : "";
}

}  // namespace interpretar::lr
