#pragma once

#include <string>
#include <vector>

#include "ast/outline.hpp"
#include "lr/steps/explanation.hpp"
#include "support/format.hpp"

namespace interpretar::views {

using Table = std::vector<std::vector<std::string>>;
std::string alignColumns(const Table& table);

std::string listTokens(const lr::ParseRecord& parse);
std::string tabulateParse(const lr::ParseRecord& parse, const lr::Grammar& grammar);
std::string drawAsSExpression(const Outline& outline);
std::string drawAsDot(const Outline& outline);

}  // namespace interpretar::views
