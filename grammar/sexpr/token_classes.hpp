#pragma once

#include "grammar/token_classes.hpp"

namespace interpretar::sexpr {

// Every symbol is a name here, because the scanner knows no keywords.
std::vector<ClassifiedToken> classifyTokens(Parsing& parsing);

}  // namespace interpretar::sexpr
