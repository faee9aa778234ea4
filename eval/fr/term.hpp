#pragma once

// FR's terms and values. A term is data: its fields may be anything until it is evaluated.

#include <array>

#include "ast/fr.hpp"
#include "eval/racket/data.hpp"
#include "eval/runtime/closure.hpp"

namespace interpretar::fr {

using rt::Value;

namespace code {
struct Node;
}

// Its variety is its construct, and its fields follow. A small (zz n) is no Term but a wrapped
// integer, so that arithmetic allocates nothing.
struct Term : rt::Object {
  static constexpr rt::Kind kKind = rt::privateKind(0);
  Span span;                  // empty if it was not written in the source
  const code::Node* meaning;  // made when it is first evaluated
};

// What a `fun` evaluates to. Its captured variables follow, innermost first.
struct FunValue : rt::Object {
  static constexpr rt::Kind kKind = rt::privateKind(1);
  struct Variable {
    Symbol name;
    bool isSibling;  // of the same rec-funs: left out when printed or compared
    Value value;
  };

  const code::Node* fun;
  std::array<Value, 2> fields;  // the environment as a list, made on demand, and the fun

  std::span<Variable> variables() const { return rt::itemsOf<Variable>(*this); }
  void add(const Variable& variable) { variables().data()[size++] = variable; }
};

struct Suite : rt::Object {
  static constexpr rt::Kind kKind = rt::privateKind(2);
  const TestSuite* source;
};

constexpr rt::Object headerOf(Construct construct, std::uint32_t fields = 0) {
  return {Term::kKind, false, static_cast<std::uint8_t>(construct), fields};
}
inline bool isTerm(Value value) { return value.is<Term>(); }
inline Construct constructOf(Value term) { return static_cast<Construct>(term.as<Term>().variety); }
inline bool is(Construct construct, Value value) {
  return isTerm(value) && constructOf(value) == construct;
}
inline Value field(Value term, std::size_t index) { return rt::itemsOf(term.as<Term>())[index]; }

Value makeTerm(Construct construct, rt::Values fields, Span span = {});
Value makeTerm(Construct construct, Value first, Value second);
FunValue& makeFunValue(const code::Node* fun, Value term, std::size_t capacity);

inline constinit Term trueTerm{headerOf(Construct::True), {}, nullptr};
inline constinit Term falseTerm{headerOf(Construct::False), {}, nullptr};
inline Value truth(bool holds) { return Value(holds ? &trueTerm : &falseTerm); }

// The name in a string; nothing for another value.
std::optional<Symbol> nameIn(Value value);
std::optional<std::vector<Symbol>> namesIn(Value list);
std::string quotedName(Symbol name);

// The entries of an environment; none if it is no list, and nothing if an entry is malformed.
std::optional<rt::LocalVector<FunValue::Variable>> entriesOf(Value environment);

extern const racket::Extension kExtension;
std::string showBriefly(Value value);

}  // namespace interpretar::fr
