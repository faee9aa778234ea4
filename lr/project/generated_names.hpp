#pragma once

// The names that Bison and Flex would define for a project.

#include "lr/project/project.hpp"

namespace interpretar::lr {

// By identifier, and also by C++'s make_NAME.
using TokenCodes = std::map<std::string, long, std::less<>>;
TokenCodes tokenCodesOf(const ProjectParser& parser);

// As C: macros that turn a name with the project's own prefix, such as calclex, back into yylex.
std::string prefixMacrosOf(const Project& project);
// As C: the start conditions, and the macros that the scanner's options define.
std::string scannerMacrosOf(const FlexFile& file);

}  // namespace interpretar::lr
