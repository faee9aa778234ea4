#pragma once

#include <algorithm>
#include <optional>

#include "lr/c/syntax.hpp"

namespace interpretar::lr::c {

using Words = std::initializer_list<std::string_view>;
inline bool isOneOf(std::string_view word, Words words) {
  return std::ranges::find(words, word) != words.end();
}

// Thrown at syntax that the parser does not know. The statement around it becomes Opaque.
struct Unreadable {};

class ExpressionParser {
 public:
  ExpressionParser(std::span<const Token> tokens, Arena& arena) : arena_(arena), tokens_(tokens) {}

 protected:
  using Kind = Node::Kind;

  // Counts the depth of recursion.
  class Nesting {
   public:
    explicit Nesting(int& depth);
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() { --depth_; }

   private:
    int& depth_;
  };

  bool atEnd() const { return at_ >= tokens_.size(); }
  const Token& peek(std::size_t ahead = 0) const {
    return at_ + ahead < tokens_.size() ? tokens_[at_ + ahead] : end_;
  }
  const Token& advance();
  bool take(std::string_view text);
  void expect(std::string_view text);
  // One token, or all up to the partner of an opening bracket.
  void skipPiece();

  Node* make(Kind kind, const Token& token, const std::vector<const Node*>& parts = {});
  // Makes an Opaque node of the tokens from `start` up to here.
  Node* opaque(std::size_t start);

  const Node* expression();
  const Node* assignment();
  // With its qualifiers and template arguments. Gives its last word.
  const Token& takeName(bool isType);
  static bool isTypeWord(const Token& token);

  Arena& arena_;
  std::size_t at_ = 0;
  int depth_ = 0;

 private:
  const Node* binary(int weakest);
  const Node* prefixed();
  const Node* postfixed(const Node* operand);
  const Node* primary();
  std::vector<const Node*> listUpTo(std::string_view closer, std::vector<const Node*> items);
  std::optional<std::size_t> endOfTemplateArguments() const;
  bool seesCast() const;

  std::span<const Token> tokens_;
  Token end_;
};

}  // namespace interpretar::lr::c
