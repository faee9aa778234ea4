#pragma once

// The ways to make a program smaller at one node of its tree.

#include <functional>
#include <initializer_list>
#include <set>
#include <string>
#include <vector>

#include "grading/program.hpp"

namespace interpretar::grading {

struct Edit {
  Span span;
  std::string text;
};

// The texts that are one step away from a program. Each is parsed and solved again, so a step need
// not keep the program's meaning, or even its syntax.
class Shrinkings {
 public:
  explicit Shrinkings(const Program& original) : program(original) {}

  // The edits do not overlap.
  void add(std::vector<Edit> edits);

  // The steps that languages share.
  void replaceByConstants(const Tree& node, std::initializer_list<std::string_view> constants);
  void replaceByItsParts(const Tree& node, std::string_view open = {}, std::string_view close = {});
  // Replaces the node by `body`, with the text `value` for each use of the name.
  void substitute(const Tree& node, const Tree& name, const std::string& value, const Tree& body);
  // Gives a long name one letter, everywhere.
  void shorten(const Tree& name);
  // Makes a number smaller, everywhere.
  void lowerNumbers();
  // Takes out a node, with the blanks before it or else those after it.
  Edit removal(const Tree& node) const;

  std::string textOf(const Tree& node) const { return std::string(program[node.span]); }

  const Program& program;
  std::set<std::string> texts;
};

}  // namespace interpretar::grading
