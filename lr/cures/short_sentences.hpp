#pragma once

#include <vector>

#include "lr/tables/grammar.hpp"

namespace interpretar::lr {

// Up to some thousands of short inputs that the rules derive, shortest first, each with its kEnd.
// Every rule has its share. They are the same on each run.
std::vector<std::vector<int>> shortSentencesOf(const Grammar& grammar);

}  // namespace interpretar::lr
