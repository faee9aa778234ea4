#pragma once

#include <optional>
#include <vector>

#include "eval/pl/arguments.hpp"

namespace interpretar::pl {

// Looks in the current module's dialect.
std::optional<Value> findBuiltIn(Symbol name);
std::vector<Symbol> builtInNames();

// The tables, one for each file of builtins/.
Primitives arithmeticPrimitives();
Primitives mathPrimitives();
Primitives listPrimitives();
Primitives pathPrimitives();
Primitives higherOrderPrimitives();
Primitives searchPrimitives();
Primitives stringPrimitives();
Primitives textPrimitives();
Primitives objectPrimitives();
Primitives coursePrimitives();
Primitives observingPrimitives();
Primitives transformerPrimitives();
// The only built-ins that Schlac has.
Primitives schlacPrimitives();
// In pl lazy these replace the others of the same name.
Primitives lazyPrimitives();

// Prints for the program, and gives void.
Value emit(std::string_view text);

// What `format` gives for the string at `index` and the arguments after it.
std::string formatText(const Arguments& arguments, std::size_t index);

// Forces every part of a value, and replaces each thunk by its result.
Value forceAll(Value value);

}  // namespace interpretar::pl
