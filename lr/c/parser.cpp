// Moving through the tokens, and what becomes of code that we cannot read.

#include "lr/c/parser.hpp"

#include "lr/c/skeleton.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr::c {

const Token& Parser::advance() {
  if (atEnd()) throw Unreadable();
  return tokens_[at_++];
}

bool Parser::take(std::string_view text) {
  const bool isThere = peek().is(text);
  at_ += isThere ? 1 : 0;
  return isThere;
}

void Parser::expect(std::string_view text) {
  if (!take(text)) throw Unreadable();
}

int Parser::deeper() const {
  // A long chain of `else if` nests this deep. Each level may read its tokens once more.
  constexpr int kDeepestCode = 400;
  checkStack();
  if (depth_ == kDeepestCode) throw Unreadable();
  return depth_ + 1;
}

void Parser::skipPiece() {
  checkStack();
  for (int depth = 0; !atEnd();) {
    const std::string_view text = advance().text;
    depth += isOneOf(text, {"(", "[", "{"}) ? 1 : isOneOf(text, {")", "]", "}"}) ? -1 : 0;
    if (depth <= 0) return;
  }
}

std::optional<std::size_t> Parser::endOfTemplateArguments() const {
  constexpr std::size_t kLongest = 64;
  int depth = 0;
  for (std::size_t i = 0; peek().is("<") && i < kLongest; ++i) {
    const Token& token = peek(i);
    depth += token.is("<") ? 1 : token.is(">") ? -1 : token.is(">>") ? -2 : 0;
    if (depth <= 0) return i + 1;
    if (token.kind == Token::Kind::Sign &&
        !isOneOf(token.text, {"<", ">", ">>", "::", ",", "*", "&"}))
      break;
  }
  return std::nullopt;
}

Parser::QualifiedName Parser::takeName(bool isType) {
  if (peek().is("::")) throw Unreadable();
  for (QualifiedName name;; name.qualifier = name.word.text) {
    if (!name.qualifier.empty()) take("~");
    name.word = advance();
    if (!name.word.isWord()) throw Unreadable();
    const Meaning* meaning = scopes_.find(name.word.text);
    const bool isValue = meaning != nullptr && meaning->kind != Meaning::Kind::Function &&
                         meaning->kind != Meaning::Kind::Type;
    const auto end = isValue ? std::nullopt : endOfTemplateArguments();
    if (end && (isType || isOneOf(peek(*end).text, {"(", "::", "{"}))) at_ += *end;
    if (!take("::")) return name;
  }
}

// We do not look inside the learner's classes and namespaces. Any other qualifier is Bison's or
// the library's, as in yy::parser::token::NUMBER.
const Meaning* Parser::meaningOf(const QualifiedName& name) const {
  const Meaning* meaning = scopes_.find(name.word.text);
  if (name.qualifier.empty() || name.word.text.starts_with("make_")) return meaning;
  const bool isOwn = scopes_.findTag(name.qualifier) != nullptr;
  return isOwn || meaning == nullptr || meaning->kind == Meaning::Kind::Variable ? nullptr
                                                                                 : meaning;
}

const Node* Parser::skipStatementFrom(std::size_t start) {
  at_ = start;
  const Token& first = peek();
  const bool returns = take("return");
  for (bool isOver = false; !atEnd() && (at_ == start || !peek().is("}"));) {
    if (isOver && !isOneOf(peek().text, {"else", "catch"})) break;
    const bool isBlock = peek().is("{") && !returns;
    isOver = peek().is(";");
    skipPiece();
    isOver = isOver || (isBlock && (peek().kind != Token::Kind::Sign || peek().is("{")));
  }
  return returns ? make(Kind::Return, first, {opaque(start + 1)}) : opaque(start);
}

Node* Parser::opaque(std::size_t start) {
  std::vector<const Node*> parts;
  bool jumps = false;
  for (std::size_t i = start; i < at_; ++i) {
    const Token& word = tokens_[i];
    jumps = jumps || isOneOf(word.text, {"return", "goto", "break", "continue", "case"});
    if (!word.isWord() || isTypeWord(word) ||
        isOneOf(word.text, {"if", "for", "while", "switch", "return", "sizeof", "catch"}))
      continue;
    const bool isCalled =
        (i + 1 < at_ && tokens_[i + 1].is("(")) || isOneOf(word.text, {"throw", kBegin});
    const Meaning* meaning = scopes_.find(word.text);
    const bool isValue = meaning != nullptr && meaning->kind != Meaning::Kind::Function;
    if (meaning != nullptr && meaning->kind == Meaning::Kind::Type) {
      if (linkage_.hasMethod(word.text)) parts.push_back(callMethod(word, {}));
    } else if (isValue || !isCalled) {
      parts.push_back(named({word}));
      if (const Node* it = primitiveForWriteTo(parts.back())) parts.push_back(it);
    } else if (i > 0 && isOneOf(tokens_[i - 1].text, {".", "->"})) {
      parts.push_back(callMethod(word, {}));
    } else {
      parts.push_back(call(word));
    }
  }
  Node* node = make(Kind::Opaque, tokens_[std::min(start, tokens_.size() - 1)], parts);
  node->number = jumps ? 1 : 0;
  return node;
}

std::optional<long> Parser::constant() {
  const Node* it = tokens_.empty() ? nullptr : orOpaque([&] { return expression(); });
  return it != nullptr && atEnd() && it->is(Kind::Number) ? std::optional(it->number)
                                                          : std::nullopt;
}

}  // namespace interpretar::lr::c
