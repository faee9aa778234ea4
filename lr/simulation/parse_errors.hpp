#pragma once

#include "lr/project/project.hpp"
#include "lr/simulation/token_source.hpp"
#include "lr/steps/driver.hpp"

namespace interpretar::lr {

// Describes the first syntax error of a parse: what was found and expected, the unfinished rules,
// and the errors that came after recovery.
Diagnostic describeErrors(const ParseResult& parse, const TokenSource& source,
                          const ProjectParser& parser);

// If the rules derive the input and a precedence is why the parser refuses it, adds that to the
// error. The source must have all the tokens.
void blamePrecedence(const ParseResult& parse, const TokenSource& source,
                     const ProjectParser& parser, Diagnostic& error);

// "found … where … was expected". The tokens are in their order.
Diagnostic unexpectedToken(std::size_t position, std::vector<int> expected,
                           const TokenSource& source, const Grammar& grammar);

// One error of a parse alone.
Diagnostic describeError(const ParseError& it, const ParseResult& parse, const TokenSource& source,
                         const Grammar& grammar);

}  // namespace interpretar::lr
