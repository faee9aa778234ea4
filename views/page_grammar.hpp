#pragma once

#include <nlohmann/json.hpp>
#include <set>

#include "lr/tables/grammar.hpp"

namespace interpretar::views {

// The grammar as the page reads it. For a large grammar, it has only the states in `wanted`.
nlohmann::ordered_json encodeGrammar(const lr::Grammar& grammar, const std::set<int>& wanted);

}  // namespace interpretar::views
