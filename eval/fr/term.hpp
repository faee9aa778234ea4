#pragma once

// FR's terms and values. A term is data: its fields may be anything until it is evaluated.

#include <array>

#include "ast/fr.hpp"
#include "eval/racket/data.hpp"
#include "eval/runtime/context.hpp"
#include "eval/runtime/fast/closure.hpp"

namespace interpretar::fr {

using rt::Value;

// Its `variety` is its construct, its `flag` says that it evaluates to itself, and its fields are
// stored after it. A small (zz n) or (int n) is a wrapped integer instead, so that arithmetic
// allocates nothing.
struct Term : rt::Object {
  static constexpr rt::Kind kKind = rt::privateKind(0);
  const Expr* source;                         // null if it was not written in the source
  const struct FreeVariables* freeVariables;  // of a fun, found when it is first evaluated
};

// A `fun` evaluates to a FlatClosure of one of these. Its captured variables are in the order in
// which they are printed. One more item follows them: its fields as a term, made when they are
// first needed.
struct Function : rt::Function {
  Value term;
  // For each captured variable: whether it is of the same rec-funs. If so, it is not printed or
  // compared.
  std::span<const bool> isSibling;
};

struct Suite : rt::Object {
  static constexpr rt::Kind kKind = rt::privateKind(1);
  const TestSuite* source;
};

constexpr rt::Object headerOf(Construct construct, std::uint32_t fields = 0) {
  return {Term::kKind, fields == 0, static_cast<std::uint8_t>(construct), fields};
}
inline bool isTerm(Value value) { return value.is<Term>(); }
inline Construct constructOf(Value term) { return static_cast<Construct>(term.as<Term>().variety); }
inline bool is(Construct construct, Value value) {
  return isTerm(value) && constructOf(value) == construct;
}
inline Span spanOf(Value value, Span otherwise = {}) {
  return isTerm(value) && value.as<Term>().source != nullptr ? value.as<Term>().source->span
                                                             : otherwise;
}
inline Value field(Value term, std::size_t index) { return rt::itemsOf(term.as<Term>())[index]; }

Value makeTerm(Construct construct, rt::Values fields);
Value makeTerm(Construct construct, Value first, Value second);
// Its captured variables are still to be filled in.
inline rt::FlatClosure& makeClosure(const Function& function) {
  auto& closure = *rt::createWithItems<rt::FlatClosure>(function.captures.size() + 1, &function);
  rt::itemsOf(closure).back() = rt::kUnassigned;
  return closure;
}

bool evaluatesToItself(Value value);

inline constexpr Term kTrueTerm{headerOf(Construct::True), nullptr, nullptr};
inline constexpr Term kFalseTerm{headerOf(Construct::False), nullptr, nullptr};
inline Value truth(bool holds) { return Value(holds ? &kTrueTerm : &kFalseTerm); }

// The name in a string; nothing for another value.
std::optional<Symbol> nameIn(Value value);
std::optional<std::vector<Symbol>> namesIn(Value list);
std::string quotedName(Symbol name);

// Returns the entries of an environment. A value that is not a list has no entries. Returns nothing
// if an entry is malformed.
std::optional<rt::LocalVector<rt::Definition>> entriesOf(Value environment);

// The editions print the same terms in different words.
const racket::Extension& extensionOf(Edition edition);
std::string showBriefly(Value value, Edition edition);
bool areEqual(Value a, Value b);

}  // namespace interpretar::fr
