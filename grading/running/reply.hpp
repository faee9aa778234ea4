#pragma once

// Reading another interpreter's answer, however it is printed.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grading/course.hpp"
#include "support/process/jobs.hpp"

namespace interpretar::grading {

// The lines that are not blank, in UTF-8 and without colours.
std::vector<std::string> printedLines(std::string_view bytes);

struct Reply {
  enum class Kind {
    Printed,  // a command's last line, which may be a value or an error
    Value,
    Error,
    Breakdown,  // a signal, a flood, a stack overflow or silence
    Timeout,
  };

  explicit Reply(const ProcessResult& result);
  Reply(Kind its, std::string_view text, double time);

  Kind kind = Kind::Printed;
  std::string shown;     // the answer's line or, if there is none, what happened
  std::string line;      // normalised
  bool isQuiet = false;  // it exited with 0, and answered on standard output
  double seconds = 0;
  std::vector<std::string> printed;  // its last lines
};

// Compares one command's replies with the right answers.
class ReplyReader {
 public:
  explicit ReplyReader(const Course& course) : course_(course), errors_(course.namedErrors()) {}

  // Learns what stands around a value, as in "Result: 1" or "(NumV 1)".
  void learnFrom(const Program& probe, const Reply& reply);

  bool agrees(const Program& program, const Reply& reply) const;
  bool takesAnyError(const Program& program) const;
  // The first letters of an error's message, which tell its kind. Empty for a value.
  std::string errorKindIn(const Reply& reply) const;

 private:
  // Returns the line itself, and the line without each known pair of surrounding texts.
  std::vector<std::string_view> possibleAnswersIn(std::string_view line) const;
  bool isValue(const Reply& reply) const;
  std::vector<const NamedError*> errorsNamedIn(std::string_view line) const;
  const NamedError* namedErrorOf(const Program& program) const;
  bool isRightError(const Program& program, const Reply& reply) const;

  const Course& course_;
  std::vector<NamedError> errors_;
  std::vector<std::pair<std::string, std::string>> frames_;
};

}  // namespace interpretar::grading
