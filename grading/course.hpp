#pragma once

// What a language gives the grader.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grading/derivation.hpp"
#include "grading/plan.hpp"
#include "grading/program.hpp"

namespace interpretar::grading {

// A rule of the language in one sentence, and programs that turn on it.
struct Rule {
  std::string sentence;
  std::vector<std::string> programs;
  Standard standard = Standard::Statement;
};

struct Topic {
  std::string name;
  std::vector<Rule> rules;
};

// Each topic uses little but those before it. The first program is the simplest that there is.
using Ladder = std::vector<Topic>;

// Programs with their answers: all that --generate needs.
class Exercises {
 public:
  explicit Exercises(Standard standard) : standard_(standard) {}
  virtual ~Exercises() = default;

  Standard standard() const { return standard_; }
  bool isStrict() const { return standard_ == Standard::Strict; }

  virtual Ladder ladder() const = 0;
  virtual Generator generator() const = 0;
  // Nothing if the program does not end quickly, or if the standard leaves its answer open.
  virtual std::optional<Program> solve(std::string text) const = 0;

  // For a course whose interpreters live inside Racket: a program that gives a value as a test, if
  // it can be one, and what such tests need before them.
  virtual bool livesInRacket() const { return false; }
  virtual std::optional<std::string> asRacketTest(const Program& /*program*/) const { return {}; }
  virtual std::string_view racketHeader() const { return {}; }

 private:
  Standard standard_;
};

// An error that the statement has a name for. All the texts are as `normalised` gives them.
struct NamedError {
  std::vector<std::string_view> ours;   // how our headlines for it start
  std::vector<std::string_view> words;  // the other interpreter must say one of these
  bool mayBeUnnamed = false;            // then only the word of another kind is wrong
};

class Shrinkings;

// What --against needs besides. Its lines are normalised.
class Course : public Exercises {
 public:
  using Exercises::Exercises;

  virtual std::string_view fileEnding() const = 0;

  // The simplest program of each type, from which we learn what a command prints around a value.
  virtual std::vector<std::string> probes() const = 0;
  virtual bool isValue(std::string_view line) const = 0;
  virtual bool isSameValue(std::string_view line, std::string_view answer) const = 0;
  virtual std::vector<NamedError> namedErrors() const { return {}; }

  // Adds the ways to make the program smaller at this node.
  virtual void shrinkAt(const Tree& node, Shrinkings& smaller) const = 0;
};

}  // namespace interpretar::grading
