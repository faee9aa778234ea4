#include "lr/c/expression_parser.hpp"

#include "support/stack_guard.hpp"

namespace interpretar::lr::c {
namespace {

// A long chain of `else if` nests this deep. Each level may read its tokens once more.
constexpr int kDeepestCode = 400;

// Returns 0 if it is not a binary operator.
int strengthOf(std::string_view sign) {
  int strength = 0;
  for (const Words level : std::initializer_list<Words>{{"||"},
                                                        {"&&"},
                                                        {"|"},
                                                        {"^"},
                                                        {"&"},
                                                        {"==", "!="},
                                                        {"<", ">", "<=", ">="},
                                                        {"<<", ">>"},
                                                        {"+", "-"},
                                                        {"*", "/", "%"}}) {
    ++strength;
    if (isOneOf(sign, level)) return strength;
  }
  return 0;
}

}  // namespace

ExpressionParser::Nesting::Nesting(int& depth) : depth_(depth) {
  checkStack();
  if (depth == kDeepestCode) throw Unreadable();
  ++depth;
}

const Token& ExpressionParser::advance() {
  if (atEnd()) throw Unreadable();
  return tokens_[at_++];
}

bool ExpressionParser::take(std::string_view text) {
  const bool isThere = peek().is(text);
  at_ += isThere ? 1 : 0;
  return isThere;
}

void ExpressionParser::expect(std::string_view text) {
  if (!take(text)) throw Unreadable();
}

void ExpressionParser::skipPiece() {
  checkStack();
  for (int depth = 0; !atEnd();) {
    const std::string_view text = advance().text;
    depth += isOneOf(text, {"(", "[", "{"}) ? 1 : isOneOf(text, {")", "]", "}"}) ? -1 : 0;
    if (depth <= 0) return;
  }
}

Node* ExpressionParser::make(Kind kind, const Token& token, const std::vector<const Node*>& parts) {
  return arena_.make<Node>(kind, token.span, token.text, arena_.keep(parts), token.number);
}

Node* ExpressionParser::opaque(std::size_t start) {
  std::vector<const Node*> names;
  for (const Token& token : tokens_.subspan(start, at_ - start)) {
    if (token.isWord()) names.push_back(make(Kind::Name, token));
  }
  return make(Kind::Opaque, tokens_[std::min(start, tokens_.size() - 1)], names);
}

bool ExpressionParser::isTypeWord(const Token& token) {
  return isOneOf(token.text, {"int",     "char",     "long",     "short",  "unsigned", "signed",
                              "bool",    "void",     "float",    "double", "auto",     "const",
                              "static",  "extern",   "struct",   "enum",   "union",    "class",
                              "typedef", "register", "volatile", "inline", "constexpr"});
}

std::optional<std::size_t> ExpressionParser::endOfTemplateArguments() const {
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

const Token& ExpressionParser::takeName(bool isType) {
  take("::");
  while (true) {
    const Token& word = advance();
    if (!word.isWord()) throw Unreadable();
    const auto end = endOfTemplateArguments();
    if (end && (isType || isOneOf(peek(*end).text, {"(", "::", "{"}))) at_ += *end;
    if (!take("::")) return word;
  }
}

const Node* ExpressionParser::expression() {
  const Node* left = assignment();
  while (peek().is(",")) {
    const Token& comma = advance();
    left = make(Kind::Binary, comma, {left, assignment()});
  }
  return left;
}

const Node* ExpressionParser::assignment() {
  const Nesting nesting(depth_);
  const Node* left = binary(1);
  const Token& sign = peek();
  if (take("?")) {
    const Node* then = expression();
    expect(":");
    return make(Kind::Choice, sign, {left, then, assignment()});
  }
  if (sign.kind != Token::Kind::Sign || !sign.text.ends_with('=')) return left;
  advance();
  Node* node = make(Kind::Assign, sign, {left, assignment()});
  node->text.remove_suffix(1);
  return node;
}

const Node* ExpressionParser::binary(int weakest) {
  const Node* left = prefixed();
  while (peek().kind == Token::Kind::Sign && strengthOf(peek().text) >= weakest) {
    const Token& sign = advance();
    left = make(Kind::Binary, sign, {left, binary(strengthOf(sign.text) + 1)});
  }
  return left;
}

// (int), (Node*), and (name) before an operand.
bool ExpressionParser::seesCast() const {
  if (!peek().is("(") || !peek(1).isWord()) return false;
  std::size_t i = 2;
  while (peek(i).isWord() || isOneOf(peek(i).text, {"::", "*"})) ++i;
  return peek(i).is(")") && (isTypeWord(peek(1)) || peek(i - 1).is("*") ||
                             (peek(i + 1).kind != Token::Kind::Sign && !peek(i + 1).text.empty()) ||
                             (peek(i + 1).is("(") && (i == 2 || peek(2).is("::"))));
}

const Node* ExpressionParser::prefixed() {
  const Nesting nesting(depth_);
  const std::size_t start = at_;
  if (seesCast()) {
    const bool isToByte = peek(1).is("unsigned") && peek(2).is("char") && peek(3).is(")");
    const Token& word = peek(1);
    skipPiece();
    if (start > 0 && tokens_[start - 1].is("sizeof")) return opaque(start);
    return isToByte ? make(Kind::Prefix, word, {prefixed()}) : prefixed();
  }
  if (take("new")) {
    while (peek().isWord() || peek().is("*")) peek().isWord() ? takeName(true) : advance();
    if (isOneOf(peek().text, {"(", "[", "{"})) skipPiece();
    Node* made = opaque(start);
    made->number = 1;  // it is not null
    return made;
  }
  if (!isOneOf(peek().text, {"-", "+", "!", "~", "*", "&", "++", "--", "sizeof"}))
    return postfixed(primary());
  const Token& sign = advance();
  return make(Kind::Prefix, sign, {prefixed()});
}

const Node* ExpressionParser::postfixed(const Node* operand) {
  while (true) {
    const Token& sign = peek();
    const auto pointedAt = [&](const Node* pointer) {
      return make(Kind::Prefix, {Token::Kind::Sign, "*", sign.span}, {pointer});
    };
    if (take("(")) {
      Node* call = make(Kind::Call, sign, listUpTo(")", {operand}));
      call->span = operand->span;
      operand = call;
    } else if (take("[")) {
      operand = pointedAt(
          make(Kind::Binary, {Token::Kind::Sign, "+", sign.span}, {operand, expression()}));
      expect("]");
    } else if (take(".") || take("->")) {
      operand = make(Kind::Member, takeName(false), {sign.is("->") ? pointedAt(operand) : operand});
    } else if (take("++") || take("--")) {
      operand = make(Kind::Postfix, sign, {operand});
    } else {
      return operand;
    }
  }
}

std::vector<const Node*> ExpressionParser::listUpTo(std::string_view closer,
                                                    std::vector<const Node*> items) {
  while (!take(closer)) {
    items.push_back(assignment());
    if (!peek().is(closer)) expect(",");
  }
  return items;
}

const Node* ExpressionParser::primary() {
  const Token& token = peek();
  if (take("BEGIN")) {
    const Node* name = make(Kind::Name, token);
    return isOneOf(peek().text, {";", ")", ","}) ? name
                                                 : make(Kind::Call, token, {name, prefixed()});
  }
  if (token.isWord() || token.is("::")) return make(Kind::Name, takeName(false));
  advance();
  if (token.kind == Token::Kind::Number) return make(Kind::Number, token);
  if (token.kind == Token::Kind::Other) return make(Kind::Opaque, token);
  if (token.is("{")) return make(Kind::List, token, listUpTo("}", {}));
  if (token.kind == Token::Kind::Text) {
    std::string contents = contentsOf(token.text);
    while (peek().kind == Token::Kind::Text) contents += contentsOf(advance().text);
    return make(Kind::Text, {token.kind, arena_.keep(contents), token.span});
  }
  if (!token.is("(")) throw Unreadable();
  const Node* inner = expression();
  expect(")");
  return inner;
}

}  // namespace interpretar::lr::c
