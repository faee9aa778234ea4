#pragma once

// Follows actions with the values that it can know: the matched text, the input, and what the
// scanner has computed from them. Where it cannot know a condition that matters, it goes both ways.

#include <functional>

#include "lr/learner/c/program.hpp"
#include "lr/learner/c/world.hpp"

namespace interpretar::lr::c {

// One way through an action.
struct Path {
  World world;
  End end = End::Fell;
  Value value = {};              // returned, or the exit status
  const Node* last = nullptr;    // the statement that ended it
  const Node* doubt = nullptr;   // the first condition that it could not know
  const Node* unseen = nullptr;  // a name that it called, and that is defined somewhere else
  bool complains = false;        // it called something whose name speaks of an error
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
  Machine(const Program& program, Setting setting);

  const Setting& setting() const { return setting_; }
  void forget(const Names& variables);

  // Changes no variable.
  Paths explore(const Node& code, const World& world);

  // Goes the way that has the least rank. It is sure if all others come to the same.
  struct Followed {
    Path path;
    bool isSure;
  };
  using Rank = std::function<int(const Path&)>;
  // With `declaresGlobals`, the code's own variables outlast it.
  Followed follow(const Node& code, const World& world, const Rank& rank,
                  bool declaresGlobals = false);

 private:
  Paths exploreFrom(Path first, const Node& code, const World& world,
                    std::vector<Memory::Change>* doubtful);

  const Program& program_;
  Setting setting_;
  Globals globals_;
};

bool speaksOfAnError(std::string_view name);

}  // namespace interpretar::lr::c
