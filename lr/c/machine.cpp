#include "lr/c/machine.hpp"

#include <algorithm>
#include <cctype>

#include "lr/c/walk.hpp"

namespace interpretar::lr::c {
namespace {

// The total steps for all the paths through some code. Each independent condition doubles the
// paths. A survey must get through a table of keywords, but a parse pays this cost for each token.
constexpr std::size_t kMostStepsOnce = 100'000;
constexpr std::size_t kMostStepsOfAction = 4'000;
constexpr std::size_t kPathsAlwaysTried = 4;

bool comeToTheSame(const Path& a, const Path& b) {
  return a.end == b.end && a.value == b.value && a.skeleton == b.skeleton &&
         (a.report == nullptr) == (b.report == nullptr);
}

// If the user is not told of a guess, no variable may depend on one. The other paths had their own
// copies of the objects that this one made, so those are doubtful too.
void doubtAll(std::span<const Memory::Change> doubtful, Memory& memory) {
  const std::vector<Memory::Change> own = memory.changes();
  for (const Memory::Change& change : own) {
    const Pointer* stored = pointerIn(change.stored);
    if (stored != nullptr && !stored->object->isStatic) memory.escape(*stored);
  }
  for (const Memory::Change& change : doubtful) memory.doubt(change);
}

}  // namespace

bool isErrorName(std::string_view name) {
  std::string lower(name);
  for (char& letter : lower)
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  const auto has = [&](std::string_view part) { return lower.find(part) != std::string::npos; };
  return (has("erro") || lower.starts_with("err") || lower.ends_with("err") || has("fatal") ||
          has("panic") || name == "die" || name == "fail") &&
         !isOneOf(name, {"perror", "strerror", "ferror", "yyerrok"});
}

Machine::Machine(const Program& program, ScannerInput input, const Effects& outside)
    : state_{program, input, outside} {
  for (const Node* declaration : program.linkage.unread) forget(program.effectsOf(*declaration));
}

Value Machine::read(const Variable& variable, long cell) {
  const Pointer start = Walk(state_, {}, Phase::Parse, {}).addressOfStatic(variable);
  return load(Pointer{start.object, cell});
}

void Machine::write(const Variable& variable, const Value& value) {
  state_.memory.store(Walk(state_, {}, Phase::Parse, {}).addressOfStatic(variable), value);
  state_.memory.keepFrom(0);
}

Value Machine::release(const Value& value) {
  if (pointerIn(value) == nullptr) return value;
  state_.memory.escape(value);
  state_.memory.keepFrom(0);
  return NotZero();
}

void Machine::forget(const Effects& effects) {
  Walk(state_, {}, Phase::Parse, {}).forget(effects);
  state_.memory.keepFrom(0);
}

// Depth first: each path answers "no" at every new condition, and the next path changes the last
// "no".
Paths Machine::exploreFrom(Path first, const Node& code, const SkeletonState& from, Phase phase,
                           std::vector<Memory::Change>& doubtful) {
  Paths paths{{std::move(first)}};
  const bool isAction = phase == Phase::Match || phase == Phase::Parse;
  for (std::size_t steps = 0;; steps += paths.all.back().steps) {
    const Path& last = paths.all.back();
    const auto changes = std::span(state_.memory.changes()).subspan(last.sureChanges);
    if (phase != Phase::BeforeParse || last.end == End::Parses)
      doubtful.insert(doubtful.end(), changes.begin(), changes.end());
    state_.memory.undo();
    std::vector<bool> decisions = last.decisions;
    while (!decisions.empty() && decisions.back()) decisions.pop_back();
    paths.areComplete = decisions.empty();
    if (decisions.empty() || (steps > (isAction ? kMostStepsOfAction : kMostStepsOnce) &&
                              paths.all.size() >= kPathsAlwaysTried))
      return paths;
    decisions.back() = true;
    paths.all.push_back(Walk(state_, from, phase, decisions).run(code));
  }
}

Paths Machine::explore(const Node& code, const SkeletonState& from, Phase phase) {
  std::vector<Memory::Change> doubtful;
  return exploreFrom(Walk(state_, from, phase, {}).run(code), code, from, phase, doubtful);
}

Machine::Followed Machine::follow(const Node& code, const SkeletonState& from, Phase phase,
                                  const Rank& rank) {
  Followed it{Walk(state_, from, phase, {}).run(code), true};
  if (it.path.doubt != nullptr) {
    std::vector<Memory::Change> doubtful;
    Paths paths = exploreFrom(std::move(it.path), code, from, phase, doubtful);
    const Path best = *std::ranges::min_element(paths.all, {}, rank);
    std::erase_if(paths.all, [&](const Path& each) {
      return phase == Phase::BeforeParse && each.end != End::Parses && each.end != End::Lost;
    });
    it.isSure = paths.areComplete &&
                std::ranges::all_of(paths.all, std::bind_front(comeToTheSame, std::cref(best)));
    it.path = Walk(state_, from, phase, best.decisions).run(code);
    for (const Path& each : paths.all)
      it.path.unseen = it.path.unseen != nullptr ? it.path.unseen : each.unseen;
    if (it.isSure) doubtAll(doubtful, state_.memory);
  }
  state_.memory.keepFrom(0);
  return it;
}

}  // namespace interpretar::lr::c
