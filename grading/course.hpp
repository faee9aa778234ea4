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

// A rule of the language in one sentence, and programs that test it.
struct Rule {
  std::string sentence;
  std::vector<std::string> programs;
  Standard standard = Standard::Specification;
};

struct Topic {
  std::string name;
  std::vector<Rule> rules;
};

// Each topic uses little besides the earlier ones. The first program is the simplest possible.
using Topics = std::vector<Topic>;

// Programs with their answers: all that --generate needs.
class Exercises {
 public:
  explicit Exercises(Standard standard) : standard_(standard) {}
  virtual ~Exercises() = default;

  Standard standard() const { return standard_; }
  bool isStrict() const { return standard_ == Standard::Strict; }

  virtual Topics topics() const = 0;
  virtual Generator generator() const = 0;
  // Nothing if the program does not end quickly, or if the standard leaves its answer open.
  virtual std::optional<Program> solve(std::string text) const = 0;

  // For a course whose interpreters are written in Racket. These turn a program into a test, if
  // that is possible, and give the lines that such tests need first.
  virtual bool livesInRacket() const { return false; }
  virtual std::optional<std::string> asRacketTest(const Program& /*program*/) const { return {}; }
  virtual std::string_view racketHeader() const { return {}; }

 private:
  Standard standard_;
};

// An error that the specification names. All the texts are in the form that `normalised` gives.
struct NamedError {
  std::vector<std::string_view> ours;   // how our headlines for it start
  std::vector<std::string_view> words;  // the other interpreter must say one of these
  // If set, a message is wrong only if it names another kind of error.
  bool mayBeUnnamed = false;
};

class Shrinkings;

// What --against needs in addition. The lines that it is given are normalised.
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
