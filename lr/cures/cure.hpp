#pragma once

#include <optional>

#include "lr/cures/revision.hpp"

namespace interpretar::lr {

// An edit to one of the learner's files that removes a fault.
struct Cure {
  std::string advice;
  Edits edits;
  std::vector<std::string> declarations = {};  // the lines that it adds or changes above the %%
  std::string question = {};                   // what we had to guess, for the learner to decide
  std::optional<std::string> lostInput = {};   // one that the parser can no longer take
};

// A cure that has not been tried yet.
struct Proposal {
  enum class Keeps {
    Nothing,  // it may lose an input, and must then say so
    Inputs,
    Trees,  // it only declares what Bison does anyway
  };

  Cure cure;
  Keeps keeps = Keeps::Inputs;
};

}  // namespace interpretar::lr
