#pragma once

#include <unordered_map>
#include <unordered_set>

#include "ast/fr.hpp"
#include "eval/fr/procs.hpp"
#include "eval/runtime/context.hpp"

namespace interpretar::fr {

// Plays the part of Racket and rackunit around the terms. It keeps what a file has defined.
class Host {
 public:
  Host();

  void run(const Program& program, rt::Context& context);
  // Builds the form's terms but evaluates none, and fails at the first unbound name.
  void check(const Program& program, rt::Context& context);
  ShownBindings definitions(Edition edition) const;

 private:
  class Visitor;
  void visit(const Program& program, rt::Context& context, bool isOnlyChecking);

  rt::DynamicScope names_;
  std::unordered_set<Symbol> failedNames_;
  Procs procs_;
  Handlers handlers_;
  bool hasSkippedInterpreter_ = false;
  std::unordered_map<std::uint32_t, Symbol> macroUses_;  // by where they begin
  // Only a result of `fri` can hold code, or a cell that code may be stored in. Until a name may
  // have such a value, a form's code is freed when the form ends.
  bool keepsCode_ = false;
  std::unordered_map<const Expr*, rt::Value> helpers_;  // kept alive by the workspace
};

}  // namespace interpretar::fr
