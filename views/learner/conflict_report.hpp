#pragma once

// A conflict in words, for the terminal, for JSON and for the page.

#include <nlohmann/json_fwd.hpp>

#include "lr/conflicts/counterexamples.hpp"
#include "views/learner/patch.hpp"

namespace interpretar::views {

struct ConflictReport {
  struct Side {
    std::string choice;
    std::string item;
    std::string input = {};
    lr::ContrastTree tree = {};
  };

  std::string title;
  int rule;  // of its second side
  int state;
  std::string token;
  std::string situation;
  std::array<Side, 2> sides;
  std::size_t chosen;
  std::string_view tool;
  bool isSilent;
  std::string consequence = {};
  CureReport cure = {};
};

ConflictReport reportOn(const lr::ConflictGroup& group, const lr::Grammar& grammar);
// It has no advice, which is that of the conflict's group.
ConflictReport reportOn(const lr::Ambiguity& ambiguity, const lr::Sentence& sentence,
                        const lr::Grammar& grammar);

// In lines that fit a terminal.
std::string wrapped(const std::string& text, std::string_view indent);
std::string describe(const CureReport& cure);
// All but its title.
std::string describe(const ConflictReport& conflict);
nlohmann::ordered_json asJson(const ConflictReport& conflict);

// "12 states, 3 shift/reduce conflicts, no reduce/reduce conflict".
struct GrammarCounts {
  explicit GrammarCounts(const lr::Grammar& grammar);
  std::string describe() const;

  std::size_t states;
  std::size_t shiftReduce = 0;
  std::size_t reduceReduce = 0;
  std::size_t silent = 0;  // those that its tool does not count
  std::string table;       // whose it is, unless Bison's
};

}  // namespace interpretar::views
