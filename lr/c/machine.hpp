#pragma once

// Interprets actions with the values that it can know: the matched text, the input, and what the
// scanner has computed from them. If a condition that matters is unknown, it tries both branches.

#include <functional>

#include "lr/c/program.hpp"
#include "lr/c/skeleton.hpp"

namespace interpretar::lr::c {

// One path through an action.
struct Path {
  SkeletonState skeleton;
  End end = End::Fell;
  Value value = {};              // returned, or the exit status
  const Node* last = nullptr;    // the statement that ended it
  const Node* doubt = nullptr;   // the first condition that was unknown
  const Node* unseen = nullptr;  // a name that it called, and that is defined somewhere else
  bool reportsError = false;     // it called a function that is named like an error
  std::vector<bool> decisions = {};
  std::size_t steps = 0;
  std::size_t sureChanges = 0;  // to the memory, before the first decision
};

struct Paths {
  std::vector<Path> all;
  bool areComplete = true;
};

// The variables of a program, which last from one action to the next.
struct Globals {
  struct Variable {
    Pointer cells;
    bool isArray = false;
  };

  std::map<std::string_view, Variable> byName;
  std::map<const Node*, Variable> statics;
  Memory memory;
};

class Machine {
 public:
  Machine(const Program& program, ActionContext context);

  const ActionContext& context() const { return context_; }
  void forget(const Names& variables);

  // Changes no variable.
  Paths explore(const Node& code, const SkeletonState& skeleton);

  // Takes the path with the lowest rank. The result is sure if all other paths give the same.
  struct Followed {
    Path path;
    bool isSure;
  };
  using Rank = std::function<int(const Path&)>;
  // With `declaresGlobals`, the code's own variables outlast it.
  Followed follow(const Node& code, const SkeletonState& skeleton, const Rank& rank,
                  bool declaresGlobals = false);

 private:
  Paths exploreFrom(Path first, const Node& code, const SkeletonState& skeleton,
                    std::vector<Memory::Change>* doubtful);

  const Program& program_;
  ActionContext context_;
  Globals globals_;
};

bool isErrorName(std::string_view name);

}  // namespace interpretar::lr::c
