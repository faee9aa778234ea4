#pragma once

#include "ast/outline.hpp"
#include "lr/steps/parse_tree.hpp"

namespace interpretar::views {

// The spans are those of the tokens.
Outline outlineOf(const lr::ParseTree& tree, std::span<const Span> spans,
                  const lr::Grammar& grammar);

}  // namespace interpretar::views
