#include "eval/runtime/thunk.hpp"

#include "support/diagnostic.hpp"
#include "support/source.hpp"

namespace interpretar::rt {

void failCircular(Span use) {
  fail({ErrorKind::Runtime,
        formatted("Recursion error: {} is needed before it has a value", summarise(use)), use,
        "its own evaluation has not finished"});
}

}  // namespace interpretar::rt
