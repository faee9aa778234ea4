#include "lr/c/machine.hpp"

#include <algorithm>
#include <cctype>

#include "lr/c/walk.hpp"

namespace interpretar::lr::c {
namespace {

// The total steps for all the paths through one action. Each independent condition doubles the
// paths. An analysis must get through a table of keywords, but a parse pays this cost for each
// token.
constexpr std::size_t kMostStepsOfAnalysis = 50'000;
constexpr std::size_t kMostStepsOfRun = 2'000;
constexpr std::size_t kPathsAlwaysTried = 4;

bool comeToTheSame(const Path& a, const Path& b) {
  const auto isUnseenError = [](const Path& it) { return it.reportsError && it.unseen != nullptr; };
  return a.end == b.end && a.value == b.value && a.skeleton == b.skeleton &&
         isUnseenError(a) == isUnseenError(b);
}

}  // namespace

bool isErrorName(std::string_view name) {
  std::string lower(name);
  for (char& letter : lower)
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  const auto has = [&](std::string_view part) { return lower.find(part) != std::string::npos; };
  return (has("err") || has("fatal") || has("panic") || name == "die" || name == "fail") &&
         !isOneOf(name, {"stderr", "cerr", "errno", "perror", "strerror"});
}

Machine::Machine(const Program& program, ActionContext context)
    : program_(program), context_(std::move(context)) {
  for (const Node* variable : program.definitions().variables)
    Walk(program_, context_, globals_, {}, {}).run(*variable, true);
  globals_.memory.keep();
}

void Machine::forget(const Names& variables) {
  for (const std::string_view name : variables) {
    if (globals_.byName.contains(name)) globals_.memory.forget(globals_.byName.at(name).cells);
  }
  globals_.memory.keep();
}

// Depth first: each path answers "no" at every new condition, and the next path changes the last
// "no".
Paths Machine::exploreFrom(Path first, const Node& code, const SkeletonState& skeleton,
                           std::vector<Memory::Change>* doubtful) {
  Paths paths{{std::move(first)}};
  const std::size_t mostSteps = context_.isAnalysis ? kMostStepsOfAnalysis : kMostStepsOfRun;
  for (std::size_t steps = 0;; steps += paths.all.back().steps) {
    if (doubtful != nullptr) {
      const auto& changes = globals_.memory.changes();
      for (std::size_t i = paths.all.back().sureChanges; i < changes.size(); ++i)
        doubtful->push_back(changes[i]);
    }
    globals_.memory.undo();
    std::vector<bool> decisions = paths.all.back().decisions;
    while (!decisions.empty() && decisions.back()) decisions.pop_back();
    paths.areComplete = decisions.empty();
    if (decisions.empty() || (steps > mostSteps && paths.all.size() >= kPathsAlwaysTried))
      return paths;
    decisions.back() = true;
    paths.all.push_back(Walk(program_, context_, globals_, skeleton, decisions).run(code, false));
  }
}

Paths Machine::explore(const Node& code, const SkeletonState& skeleton) {
  return exploreFrom(Walk(program_, context_, globals_, skeleton, {}).run(code, false), code,
                     skeleton, nullptr);
}

Machine::Followed Machine::follow(const Node& code, const SkeletonState& skeleton, const Rank& rank,
                                  bool declaresGlobals) {
  Followed it{Walk(program_, context_, globals_, skeleton, {}).run(code, declaresGlobals), true};
  if (it.path.doubt != nullptr) {
    std::vector<Memory::Change> doubtful;
    const Paths paths = exploreFrom(std::move(it.path), code, skeleton, &doubtful);
    const Path& best = *std::ranges::min_element(paths.all, {}, rank);
    it.isSure = paths.areComplete &&
                std::ranges::all_of(paths.all, std::bind_front(comeToTheSame, std::cref(best)));
    it.path =
        Walk(program_, context_, globals_, skeleton, best.decisions).run(code, declaresGlobals);
    // If the user is not told of a guess, no variable may depend on one.
    for (const Memory::Change& change : it.isSure ? doubtful : std::vector<Memory::Change>())
      change.allOld ? globals_.memory.forget(change.place)
                    : globals_.memory.store(change.place, {});
  }
  globals_.memory.keep();
  return it;
}

}  // namespace interpretar::lr::c
