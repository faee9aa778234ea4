#pragma once

#include "eval/fr/procs.hpp"

namespace interpretar::fr {

// Each returns a closure whose parameters are the names, innermost first. A term with no place in
// the source gets `span`.
Value resolve(Value term, const std::vector<Symbol>& names, Span span,
              const ResolverContext& context);
Value resolveProc(Value proc, const std::vector<Symbol>& names, Span span,
                  const ResolverContext& context);

}  // namespace interpretar::fr
