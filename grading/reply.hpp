#pragma once

// Reading another interpreter's answer, however it is printed.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grading/course.hpp"
#include "support/jobs.hpp"

namespace interpretar::grading {

// The lines that are not blank, in UTF-8 and without colours.
std::vector<std::string> printedLines(std::string_view bytes);

// In lower case, with no accents and no spaces.
std::string normalised(std::string_view text);

// From a normalised line: 3, 3.0, 3L, 1/3, and -3 also as ~3 or (-3).
std::optional<double> readNumber(std::string_view line);
std::optional<bool> readBoolean(std::string_view line);

// Whether it is the answer's number. A fraction may have been printed as a decimal.
bool isSameNumber(std::string_view line, std::string_view answer);

struct Reply {
  explicit Reply(const Ending& ending);

  std::string shown;       // the answer's line or, if it broke down, what happened
  std::string line;        // normalised
  bool brokeDown = false;  // no answer can be read: a signal, a time-out, a flood or silence
  bool isQuiet = false;    // it exited with 0, and answered on standard output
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
  std::string complaintIn(const Reply& reply) const;

 private:
  // The line as it is, and without each frame that it has.
  std::vector<std::string_view> readingsOf(std::string_view line) const;
  bool isValue(const Reply& reply) const;
  std::vector<const NamedError*> errorsNamedIn(std::string_view line) const;
  const NamedError* namedErrorOf(const Program& program) const;
  bool isRightError(const Program& program, const Reply& reply) const;

  const Course& course_;
  std::vector<NamedError> errors_;
  std::vector<std::pair<std::string, std::string>> frames_;
};

}  // namespace interpretar::grading
