#pragma once

#include "lr/c/syntax.hpp"
#include "lr/c/tokens.hpp"

namespace interpretar::lr::c {

// Makes nodes by C's rules for types. Where the operands are constants, it computes the result.
class NodeBuilder {
 public:
  explicit NodeBuilder(Arena& arena) : arena_(arena) {}

  Node* make(Node::Kind kind, const Token& at, const std::vector<const Node*>& parts = {},
             const Type* type = &kUnknownType);
  const Node* number(long value, const Token& at, const Type* type = &kInt);
  const Node* numeral(const Token& token);
  const Node* name(const Variable& variable, const Type* type, const Token& at);
  const Node* member(const Node* object, const Type* type, long firstCell);
  const Node* dereference(const Node* pointer, const Token& at);
  const Node* cast(const Node* operand, const Type* type);
  const Node* binary(std::string_view sign, const Node* left, const Node* right);
  const Node* choice(const Node* condition, const Node* then, const Node* otherwise);
  // The sign is that of a compound assignment, or empty.
  Node* assign(const Node* target, std::string_view sign, const Node* value);
  // The same node, whose value is stored or passed on.
  const Node* kept(const Node* node);
  const Type* decayed(const Type* type);

 protected:
  Arena& arena_;
};

}  // namespace interpretar::lr::c
