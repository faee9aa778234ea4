#pragma once

#include <cstddef>
#include <exception>
#include <optional>
#include <ostream>
#include <span>
#include <streambuf>
#include <string>
#include <vector>

#include "lr/steps/parse_step.hpp"

namespace interpretar {

// The steps of a real Bison parser, decoded from the lines of its debug trace.
class ParseLog : private std::streambuf {
 public:
  ParseLog() : stream_(this) {}

  std::ostream& stream() { return stream_; }
  void noteError(std::size_t tokensRead);
  // The action of the last reduction failed, so that reduction did not happen.
  void noteRefusal();
  void clear();
  // A stream swallows a limit that is reached while it is written to. This throws it again.
  void rethrowLimit() const {
    if (limit_) std::rethrow_exception(limit_);
  }

  std::span<const ParseStep> steps() const { return steps_; }
  // The token at which the first error was found, even after the cut.
  std::optional<std::size_t> errorPosition() const { return errorPosition_; }
  bool wasCut() const { return wasCut_; }

 private:
  int_type overflow(int_type character) override;
  void decodeLine();
  void add(ParseStep::Action action, int rule = 0);

  std::ostream stream_;
  std::string line_;
  std::vector<ParseStep> steps_;
  int state_ = 0;
  std::size_t lookahead_ = 0;
  bool wasCut_ = false;
  std::exception_ptr limit_;
  std::optional<std::size_t> errorPosition_;
};

}  // namespace interpretar
