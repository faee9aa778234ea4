#pragma once

// Reads many inputs at once. Inputs that leave a parser in the same situation get the same number,
// and whatever can follow one of them can follow all.

#include <memory>

#include "lr/project/project.hpp"

namespace interpretar::lr {

class Recogniser {
 public:
  static constexpr int kStart = 0;
  static constexpr int kRefused = -1;
  static constexpr int kAccepted = -2;

  static std::unique_ptr<Recogniser> of(const ProjectParser& parser);
  virtual ~Recogniser() = default;

  virtual int after(int situation, int token) = 0;
  // No fewer tokens can complete the input.
  virtual std::size_t leastToEnd(int situation) const = 0;

  std::size_t work = 0;  // in steps of about the same cost for each kind
};

// Whether its table alone does not tell what it takes.
bool needsEarley(const ProjectParser& parser);

}  // namespace interpretar::lr
