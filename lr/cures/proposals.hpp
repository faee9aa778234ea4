#pragma once

// Edits that may remove a fault. None is offered until it has been tried.

#include "lr/conflicts/conflicts.hpp"
#include "lr/cures/cure.hpp"
#include "lr/lint/pattern_faults.hpp"

namespace interpretar::lr {

// The best comes first.
using Proposals = std::vector<Proposal>;

// operator_cures.cpp
Proposals proposeOperatorOrder(const ConflictGroup& group, const ProjectParser& parser,
                               const TokenSpellings& spellings);

// rule_cures.cpp
Proposals proposeShifting(const ConflictGroup& group, const ProjectParser& parser);
Proposals proposeRemovals(const ConflictGroup& group, const ProjectParser& parser);
Proposals proposeMovingActions(const ConflictGroup& group, const ProjectParser& parser);
Proposals proposeIelr(const ConflictGroup& group, const ProjectParser& parser);

// pattern_cures.cpp. One edit may cure several of `all` the faults.
std::vector<Cure> proposeForPattern(const PatternFault& fault, std::span<const PatternFault> all,
                                    const ProjectScanner& scanner);

}  // namespace interpretar::lr
