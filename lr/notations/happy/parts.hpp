#pragma once

#include "lr/notations/templates.hpp"

namespace interpretar::lr::happy {

// What the parser fills in.
struct Parts {
  GrammarFile& file;
  std::vector<Template> rules = {};
};

void parse(Reading& in, Parts& tree);

}  // namespace interpretar::lr::happy
