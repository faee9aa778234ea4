#pragma once

// What a piece of code could do, for when we do not follow it step by step.

#include <map>
#include <set>
#include <unordered_map>

#include "lr/c/skeleton.hpp"
#include "lr/c/syntax.hpp"

namespace interpretar::lr::c {

using Variables = std::set<const Variable*>;

struct Effects {
  // The first node that has this role, or null.
  const Node* with(Role role) const { return roles.contains(role) ? roles.at(role) : nullptr; }
  // Leaves out the other's jumps and local variables, as for a function that is called.
  void addCalled(const Effects& other);

  Variables mentioned;
  Variables assigned;  // itself, or through it if it is a pointer
  Variables escaping;
  std::set<const Function*> called;
  std::set<std::string_view> names;  // of constants and of called functions
  std::map<Role, const Node*> roles;
  const Node* unseen = nullptr;  // a call that could do anything: see isAssumedToReturn
  bool callsUnseen = false;
  bool returns = false;
  bool breaks = false;  // out of itself, also by continue or goto
};

// The role of a call. A function of the learner's own has none, except for yyerror.
Role roleOf(const Node& call);
// For a call of a function that is in no file that we have: whether it only builds a value.
bool isAssumedToReturn(const Node& call);
// Whether a function that we do not follow could change this argument itself.
bool mayBindReference(const Node& call, const Node& argument);
// A learner's input can make a semantic value 0. We assume that no other unknown divisor is.
bool dividesBySemanticValue(const Node& binary);

// Use it only after all code has been read.
class EffectAnalysis {
 public:
  // With all the functions that the code may call.
  const Effects& of(const Node& code);

  // C leaves the order of a node's operands open. This is what they could change for each other.
  // Its roles are set only if that includes the scanner.
  const Effects& contestedIn(const Node& node);

 private:
  enum class Use { Read, Leak, Write, Escape };
  enum class Around { Nothing, Switch, Loop };

  const Effects& ownOf(const Node& code);
  void visit(const Node* node, Use use, Around around, Effects& effects);
  void visitCall(const Node& call, Use use, Effects& effects);

  std::unordered_map<const Node*, Effects> own_;
  std::unordered_map<const Node*, Effects> whole_;
  std::unordered_map<const Node*, Effects> contested_;
  std::set<const Node*> unfinished_;
};

}  // namespace interpretar::lr::c
