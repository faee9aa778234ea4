#pragma once

// What a built-in's signature cannot express: classes of number, positions in a list, and what a
// test proves.

#include "typecheck/pl/calls.hpp"

namespace interpretar::pl::types {

// A call whose arguments fit the signature.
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
