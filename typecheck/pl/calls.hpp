#pragma once

// The type of a call, from the types of its function and its arguments.

#include "typecheck/pl/narrowing.hpp"

namespace interpretar::pl::types {

using Arguments = std::span<const Result>;

// The types, and all the operations on them that need no program.
struct Logic {
  Logic();
  Logic(const Logic&) = delete;
  Logic& operator=(const Logic&) = delete;

  bool fits(const Type* given, const Type* wanted) { return subtyping.fits(given, wanted); }

  Types types;
  Subtyping subtyping;
  Sets sets;
  Narrowing narrowing;
};

// Returns nothing if the function cannot be called with those arguments. `expected` may be null; it
// only guides inference.
std::optional<Result> call(Logic& logic, const Type* function, Arguments arguments,
                           const Type* expected);
// The same, when only the arguments' types are known. Returns null if the call is not possible.
const Type* typeOfCall(Logic& logic, const Type* function, TypeList arguments,
                       const Type* expected);

// What a value of that type is known to be once the predicate is true of it.
const Type* typeThatPasses(Logic& logic, const Type* predicate, const Type* type);

// The arrows and Alls that it may be called as.
TypeList overloadsOf(Types& types, const Type* function);
// The arrow of one of those; null if it has none.
const Type* arrowOf(Types& types, const Type* overload);
bool isPolymorphic(Types& types, const Type* function);

// (inst function argument …)
const Type* instantiate(Types& types, const Type* function, TypeList arguments);

}  // namespace interpretar::pl::types
