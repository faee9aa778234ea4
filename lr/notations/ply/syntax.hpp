#pragma once

// The Python that the parser keeps.

#include "lr/notations/reading.hpp"

namespace interpretar::lr::ply {

struct Expr {
  enum Kind {
    Unknown,
    Name,
    Text,
    List,  // also a tuple, or a key with its value
    Dict,
    Sum,
    Attribute,
    Index,
    Call,     // the function, and then its arguments
    Keyword,  // name=value
    Spread,   // *values
    Each,     // a for b in c
  };

  Kind kind = Unknown;
  Span span = {};
  std::vector<Expr> parts = {};
  std::string text = {};
  std::vector<std::uint32_t> origins = {};  // of a Text: where each of its bytes is written
  int depth = 0;
};

struct Import {
  std::string name;
  std::string alias;
};

struct Statement {
  enum Kind { Def, Class, For, Block, Decorator, Imports, Assign, Extend, Evaluate, Other };

  Kind kind;
  Span span;       // with its body
  Word name = {};  // of a function, or the module after `from`
  Expr value = {};
  Expr target = {};
  std::vector<Import> imports = {};
  std::vector<Statement> body = {};
};

class Syntax {
 public:
  explicit Syntax(const Source& source) : source_(source) {}

  // It goes into the innermost block that starts further to the left.
  void add(Statement statement);
  Expr call(Expr function, std::vector<Expr> arguments, Span span);

  std::vector<Statement> statements;
  std::vector<Expr> callsOfYacc;

 private:
  const Source& source_;
  std::vector<std::size_t> indents_;  // of the blocks that are open
};

Expr node(Expr::Kind kind, Span span, std::vector<Expr> parts = {}, std::string text = {});
Expr named(Word name);
Expr sum(Expr left, Expr right, Span span);
Expr tupleIfSeveral(std::vector<Expr> elements, Span span);
void appendLiteral(Expr& text, const Word& literal);
void closeBracket(Reading& in, std::string_view opening);

void parse(Reading& in, Syntax& tree);

}  // namespace interpretar::lr::ply
