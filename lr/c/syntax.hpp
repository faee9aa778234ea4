#pragma once

// The C that we follow, with its names resolved and its conversions written out. All else becomes
// an Opaque node, so reading never fails.

#include <span>
#include <string_view>

#include "lr/c/types.hpp"
#include "support/span.hpp"

namespace interpretar::lr::c {

struct Node;

struct Variable {
  std::string_view name;
  const Type* type = &kUnknownType;
  bool isStatic = false;    // it outlasts the code that declares it
  bool isExternal = false;  // other files can name it
  bool isConstant = false;
  mutable bool hasAddressTaken = false;  // by any code that has been read
  // The Declare that gives a static variable its first value. Without one, that is unknown.
  const Node* definition = nullptr;
};

struct Function {
  std::string_view name;       // a method's starts with a dot
  const Node* body = nullptr;  // null if it is in no file that we have
  const Type* result = &kInt;
  std::span<const Variable* const> parameters = {};
  // False for a method or an overloaded name. We then know only what a call could do.
  bool isFollowed = true;
  bool isDeclared = false;
  bool takesReferences = false;
  bool isSettled = false;  // the grammar or the scanner defines it
};

// All forms have one shape, since most passes treat them alike. A statement's part may be null.
struct Node {
  enum class Kind {
    Number,  // the text is its name, if it has one
    Text,
    Name,         // of a variable
    Member,       // object. The number is its first cell
    Dereference,  // pointer
    AddressOf,    // object
    Cast,         // operand
    Binary,       // left, right
    Assign,       // target, value. With the number 1 it gives the old value, as x++ does
    OldValue,     // of the target of the Assign around it
    Choice,       // condition, then, otherwise. It also stands for if, && and ||
    Call,         // arguments…. The number is 1 if the result is kept, as in $$ = f($1)
    Opaque,       // a Name or a Call for each word in it. The number is 1 if it may jump

    Block,    // statements…
    Declare,  // the Assigns that initialise it. The number is 1 if all other cells are 0
    While,    // condition, body, step
    DoWhile,  // the same
    Switch,   // value, block
    Case,     // value
    Return,   // value
    Break,
    Continue,
  };

  const Node* operator[](std::size_t i) const { return i < parts.size() ? parts[i] : nullptr; }
  bool is(Kind other) const { return kind == other; }
  bool isObject() const { return is(Kind::Name) || is(Kind::Member) || is(Kind::Dereference); }
  const Node& withoutCasts() const { return is(Kind::Cast) ? parts[0]->withoutCasts() : *this; }

  Kind kind;
  Span span;
  std::string_view text = {};
  std::span<const Node* const> parts = {};
  const Type* type = &kUnknownType;
  long number = 0;
  const Variable* variable = nullptr;
  const Function* function = nullptr;
  bool hasEffects = false;  // it holds an Assign, a Call or an Opaque
};

}  // namespace interpretar::lr::c
