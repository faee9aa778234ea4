#pragma once

// Interprets code with the values that it can know: the matched text, the input, and what has been
// computed from them. If a condition that matters is unknown, it tries both branches.

#include <functional>

#include "lr/c/program.hpp"

namespace interpretar::lr::c {

// When a piece of code runs.
enum class Phase {
  BeforeParse,  // main, up to yyparse. A path that ends sooner is of no interest
  Match,        // an action of the scanner, with SkeletonState::text as its yytext
  Parse,        // other code
  AfterParse,   // main again, with a yyparse that has succeeded
  Survey,       // an action of the scanner, with no input. Its yytext only starts with that text
};

// One path through some code.
struct Path {
  SkeletonState skeleton;
  End end = End::Fell;
  Value value = {};              // returned, or the exit status
  const Node* last = nullptr;    // the statement that ended it
  const Node* doubt = nullptr;   // the first condition that was unknown
  const Node* unseen = nullptr;  // a call that could do anything
  const Node* report = nullptr;  // a call of yyerror
  bool seemsToComplain = false;  // it called a function that is named like an error
  bool hasParsed = false;
  std::vector<bool> decisions = {};
  std::size_t steps = 0;
  std::size_t sureChanges = 0;  // to the memory, before the first decision
};

struct Paths {
  std::vector<Path> all;
  bool areComplete = true;
};

// What lasts from one piece of code to the next.
struct MachineState {
  const Program& program;
  ScannerInput input;
  // What code that we do not have could change. Only a wary program takes that into account.
  const Effects& outside;
  const Variable* text = program.variable("yytext");
  const Variable* length = program.variable("yyleng");
  const Variable* errorNumber = program.linkage.variables.at("errno");
  std::map<const Variable*, Pointer> statics = {};  // each is made when it is first used
  Memory memory = {};
  bool hasCalledUnseen = false;
};

class Machine {
 public:
  Machine(const Program& program, ScannerInput input, const Effects& outside);

  std::string_view input() const { return state_.input.text; }
  bool hasCalledUnseen() const { return state_.hasCalledUnseen; }

  Value read(const Variable& variable, long cell = 0);
  void write(const Variable& variable, const Value& value);
  // For a value that is kept where we do not follow it.
  Value release(const Value& value);
  // Makes unknown all that such code could change.
  void forget(const Effects& effects);

  // Changes no variable.
  Paths explore(const Node& code, const SkeletonState& from, Phase phase);

  // Takes the path with the lowest rank. The result is sure if all other paths give the same.
  struct Followed {
    Path path;
    bool isSure;
  };
  using Rank = std::function<int(const Path&)>;
  Followed follow(const Node& code, const SkeletonState& from, Phase phase, const Rank& rank);

  SkeletonState skeleton;

 private:
  Paths exploreFrom(Path first, const Node& code, const SkeletonState& from, Phase phase,
                    std::vector<Memory::Change>& doubtful);

  MachineState state_;
};

bool isErrorName(std::string_view name);

}  // namespace interpretar::lr::c
