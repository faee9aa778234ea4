#pragma once

// What a language gives the grader.

#include <optional>
#include <set>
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

// An error that the specification names. All the texts are in the form that `normalised` gives.
struct NamedError {
  std::vector<std::string_view> ours;   // how our headlines for it start
  std::vector<std::string_view> words;  // the other interpreter must say one of these
  // If set, a message is wrong only if it names another kind of error.
  bool mayBeUnnamed = false;
};

// In some courses the interpreter is a function inside a Racket file.
struct Homework {
  std::string_view language;  // after #lang
  std::string_view function;
  std::string_view argument;  // "string", "s-expression", or "code" if a program is the whole call
  std::string_view testHeader = {};  // the lines that pasted tests need first
};

struct Performance {
  std::set<std::string> refusedTopics;  // every program that has a value got an error
  std::vector<const Program*> programs;
  std::function<bool(const Program&)> agreesOn;  // for one of those, with any answer
};

class Shrinkings;

class Course {
 public:
  explicit Course(Standard standard) : standard_(standard) {}
  virtual ~Course() = default;

  bool isStrict() const { return standard_ == Standard::Strict; }
  Standard standard() const { return standard_; }

  virtual Topics topics() const = 0;
  virtual Generator generator() const = 0;
  // Nothing if the program does not end quickly, or if the standard leaves its answer open.
  virtual std::optional<Program> solve(std::string text) const = 0;

  virtual std::optional<Homework> homework() const { return {}; }
  // A test to paste into such homework, if the program can be one.
  virtual std::optional<std::string> asRacketTest(const Program& /*program*/) const { return {}; }
  virtual std::string_view fileEnding() const = 0;

  // The simplest program of each type, from which we learn what a command prints around a value.
  virtual std::vector<std::string> probes() const = 0;
  // These lines are normalised.
  virtual bool isValue(std::string_view line) const = 0;
  virtual bool isSameValue(std::string_view line, std::string_view answer) const = 0;
  virtual std::vector<NamedError> namedErrors() const { return {}; }
  // Which option would suit an interpreter that has disagreed.
  virtual std::string adviceOn(const Performance& /*performance*/) const { return {}; }

  // Adds the ways to make the program smaller at this node.
  virtual void shrinkAt(const Tree& node, Shrinkings& smaller) const = 0;
  virtual std::string programOf(const std::string& expression) const { return expression; }
  // For a course whose solve() does not check fairness.
  virtual bool mayShrink(const Program& /*from*/, const Program& /*to*/) const { return true; }

 private:
  Standard standard_;
};

}  // namespace interpretar::grading
