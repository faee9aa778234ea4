#pragma once

// Turns a cure into changes to the learner's own file.

#include "lr/conflicts/cures.hpp"
#include "lr/project/project.hpp"

namespace interpretar::lr {

// Runs Bison on an edited copy. Returns no edit unless the group's conflicts are gone there, and
// Bison has nothing new to say.
std::vector<Edit> tryCure(const Cure& cure, const ConflictGroup& group, const Project& project,
                          const ToolOptions& tools);

}  // namespace interpretar::lr
