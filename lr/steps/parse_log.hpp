#pragma once

#include <cstddef>
#include <ostream>
#include <span>
#include <streambuf>
#include <string>
#include <vector>

namespace interpretar {

struct ParseStep {
  enum class Action { Shift, Reduce, Accept, Error, Refuse, Pop, ShiftError, Discard };
  Action action;
  int state;              // the state in which it was taken
  std::size_t lookahead;  // index of the next token
  int rule = 0;           // of a reduction
  int target = 0;         // the state that a shift or a reduction led to
};

// The steps of a real Bison parser, decoded from the lines of its debug trace.
class ParseLog : private std::streambuf {
 public:
  // A stream would otherwise swallow a limit that is reached while it is written to.
  ParseLog() : stream_(this) { stream_.exceptions(std::ios::badbit); }

  std::ostream& stream() { return stream_; }
  void noteError() { add(ParseStep::Action::Error); }
  // The action of the last reduction failed, so that reduction did not happen.
  void noteRefusal();
  void clear();

  std::span<const ParseStep> steps() const;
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
};

}  // namespace interpretar
