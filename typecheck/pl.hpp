#pragma once

// The checker of `#lang pl`. It has subtyping and no unification, so it shares nothing with
// inference.hpp.

#include <memory>
#include <string_view>
#include <vector>

#include "ast/pl.hpp"
#include "support/arena.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::pl {

// The built-ins' types are written in pl's own notation, which the grammar reads.
using ReadData = sexpr::Data (*)(std::string_view text, Arena& arena);

// What is allowed in a file of tests, whose author has not seen the program.
struct Leniency {
  bool toTypeDefinitions = false;  // a part that cannot be read fits anything
  bool toBareDefinitions = false;  // one with no annotation is not checked, and fits anything
};

namespace types {
struct Checker;
}

// Each module sees the names and the types of those that were checked before it.
class TypeChecker {
 public:
  explicit TypeChecker(ReadData readData);
  ~TypeChecker();

  // The first type error of each top-level form. All names must be bound.
  std::vector<Diagnostic> findErrors(const Module& module, Leniency leniency = {});

 private:
  Arena table_;
  std::unique_ptr<types::Checker> checker_;
};

}  // namespace interpretar::pl
