#pragma once

#include <optional>
#include <vector>

#include "eval/pl/arguments.hpp"

namespace interpretar::pl {

// In the world's dialect.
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
Primitives transformerPrimitives();
// All that Schlac has.
Primitives schlacPrimitives();
// In pl lazy these come before the others.
Primitives lazyPrimitives();

// What `format` gives for the string at `index` and the arguments behind it.
std::string formatText(const Arguments& arguments, std::size_t index);

// Forces all of a value, and takes the thunks out of it.
Value forceAll(Value value);

}  // namespace interpretar::pl
