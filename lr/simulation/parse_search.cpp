#include "lr/simulation/parse_search.hpp"

#include <algorithm>
#include <map>
#include <queue>
#include <set>
#include <unordered_map>
#include <utility>

#include "support/stack_guard.hpp"

namespace interpretar::lr {
namespace {

// Each token may try so many in any case, which keeps the nearest other parses alive to the end.
constexpr std::size_t kAlwaysTried = 8;
// A long input may need as many empty rules at one token as it has tokens.
constexpr std::size_t kMostAtAToken = 1'000'000;

// Two parses that reach the same stack of states at the same token will continue in the same way.
// So they are merged there. If the merged parse accepts, the input has two trees.
class ParseSearch {
 public:
  ParseSearch(const Grammar& grammar, std::span<const int> tokens, std::size_t effort,
              std::optional<ConflictChoice> through)
      : grammar_(grammar), tokens_(tokens), effort_(effort), through_(through) {}

  FoundParses run() {
    arrive(next_, {0, !through_, 0, {kNowhere, {}}});
    for (; position_ < tokens_.size() && !accepted_; ++position_) {
      here_ = std::exchange(next_, {});
      emptyStates_.clear();
      emptyItems_ = 0;
      for (std::size_t tried = 0; !here_.waiting.empty();) {
        checkStack();
        const auto [detours, point] = here_.waiting.top();
        here_.waiting.pop();
        if (detours > 0 && ++tried > kAlwaysTried &&
            (tried > effort_ / kTokensPerEffort || ++triedInAll_ > effort_)) {
          parses_.isComplete = false;
          break;
        }
        if (here_.points.size() > kMostAtAToken) return {{}, false};
        expand(point);
      }
    }
    if (accepted_) collect();
    return std::move(parses_);
  }

 private:
  static constexpr int kNowhere = -1;

  struct Way {
    int from;
    Action action;
  };

  struct Point {
    int stack;
    bool hasTakenChoice;
    int detours;  // how many choices so far were not Bison's
    Way way;
    std::optional<Way> otherWay = {};
  };

  struct Frontier {
    using Entry = std::pair<int, int>;  // detours, and point
    std::map<std::pair<int, bool>, int> points;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> waiting;
    std::size_t highestShift = 0;  // whatever lies higher on a stack has no token in it
  };

  struct Stack {
    int state;
    int below;
    std::size_t height = 0;
  };

  int push(int stack, int state) {
    const auto key = static_cast<std::uint64_t>(stack) << 32U | static_cast<std::uint32_t>(state);
    const auto [entry, isNew] = stackNumbers_.try_emplace(key, stacks_.size());
    if (isNew) stacks_.push_back({state, stack, stacks_[stack].height + 1});
    return entry->second;
  }

  int arrive(Frontier& frontier, const Point& point) {
    const auto [entry, isNew] =
        frontier.points.try_emplace({point.stack, point.hasTakenChoice}, points_.size());
    if (isNew) {
      points_.push_back(point);
      frontier.waiting.emplace(point.detours, entry->second);
    } else if (!points_[entry->second].otherWay) {
      points_[entry->second].otherWay = point.way;
    }
    return entry->second;
  }

  // With `list: empty list ID`, a parse can push `empty` forever. But each time that an item comes
  // again among the empty entries, it needs another token, or else it only goes round a cycle. Two
  // rounds are enough to show that.
  bool canBeFinished(const Stack& stack) {
    if (stack.height <= here_.highestShift) return true;
    if (emptyStates_.insert(stack.state).second)
      emptyItems_ += std::ranges::count_if(grammar_.states[stack.state].items,
                                           [](const Item& it) { return it.dot > 0; });
    return stack.height - here_.highestShift <= emptyItems_ * (tokens_.size() - position_ + 2);
  }

  void expand(int from) {
    const int state = stacks_[points_[from].stack].state;
    const std::vector<Action> choices = grammar_.states[state].choicesOn(tokens_[position_]);
    for (const Action& action : choices) {
      const bool isThere = through_ && through_->position == position_ && through_->state == state;
      if (isThere && through_->excluded == action) continue;
      const bool isTheChoice = isThere && through_->action == action;
      Point point{points_[from].stack,
                  points_[from].hasTakenChoice || isTheChoice,
                  points_[from].detours + (&action == &choices.front() ? 0 : 1),
                  {from, action}};
      if (action.kind == Action::Kind::Reduce) {
        const Rule& rule = grammar_.rules[action.target];
        for (std::size_t i = 0; i < rule.right.size(); ++i)
          point.stack = stacks_[point.stack].below;
        point.stack =
            push(point.stack, grammar_.states[stacks_[point.stack].state].gotos.at(rule.left));
        if (canBeFinished(stacks_[point.stack])) arrive(here_, point);
      } else if (action.kind == Action::Kind::Shift &&
                 (point.hasTakenChoice || position_ < through_->position)) {
        point.stack = push(point.stack, action.target);
        next_.highestShift = std::max(next_.highestShift, stacks_[point.stack].height);
        const int reached = arrive(next_, point);
        if (action.target == grammar_.finalState && point.hasTakenChoice) accepted_ = reached;
      }
    }
  }

  ActionSequence actionsTo(Way way) const {
    ActionSequence actions;
    for (; way.from != kNowhere; way = points_[way.from].way) actions.push_back(way.action);
    std::ranges::reverse(actions);
    return actions;
  }

  void collect() {
    const ActionSequence first = actionsTo(points_[*accepted_].way);
    parses_.found.push_back(first);
    std::optional<std::pair<Way, std::size_t>> earliest;
    std::size_t steps = first.size();
    for (int point = *accepted_; steps > 0; point = points_[point].way.from, --steps) {
      if (points_[point].otherWay) earliest = {*points_[point].otherWay, steps};
    }
    if (!earliest) return;
    ActionSequence second = actionsTo(earliest->first);
    std::ranges::copy(std::span(first).subspan(earliest->second), std::back_inserter(second));
    parses_.found.push_back(std::move(second));
  }

  const Grammar& grammar_;
  std::span<const int> tokens_;
  std::size_t effort_;
  std::optional<ConflictChoice> through_;
  std::size_t position_ = 0;
  std::size_t triedInAll_ = 0;
  std::vector<Stack> stacks_{{0, 0}};
  std::unordered_map<std::uint64_t, int> stackNumbers_;
  std::vector<Point> points_;
  Frontier here_;
  Frontier next_;
  std::set<int> emptyStates_;   // those above highestShift, at this token
  std::size_t emptyItems_ = 0;  // in their kernels
  std::optional<int> accepted_;
  FoundParses parses_;
};

}  // namespace

FoundParses findParses(const Grammar& grammar, std::span<const int> tokens, std::size_t effort,
                       std::optional<ConflictChoice> through) {
  return ParseSearch(grammar, tokens, effort, through).run();
}

}  // namespace interpretar::lr
