#pragma once

#include <memory>

#include "ast/fr.hpp"
#include "grading/course.hpp"

namespace interpretar::grading::fr {

using interpretar::fr::Edition;

std::unique_ptr<Course> course(Edition edition);

// That of most of these solutions, by their structs.
Edition editionOfSolutions(std::span<const std::string_view> texts);

// FR has no fairness check, so these use only what the specification fixes. Their programs are bare
// terms.
Topics topics(Edition edition);
Generator generator(Edition edition);

// Translates a term from the words of 2019 to those of the edition.
std::string inEdition(Edition edition, std::string term);

}  // namespace interpretar::grading::fr
