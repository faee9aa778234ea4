#pragma once

#include <string_view>

#include "ast/melon.hpp"
#include "grammar/parsing.hpp"
#include "grammar/token_classes.hpp"

namespace interpretar::melon {

// The whole input is one program; null once it has been read.
const Program* read(Parsing& parsing);
std::vector<ClassifiedToken> classifyTokens(Parsing& parsing);

// The grammar's text, Bison's XML report on it, the scanner's text, and Flex's tables for it.
std::string_view grammarFile();
std::string_view grammarReport();
std::string_view scannerFile();
std::string_view scannerReport();

}  // namespace interpretar::melon
