#pragma once

#include "typecheck/pl/type.hpp"

namespace interpretar::pl::types {

// The type of a literal or a quoted datum, as narrow as it can be.
const Type* typeOfDatum(Types& types, const Datum* datum);

}  // namespace interpretar::pl::types
