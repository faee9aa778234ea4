// Statements and declarations.

#include <climits>

#include "lr/c/expression_parser.hpp"

namespace interpretar::lr::c {
namespace {

class StatementParser : ExpressionParser {
 public:
  StatementParser(std::span<const Token> tokens, Definitions& definitions, Arena& arena)
      : ExpressionParser(tokens, arena), definitions_(definitions) {}

  const Node* allStatements(Span span) {
    std::vector<const Node*> statements;
    while (!atEnd()) statements.push_back(statement());
    return make(Kind::Group, {.span = span}, statements);
  }

  void allDefinitions() {
    while (!atEnd()) {
      // The braces of `extern "C"` and of a namespace mean nothing to us.
      if (peek().is("extern") && peek(1).kind == Token::Kind::Text) at_ += 2;
      if (take("namespace")) {
        while (peek().isWord() || peek().is("::")) ++at_;
      }
      if (take("{") || take("}") || atEnd() || takeFunction()) continue;
      isOutside_ = true;
      const Node* it = statement();
      isOutside_ = false;
      if (it->kind == Kind::Group)
        std::ranges::copy(it->parts, std::back_inserter(definitions_.variables));
    }
  }

 private:
  struct Type {
    Holding holding = Holding::Nothing;
    bool isStatic = false;
    bool isElsewhere = false;  // extern, or no variable at all
  };

  bool takeFunction() {
    const std::size_t start = at_;
    while (!atEnd() && !isOneOf(peek(1).text, {"(", ";", "=", "{", "}"}) && !peek().is(";")) ++at_;
    const Token& name = peek();
    std::vector<const Node*> parts{nullptr};
    if (name.isWord() && peek(1).is("(")) {
      for (at_ += 2; !atEnd() && !take(")"); skipPiece()) {
        if (peek().isWord() && !isTypeWord(peek()) && isOneOf(peek(1).text, {",", ")", "[", "="}))
          parts.push_back(make(Kind::Name, peek()));
      }
      // `const`, or the declarations of an old-style definition.
      while (peek().isWord()) {
        while (!atEnd() && !peek().is("{") && !peek().is("(") && !take(";")) ++at_;
      }
      if (peek().is("{")) parts[0] = statement();
    }
    if (parts[0] != nullptr) definitions_.functions[name.text] = make(Kind::Function, name, parts);
    if (parts[0] == nullptr) at_ = start;
    return parts[0] != nullptr;
  }

  const Node* statement() {
    const std::size_t start = at_;
    try {
      return readableStatement();
    } catch (const Unreadable&) {
      at_ = start;
    }
    const Token& first = peek();
    const bool returns = take("return");
    for (bool isOver = false; !isOver && !atEnd() && (at_ == start || !peek().is("}")); skipPiece())
      isOver = peek().is(";") || (peek().is("{") && !isOneOf(peek(1).text, {"}", "."}) && !returns);
    return returns ? make(Kind::Return, first, {opaque(start + 1)}) : opaque(start);
  }

  const Node* readableStatement() {
    const Nesting nesting(depth_);
    const Token& first = peek();
    if (take(";")) return make(Kind::Group, first);
    if (take("{")) {
      std::vector<const Node*> statements;
      while (!atEnd() && !take("}")) statements.push_back(statement());
      return make(Kind::Block, first, statements);
    }
    if (const Node* it = compound(first)) return it;
    if (take("case") || take("default")) return ending(":", Kind::Case, first);
    if (take("return")) return ending(";", Kind::Return, first);
    if (take("break")) return ending(";", Kind::Break, first);
    if (take("continue")) return ending(";", Kind::Continue, first);
    if (take("throw")) return ending(";", Kind::Throw, first);
    if (take("yyterminate")) {
      skipPiece();
      take(";");
      return make(Kind::Return, first, {make(Kind::Number, first)});
    }
    if (isOneOf(first.text, {"goto", "using", "delete"})) throw Unreadable();
    if (first.isWord() && peek(1).is(":")) {
      at_ += 2;
      return make(Kind::Group, first);
    }
    if (seesDeclaration()) return declaration();
    const Node* it = expression();
    expect(";");
    return it;
  }

  const Node* ending(std::string_view end, Kind kind, const Token& first) {
    const Node* value = peek().is(end) ? nullptr : expression();
    expect(end);
    return make(kind, first, {value});
  }

  const Node* condition() {
    expect("(");
    const Node* it = expression();
    expect(")");
    return it;
  }

  const Node* compound(const Token& first) {
    if (take("if"))
      return make(Kind::If, first,
                  {condition(), statement(), take("else") ? statement() : nullptr});
    if (take("while")) return make(Kind::While, first, {condition(), statement()});
    if (take("switch")) return make(Kind::Switch, first, {condition(), statement()});
    if (take("do")) {
      const Node* body = statement();
      expect("while");
      const Node* loop = make(Kind::DoWhile, first, {condition(), body});
      take(";");
      return loop;
    }
    if (take("for")) {
      expect("(");
      const Node* start = readableStatement();
      const Node* test = (*ending(";", Kind::Group, first))[0];
      const Node* step = (*ending(")", Kind::Group, first))[0];
      return make(Kind::Block, first, {start, make(Kind::While, first, {test, statement(), step})});
    }
    if (!take("try")) return nullptr;
    const Node* body = statement();
    for (; take("catch"); skipPiece()) skipPiece();
    return body;
  }

  bool seesDeclaration() {
    if (isTypeWord(peek())) return true;
    if (!peek().isWord() || peek().is("BEGIN")) return false;
    const std::size_t start = at_;
    takeName(true);
    while (isOneOf(peek().text, {"*", "&", "const"})) ++at_;
    const bool isOne = peek().isWord() && isOneOf(peek(1).text, {"=", ";", ",", "[", "(", "{"});
    at_ = start;
    return isOne;
  }

  // An enumerator with a computed value stays unknown, and so do those that count on from it.
  void readEnumerators() {
    bool isKnown = true;
    for (long next = 0; !take("}"); take(",")) {
      const Token& name = advance();
      if (const Node* value = take("=") ? assignment() : nullptr) {
        isKnown = value->kind == Kind::Number && value->number < INT_MAX;
        next = value->number;
      }
      if (isKnown) definitions_.constants[name.text] = next++;
    }
  }

  void readFields() {
    for (std::size_t place = 0; !atEnd() && !take("}"); skipPiece()) {
      if (peek().isWord() && isOneOf(peek(1).text, {";", ",", "["}))
        definitions_.fields[peek().text] = place++;
    }
  }

  Type type() {
    Type it;
    bool hasBase = false;
    bool isUnsigned = false;
    while (isTypeWord(peek()) || (!hasBase && peek().isWord())) {
      const std::string_view word = takeName(true).text;
      it.isStatic = it.isStatic || word == "static";
      it.isElsewhere = it.isElsewhere || word == "extern" || word == "typedef";
      isUnsigned = isUnsigned || word == "unsigned";
      if (isOneOf(word, {"const", "static", "extern", "typedef", "register", "volatile", "inline",
                         "constexpr"}))
        continue;
      hasBase = true;
      if (isOneOf(word, {"int", "long", "short", "unsigned", "signed", "bool", "auto", "enum"}) ||
          word.ends_with("_t"))
        it.holding = Holding::Anything;
      if (word == "char") it.holding = isUnsigned ? Holding::UnsignedByte : Holding::SignedByte;
      if (word == "double") it.holding = Holding::Nothing;
      if (!isOneOf(word, {"struct", "union", "class", "enum"})) continue;
      if (peek().isWord()) ++at_;
      if (take("{")) word == "enum" ? readEnumerators() : readFields();
    }
    return it;
  }

  const Node* declaration() {
    const Token& first = peek();
    const Type base = type();
    std::vector<const Node*> variables;
    while (!take(";")) {
      const Node* it = declarator(base);
      if (!base.isElsewhere) variables.push_back(it);
      if (!peek().is(";")) expect(",");
    }
    return make(Kind::Group, first, variables);
  }

  const Node* declarator(const Type& base) {
    Holding holding = base.holding;
    for (; isOneOf(peek().text, {"*", "&", "const"}); ++at_) {
      if (!peek().is("const")) holding = peek().is("*") ? Holding::Anything : Holding::Nothing;
    }
    const Token& name = takeName(false);
    const bool isArray = peek().is("[");
    if (isArray) skipPiece();
    // A second dimension, a function's parameters, or a constructor's arguments.
    for (; isOneOf(peek().text, {"[", "(", "{"}); skipPiece()) holding = Holding::Nothing;
    Node* it = make(Kind::Declare, name, {take("=") ? assignment() : nullptr});
    it->holding = holding;
    it->isArray = isArray;
    it->isStatic = base.isStatic || isOutside_;
    return it;
  }

  Definitions& definitions_;
  bool isOutside_ = false;  // of any function
};

}  // namespace

const Node* parseStatements(std::span<const Token> tokens, Span span, Definitions& definitions,
                            Arena& arena) {
  return StatementParser(tokens, definitions, arena).allStatements(span);
}

void parseDefinitions(std::span<const Token> tokens, Definitions& definitions, Arena& arena) {
  StatementParser(tokens, definitions, arena).allDefinitions();
}

}  // namespace interpretar::lr::c
