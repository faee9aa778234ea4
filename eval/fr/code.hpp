#pragma once

// What a term means, once its fields have been looked at. Terms are made and dropped while a
// program runs, so these nodes live on the collected heap.

#include <span>
#include <variant>

#include "eval/fr/operations.hpp"

namespace interpretar::fr::code {

using Nodes = std::span<const Node* const>;

struct Itself {
  Value value;
};
struct ValueOf {
  Symbol name;
};
// A field of the wrong kind: an error only when it is reached.
struct Malformed {
  Value headline;
  const char* label;
};
struct Unary {
  UnaryOperation operation;
  const Node* operand;
};
struct Binary {
  Construct construct;
  BinaryOperation operation;
  const Node* left;
  const Node* right;
};
struct If {
  const Node* condition;
  const Node* then;
  const Node* otherwise;
};
struct AndThen {
  const Node* first;
  const Node* second;
};
struct Vars {
  std::span<const Symbol> names;
  Nodes values;
  const Node* body;
};
struct Fun {
  Symbol name;
  std::span<const Symbol> parameters;
  std::span<const Name> freeVariables;
  const Node* body;
  const Node* duplicate;  // the error of a repeated parameter; usually null
};
struct Proc {
  Symbol name;
  const Node* body;
};
struct Call {
  const Node* callee;
  Nodes arguments;
};
struct RecFuns {
  Nodes funs;
  const Node* body;
};
// Surrounds an operand that may bind variables or end in a tail call.
struct Extent {
  const Node* inner;
};

struct Node {
  Span span;  // empty inside a macro's helper
  Value term;
  std::variant<Itself, ValueOf, Malformed, Unary, Binary, If, AndThen, Vars, Fun, Proc, Call,
               RecFuns, Extent>
      form;
};

}  // namespace interpretar::fr::code
