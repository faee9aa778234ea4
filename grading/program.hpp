#pragma once

// A program of any language, with its right answer.

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "ast/outline.hpp"
#include "grammar/parsing.hpp"

namespace interpretar::grading {

// An AST, with the labels of its outline. Its spans count from the start of the program.
struct Tree {
  std::string label;
  Span span;
  bool isBinder = false;  // a pattern, or a name that is no expression
  std::vector<Tree> parts = {};
};

// The tree itself, and all below it.
std::vector<const Tree*> nodesOf(const Tree& tree);

// How many of a node's first parts are binders.
using CountBinders = std::size_t (*)(const Tree& node);

struct Program {
  std::string text;
  std::vector<Span> tokens = {};
  std::optional<Tree> tree = {};  // unless it has a syntax error, or is several programs
  std::string answer = {};
  bool isError = false;

  std::string_view operator[](Span span) const {
    return std::string_view(text).substr(span.begin, span.end - span.begin);
  }

  // Keeps what a parse of the text found.
  void keep(const Parsing& parsing, const Outline& outline, CountBinders countBinders);
  void keepTokens(const Parsing& parsing);
};

// Thrown to reject a program that is unfair, or does not end quickly.
struct SetAside {};

inline void require(bool condition) {
  if (!condition) throw SetAside();
}

// Steps are counted separately. This stops only work that takes no steps, such as a huge
// substitution.
constexpr double kLongestSolving = 5;

// `answer` must read the program, call keep() on it, and return its value or throw its error.
std::optional<Program> solveWith(std::string text,
                                 const std::function<std::string(Parsing&, Program&)>& answer,
                                 double seconds = kLongestSolving);

// An error's headline up to its first colon; empty for a value.
std::string_view errorKindOf(const Program& program);

// What an interpreter needs in order to answer it: its forms, its signs and its kind of answer.
using Features = std::set<std::string>;
Features featuresOf(const Program& program);
bool isForm(std::string_view feature);

// Programs that differ only in their numbers and one-letter names have the same shape.
std::string shapeOf(const Program& program);

}  // namespace interpretar::grading
