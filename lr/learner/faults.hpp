#pragma once

// Faults that neither tool reports, most of which lie between the two files.

#include "lr/learner/scanner_survey.hpp"

namespace interpretar::lr {

std::vector<Diagnostic> findGrammarFaults(const ParserSide& parser);
std::vector<Diagnostic> findScannerFaults(const Project& project, const Actions& actions,
                                          const ScannerSurvey& survey);

}  // namespace interpretar::lr
