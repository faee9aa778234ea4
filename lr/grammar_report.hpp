#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace interpretar {

// What the views need of `bison --xml`. Its rule and state numbers are those of the parser.
class GrammarReport {
 public:
  struct Rule {
    std::string left;
    std::vector<std::string> right;
  };

  struct Item {
    int rule;
    std::size_t dot;
  };

  struct State {
    std::vector<Item> items;
    std::map<std::string, int> gotos;
    std::map<std::string, int> reductions;  // by lookahead, or "$default"
    std::set<std::string> refused;          // the lookaheads that %nonassoc forbids
    std::map<std::string, std::string>
        reasons;  // by lookahead, where precedence settled a conflict
  };

  struct Level {
    std::string associativity;
    std::vector<std::string> tokens;
  };

  explicit GrammarReport(std::string_view xml);

  // A token as the rules write it, given the parser's name for it.
  std::string terminal(std::string_view kind) const;
  std::string showRule(int rule) const;
  std::string showItem(Item item) const;

  std::vector<Rule> rules;
  std::vector<State> states;
  std::map<int, Level> precedence;  // from loosest to tightest

 private:
  std::map<std::string, std::string, std::less<>> terminals_;
};

}  // namespace interpretar
