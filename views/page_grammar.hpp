#pragma once

#include <nlohmann/json.hpp>
#include <set>

#include "lr/grammar.hpp"

namespace interpretar::views {

// The grammar as the page has it. Of a large one, it has only the states in `wanted`.
nlohmann::ordered_json encodeGrammar(const lr::Grammar& grammar, const std::set<int>& wanted);

}  // namespace interpretar::views
