#pragma once

#include "grammar/token_classes.hpp"
#include "playground/client/request.hpp"

namespace interpretar::playground {

// For a learner's grammar, scanner or header.
std::vector<ClassifiedToken> classifyLearnerTokens(const File& file);

}  // namespace interpretar::playground
