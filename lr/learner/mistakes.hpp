#pragma once

#include "lr/learner/driver.hpp"
#include "lr/learner/project.hpp"
#include "lr/learner/token_source.hpp"

namespace interpretar::lr {

// The first syntax error of a parse: what was found and expected, the rules under way, and the
// errors that came after recovery.
Diagnostic describeMistakes(const DrivenParse& parse, const TokenSource& source,
                            const ParserSide& parser);

// Of the tokens from `first` up to before `end`.
Span spanOfTokens(const TokenSource& source, std::size_t first, std::size_t end);

}  // namespace interpretar::lr
