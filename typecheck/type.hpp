#pragma once

#include <array>
#include <boost/variant2/variant.hpp>
#include <climits>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "support/arena.hpp"

namespace interpretar::types {

// A type can double in size with each `let`. This many nodes take about a second and 300 MB.
constexpr std::size_t kMaxNodes = 5'000'000;

// The level of a quantified variable: each use of its type scheme gets a new one in its place.
constexpr int kGeneric = INT_MAX;

struct Type;

struct Variable {
  int number;
  bool isEquality;  // it stands for int or bool only
};

enum class Head { Int, Bool, List, Arrow };

struct Constructed {
  Head head;
  std::array<Type*, 2> parts;
};

// A node of a graph: types share their parts, and no pass walks a node twice.
struct Type {
  boost::variant2::variant<Variable, Constructed> form;
  Type* link = nullptr;  // union-find: what unification made it equal to

  // For a constructed type, each of these two numbers is at least that of every variable inside.
  int level = 0;   // how many `let` definitions surround the outermost place that can see it
  int birth = -1;  // no variable occurs in a type born before it

  std::size_t lastVisit = 0;
  Type* copy = nullptr;  // during an instantiation

  Variable* variable() { return boost::variant2::get_if<Variable>(&form); }
  bool is(Head head) const;
  std::span<Type* const> parts() const;
};

// Makes and owns the types of one program.
class Store {
 public:
  Type* integer() { return &integer_; }
  Type* boolean() { return &boolean_; }
  Type* list(Type* element) { return construct({Head::List, {element}}); }
  Type* arrow(Type* from, Type* to) { return construct({Head::Arrow, {from, to}}); }
  Type* construct(const Constructed& form);
  Type* fresh(bool isEquality = false);
  void restartNumbering() { nextNumber_ = 0; }

  // The type that this one stands for.
  Type* find(Type* type);
  void link(Type* type, Type* target);
  // undo() takes back the links made since checkpoint().
  void checkpoint() { trail_.clear(); }
  void undo();

  // Takes a constructed type's level and birth from its parts.
  void updateBounds(Type* type);

  // Whether this is the first time since startPass() that the type is seen.
  void startPass() { ++pass_; }
  bool visit(Type* type) const { return std::exchange(type->lastVisit, pass_) != pass_; }

  int level = 0;  // how many `let` definitions surround the expression being checked

 private:
  Type* add(const Type& type);

  Arena arena_;
  Type integer_{Constructed{Head::Int, {}}};
  Type boolean_{Constructed{Head::Bool, {}}};
  std::vector<std::pair<Type*, Type*>> trail_;
  std::size_t nodes_ = 0;
  std::size_t pass_ = 0;
  int nextNumber_ = 0;
};

[[noreturn]] void failTooManyNodes();

}  // namespace interpretar::types
