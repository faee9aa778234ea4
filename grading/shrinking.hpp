#pragma once

// Making a program smaller, one node of its tree at a time.

#include <functional>
#include <initializer_list>
#include <set>
#include <string>
#include <vector>

#include "grading/subject.hpp"

namespace interpretar::grading {

struct Edit {
  Span span;
  std::string text;
};

// The texts that are one step away from a program. Each is read and solved afresh, so a step need
// not keep the program's meaning, nor even its syntax.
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
  // Takes out a node, with the blanks before it or else those behind it.
  Edit removal(const Tree& node) const;

  std::string textOf(const Tree& node) const { return std::string(program[node.span]); }

  const Program& program;
  std::set<std::string> texts;
};

// What the faults already found are known by. Shrinking must not slip from a new fault into one of
// them.
struct Suspects {
  Features features;
  std::set<std::string> complaints;
};

// A program on which the subject still disagrees, and none that is one step smaller does. So that
// it stays the same fault, a value never becomes an error, nor an error another.
Program shrink(Program program, const Course& course, Subject& subject, Suspects suspects);

}  // namespace interpretar::grading
