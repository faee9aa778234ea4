#pragma once

#include <string>
#include <vector>

#include "eval/runtime/context.hpp"

namespace interpretar::racket {

// Counts the tests of a file, and reports them at its end as pl does.
class Score {
 public:
  // `failure` is empty if the test passed.
  void record(rt::Output& output, Span test, Span subject, const std::string& failure,
              std::optional<rt::Mismatch> mismatch = {});
  // Returns false if there was no test.
  bool summarise(rt::Output& output) const;

 private:
  std::size_t count_ = 0;
  std::vector<Span> failed_;
  std::string failures_;
};

}  // namespace interpretar::racket
