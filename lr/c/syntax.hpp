#pragma once

// The part of C and C++ that scanners' actions are written in. What lies outside it becomes an
// Opaque node, so reading never fails.

#include <map>
#include <span>
#include <string_view>
#include <vector>

#include "lr/c/tokens.hpp"
#include "support/arena.hpp"

namespace interpretar::lr::c {

// What a variable can hold. We keep no value of a floating-point type or of a class.
enum class Holding { Anything, SignedByte, UnsignedByte, Nothing };

// All forms have one shape, since most passes only look for names. A part may be null.
struct Node {
  enum class Kind {
    Number,
    Text,
    Name,     // without its qualifiers
    Opaque,   // the Names in it
    Call,     // callee, arguments…
    Member,   // object
    Prefix,   // operand
    Postfix,  // operand
    Binary,   // left, right
    Assign,   // target, value. The text is the operator without its =
    Choice,   // condition, then, otherwise
    List,     // items…

    Block,    // statements…
    Group,    // the same, with no scope of its own
    Declare,  // value
    If,       // condition, then, otherwise
    While,    // condition, body, step
    DoWhile,  // the same
    Switch,   // value, block
    Case,     // value
    Return,   // value
    Break,
    Continue,
    Throw,
    Function,  // body, parameters…
  };

  const Node* operator[](std::size_t i) const { return i < parts.size() ? parts[i] : nullptr; }

  Kind kind;
  Span span;
  std::string_view text = {};
  std::span<const Node* const> parts = {};
  long number = 0;

  // These describe a declaration.
  Holding holding = Holding::Anything;
  bool isArray = false;
  bool isStatic = false;  // also outside any function
};

// What the code outside the actions defines.
struct Definitions {
  std::map<std::string_view, const Node*> functions;
  std::vector<const Node*> variables;
  std::map<std::string_view, long> constants;      // of enums
  std::map<std::string_view, std::size_t> fields;  // each one's place in its struct
};

// As a Group.
const Node* parseStatements(std::span<const Token> tokens, Span span, Definitions& definitions,
                            Arena& arena);
void parseDefinitions(std::span<const Token> tokens, Definitions& definitions, Arena& arena);

}  // namespace interpretar::lr::c
