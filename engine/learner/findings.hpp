#pragma once

// What is found in a learner's files, besides the answer for the input.

#include <boost/variant2/variant.hpp>
#include <set>

#include "engine/output/json.hpp"
#include "engine/output/printing.hpp"
#include "lr/comparison/comparison.hpp"
#include "lr/constructions/classes.hpp"
#include "views/learner/conflict_report.hpp"
#include "views/learner/top_down.hpp"

namespace interpretar::engine {

// The files cannot be used: Bison or Flex refuses one, or we cannot follow it.
struct Refusal {
  Message message;
};

struct GrammarWarning {
  Message message;
  bool wasAskedFor;  // then it is part of the answer, and goes to standard output
  views::CureReport cure = {};
};

// The answer depends on an action whose result we could not work out.
struct Guess {
  Message message;
};

// A group of conflicts, or the conflict that gives the input two trees.
struct ConflictFound {
  enum class Kind { InGrammar, InInput };
  Kind kind;
  views::ConflictReport report;
  Place place;
};

struct LlConflictFound {
  views::LlConflictReport report;
  Place place;
};

struct LlCounts {
  std::string describe() const;
  std::size_t conflicts;
};

struct Classes {
  std::vector<lr::GrammarClass> all;
};

// What comparing another grammar with the reference has given.
struct Compared {
  std::array<std::string, 2> names;
  lr::Comparison comparison = {};
  std::string error = {};  // why it could not be compared
};

// All the cures together.
struct Patch {
  std::string diff;
  std::vector<views::PlacedEdit> edits;
  std::vector<std::string> notes;  // what it leaves, and what to check
};

using Finding =
    boost::variant2::variant<Refusal, GrammarWarning, Guess, ConflictFound, Patch,
                             views::GrammarCounts, LlConflictFound, LlCounts, Classes, Compared>;

// Writes it as the command does.
void print(const Finding& finding, Format format, Streams& streams);

// Collects findings in the form that the page reads.
struct PageFindings {
  void add(const Finding& finding);

  std::set<std::string> files;  // that a message points into
  Json json{{"summary", ""},
            {"messages", Json::array()},
            {"conflict", Json::array()},
            {"ambiguity", Json::array()}};
};

}  // namespace interpretar::engine
