#pragma once

#include <string>
#include <vector>

#include "ast/outline.hpp"
#include "cli/views/grammar_report.hpp"
#include "grammar/parsing.hpp"

namespace interpretar::cli {

using Table = std::vector<std::vector<std::string>>;
std::string alignColumns(const Table& table);

std::string listTokens(const Parsing& parsing);
std::string drawAsSExpression(const Outline& outline);
std::string drawAsDot(const Outline& outline);
std::string describeGrammar(const GrammarReport& grammar);
std::string formatStep(const TraceStep& step);

}  // namespace interpretar::cli
