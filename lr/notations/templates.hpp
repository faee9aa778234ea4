#pragma once

// Rules with parameters, such as list(X), which Menhir and Happy both have.

#include "lr/notations/reading.hpp"

namespace interpretar::lr {

struct Term {
  Word name;
  std::vector<Term> arguments = {};
  Span span = {};
  int depth = 0;
};

struct Branch {
  std::vector<Term> terms;
  std::optional<Word> precedence = {};
  Span body = {};
  std::optional<Span> action = {};
  std::optional<Span> risk = {};
  Span opener = {};
};

struct Template {
  Word name;
  std::vector<Word> parameters = {};
  std::vector<Branch> branches = {};
  bool isInline = false;
  bool isFromLibrary = false;  // its spans mean nothing
};

Term applied(Word name, std::vector<Term> arguments, Span span);
// The first of `more` gets the bar as its opener, unless it has one.
std::vector<Branch> joined(std::vector<Branch> branches, Span bar, std::vector<Branch> more);

// Gives the file an alternative for each branch of each use, with the inline rules written out.
void expand(const std::vector<Template>& rules, GrammarFile& file);

}  // namespace interpretar::lr
