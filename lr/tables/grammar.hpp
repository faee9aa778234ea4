#pragma once

// A grammar with its LR automaton, which Bison has built or we have. Rule 0 is added: it has the
// start symbol, and then the end of the input.

#include <boost/container/flat_map.hpp>
#include <boost/dynamic_bitset.hpp>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lr/readers/notation.hpp"

namespace interpretar::lr {

// The terminals that every grammar has.
constexpr int kEnd = 0;
constexpr int kError = 1;
constexpr int kInvalid = 2;

constexpr int kNoState = -1;

using TokenSet = boost::dynamic_bitset<>;
std::vector<int> membersOf(const TokenSet& set);

struct GrammarSymbol {
  std::string name;      // for people
  std::string spelling;  // as in the grammar's file, with its escapes
  int code = -1;         // what a scanner returns for a terminal
  bool isUsed = false;   // by a rule that can be reached
  int level = 0;         // of its precedence, if it has one
};

struct Rule {
  int left = 0;
  std::vector<int> right = {};
  bool isUseful = true;                // if not, no input can reach it, and it is in no state
  std::optional<int> precedence = {};  // the token that gives it its level
  bool yields = false;                 // Happy's %shift
  long rank = 0;                       // see GrammarFile
};

struct Item {
  int rule = 0;
  std::size_t dot = 0;
  TokenSet lookaheads = TokenSet();  // Bison reports them only where they choose a reduction
};

struct Action {
  enum class Kind { Shift, Reduce, Error };
  Kind kind = Kind::Error;
  int target = 0;  // the state of a shift, or the rule of a reduction

  bool operator==(const Action&) const = default;
};

struct ConflictCounts {
  std::size_t shiftReduce = 0;
  std::size_t reduceReduce = 0;
};

struct State {
  Action actionOn(int token) const;
  // The action, and then those that lost an unresolved conflict.
  std::vector<Action> choicesOn(int token) const;
  bool needsLookahead() const;

  std::vector<Item> items;
  boost::container::flat_map<int, Action> actions;  // by token. An error here is %nonassoc's
  Action otherwise;
  boost::container::flat_map<int, int> gotos;
  std::map<int, std::vector<Action>> overruled;  // by token, those that lost a conflict
  std::map<int, std::string> reasons;            // by token, where precedence resolved a conflict

  // Of a table that we have built for another tool.
  ConflictCounts reported;  // as that tool counts
  std::set<int> silent;     // the tokens whose conflict it settles without a word

  std::vector<int> merged;  // the LR(1) states that this LALR state merges, if that was asked for
};

struct PrecedenceLevel {
  std::string associativity;
  std::vector<int> tokens;
};

struct Grammar {
  bool isTerminal(int symbol) const { return symbol < terminalCount; }
  int symbolCount() const { return static_cast<int>(symbols.size()); }
  const std::string& nameOf(int symbol) const { return symbols[symbol].name; }
  // Bison makes an empty rule of an action in the middle of a rule, and names it $@1 or @1.
  bool isMidRule(int symbol) const { return !isTerminal(symbol) && nameOf(symbol).find('@') < 2; }
  // The symbol after the dot.
  std::optional<int> nextIn(const Item& item) const;
  // The items that a state was made from. The others follow from them.
  static bool isKernel(const Item& item) { return item.dot > 0 || item.rule == 0; }
  // The state that a symbol leads to, unless precedence has removed that transition.
  std::optional<int> successor(int state, int symbol) const;

  // In the books the added rule is S' → S, and no state follows the end of the input.
  bool endsAsInBooks() const { return finalState == kNoState; }
  std::span<const int> shownRightOf(int rule) const;
  bool hasConflicts() const;
  // The terminals, or the nonterminals, that a table has a column for.
  std::vector<int> columns(bool ofTerminals) const;

  std::string showSymbols(std::span<const int> list) const;
  std::string showRule(int rule) const;
  std::string showItem(const Item& item) const;
  // "s4", "r2", "acc" or "err", as in a textbook's table.
  std::string showCell(Action action) const;

  Notation notation = Notation::Bison;
  Method method = Method::Lalr;
  std::vector<GrammarSymbol> symbols;  // the terminals come first
  int terminalCount = 0;
  std::vector<Rule> rules;
  std::vector<std::vector<int>> rulesOf;  // by symbol, the useful ones
  std::vector<State> states;
  int prompt = -1;                            // a token that only our own REPL sends
  int finalState = 0;                         // to shift into it is to accept
  std::map<int, PrecedenceLevel> precedence;  // from loosest to tightest
};

// The reasons of State::reasons.
std::string bindsTighter(std::string_view token, std::string_view other);
std::string associates(std::string_view token, std::string_view associativity);

// Reads what `bison --xml --report=solved` writes. Nothing if it is not all there.
std::optional<Grammar> readBisonReport(std::string xml);

}  // namespace interpretar::lr
