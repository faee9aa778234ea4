#pragma once

// Faults that neither Bison nor Flex reports. Most are mismatches between the two files.

#include "lr/lint/scanner_analysis.hpp"

namespace interpretar::lr {

std::vector<Diagnostic> findGrammarFaults(const ProjectParser& parser);
// The parser has a table only for the first start symbol.
std::vector<Diagnostic> findConflictsFromOtherStarts(const ProjectParser& parser, Method method);
std::vector<Diagnostic> findScannerFaults(const Project& project, const Actions& actions,
                                          const ScannerAnalysis& analysis);

}  // namespace interpretar::lr
