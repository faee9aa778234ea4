#pragma once

#include "lr/c/node_builder.hpp"
#include "lr/c/scopes.hpp"

namespace interpretar::lr::c {

// Recursive descent over preprocessed tokens.
class Parser : NodeBuilder {
 public:
  Parser(std::span<const Token> tokens, Scopes& scopes, Linkage& linkage)
      : NodeBuilder(linkage.arena), tokens_(tokens), scopes_(scopes), linkage_(linkage) {}

  // Each of these reads all the tokens. With `yields`, what is defined already stays as it is.
  void definitions(bool yields);
  // With `outlast`, the variables that they declare are there for later code too.
  const Node* statements(Span place, bool outlast);
  std::optional<long> constant();

 private:
  using Kind = Node::Kind;
  enum class Place { File, Class, Block, Parameters };

  // Thrown at syntax that we do not know. The statement around it becomes Opaque.
  struct Unreadable {};

  // A name without its qualifiers.
  struct QualifiedName {
    Token word;
    std::string_view qualifier = {};  // the last one
  };

  // What comes before the names in a declaration.
  struct Specifiers {
    const Type* type = &kInt;
    std::string_view className = {};  // if the type has a name and may have a constructor
    bool isConstant = false;
    bool isStatic = false;
    bool isExtern = false;
    bool isTypedef = false;
    bool isAuto = false;
  };

  struct Declarator {
    QualifiedName name = {};
    const Type* type;  // for a function, that of its result
    bool isConstant;
    bool isReference = false;
    bool isOpenArray = false;  // then `type` is that of its elements
    bool isFunction = false;
    std::vector<Declarator> parameters = {};
  };

  // parser.cpp
  bool atEnd() const { return at_ >= tokens_.size(); }
  const Token& peek(std::size_t ahead = 0) const {
    return at_ + ahead < tokens_.size() ? tokens_[at_ + ahead] : end_;
  }
  const Token& advance();
  bool take(std::string_view text);
  void expect(std::string_view text);
  // One token, or all up to the partner of an opening bracket.
  void skipPiece();
  std::optional<std::size_t> endOfTemplateArguments() const;
  QualifiedName takeName(bool isType);
  const Meaning* meaningOf(const QualifiedName& name) const;
  // Gives what `read` gives. If that is unreadable, gives the statement there as an Opaque node.
  template <class Read>
  const Node* orOpaque(Read read) {
    const std::size_t start = at_;
    try {
      return read();
    } catch (const Unreadable&) {
      return skipStatementFrom(start);
    }
  }
  const Node* skipStatementFrom(std::size_t start);
  Node* opaque(std::size_t start);
  int deeper() const;

  // parse_expressions.cpp
  const Node* expression();
  const Node* assignment();
  const Node* operation(int weakest);
  const Node* prefixed();
  const Node* postfixed(const Node* operand);
  const Node* primary();
  const Node* named(const QualifiedName& name);
  const Node* memberOf(const Node* object);
  const Node* size();
  const Node* creation();
  const Node* conversion(const Type* type);
  const Node* assignTo(const Node* target, std::string_view sign, const Node* value,
                       bool givesOldValue = false);
  const Node* primitiveForWriteTo(const Node* target);
  std::vector<const Node*> arguments();
  const Node* call(const Token& name, const std::vector<const Node*>& arguments = {});
  const Node* callMethod(const Token& name, const std::vector<const Node*>& arguments);
  bool seesCast();

  // parse_statements.cpp
  const Node* statement();
  const Node* readableStatement();
  const Node* compound(const Token& first);
  const Node* jump(const Token& first);
  const Node* condition();
  const Node* upTo(std::string_view end);

  // parse_types.cpp
  static bool isTypeWord(const Token& token);
  bool seesType();
  Specifiers specifiers(Place place);
  const Type* taggedType(std::string_view keyword, std::string_view& tag);
  const Type* enumerators(bool isScoped);
  Declarator declarator(const Specifiers& base, Place place);
  const Type* dimensions(const Type* element);
  const Type* typeName();

  // parse_declarations.cpp
  void definition();
  bool seesDeclaration();
  const Node* declaration(Place place, std::vector<Field>* fields = nullptr);
  // Gives true if it has a body.
  bool declareFunction(const Specifiers& base, const Declarator& it, Place place);
  void defineFunction(Function& function, const Declarator& it);
  const Node* declareVariable(const Specifiers& base, const Declarator& it, Place place);
  Node* initialiser(Variable& variable, const Specifiers& base, const Declarator& it);
  struct Initial {
    const Type* type;
    long cell;
    const Node* value;
  };
  void initialise(const Type* type, long cell, std::vector<Initial>& values);
  long initialiseElements(const Type* element, long most, long cell, std::vector<Initial>& values);

  std::span<const Token> tokens_;
  Scopes& scopes_;
  Linkage& linkage_;
  Token end_;
  std::size_t at_ = 0;
  int depth_ = 0;
  int cases_ = 0;  // in the innermost switch so far
  const Type* result_ = &kInt;
  bool yields_ = false;
  bool outlasts_ = false;
  bool definesMethods_ = false;  // a function in a namespace counts as one, and so does a template
};

}  // namespace interpretar::lr::c
