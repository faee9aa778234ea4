#pragma once

#include <string>
#include <vector>

#include "ast/outline.hpp"
#include "grammar/parsing.hpp"
#include "lr/grammar_report.hpp"

namespace interpretar::views {

using Table = std::vector<std::vector<std::string>>;
std::string alignColumns(const Table& table);

std::string listTokens(const Parsing& parsing);
std::string tabulateParse(const Parsing& parsing, const GrammarReport& grammar);
std::string drawAsSExpression(const Outline& outline);
std::string drawAsDot(const Outline& outline);
std::string describeGrammar(const GrammarReport& grammar);
std::string formatStep(const TraceStep& step);

}  // namespace interpretar::views
