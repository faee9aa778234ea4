#pragma once

#include <memory>

#include "ast/fr.hpp"
#include "grading/course.hpp"

namespace interpretar::grading::fr {

using interpretar::fr::Edition;

std::unique_ptr<Exercises> exercises(Edition edition);

// FR has no referee: these keep to what the statement fixes. Their programs are bare terms.
Ladder ladder(Edition edition);
Generator generator(Edition edition);

// A term that is written in 2019's words, in those of the edition.
std::string inEdition(Edition edition, std::string term);

}  // namespace interpretar::grading::fr
