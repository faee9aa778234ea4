#pragma once

// What a built-in's signature cannot say: classes of number, places in a list, and what a test
// tells.

#include "typecheck/pl/calls.hpp"

namespace interpretar::pl::types {

// One whose arguments fit the signature.
struct BuiltInCall {
  Logic& logic;
  std::string_view name;
  Arguments arguments;
  const Type* expected;  // may be null
  Result result;         // as the signature has it
};

// Nothing if the rule refuses the call.
std::optional<Result> applyRule(const BuiltInCall& call);

}  // namespace interpretar::pl::types
