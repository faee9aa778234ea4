#pragma once

// The names that a file's code uses. Quoted data and local variables are no uses.

#include <vector>

#include "support/span.hpp"
#include "support/symbol.hpp"

namespace interpretar::pl {

struct Use {
  Symbol name;  // as the AST has it
  Span span;    // inside the template, if a macro wrote it
  bool isOwn;   // the program defines it. Otherwise it is a built-in, a special form or unbound
};

// Of one top-level form.
struct FormUses {
  Symbol defined = {};
  bool isTest = false;
  std::vector<Use> uses = {};
};

using UseLog = std::vector<FormUses>;

}  // namespace interpretar::pl
