#include "lr/learner/forks.hpp"

#include <algorithm>
#include <map>
#include <queue>
#include <unordered_map>
#include <utility>

#include "support/stack_guard.hpp"

namespace interpretar::lr {
namespace {

// Of the stacks that a search may try, one token gets this share at most.
constexpr std::size_t kTokensPerEffort = 50;
// A cyclic grammar can keep Bison's own way growing for ever.
constexpr std::size_t kMostAtAToken = 1'000'000;

// Two parses that come to the same states at the same token have the same future. So they are
// merged there, and if that future is to accept, the input has two trees.
class ForkSearch {
 public:
  ForkSearch(const Grammar& grammar, std::span<const int> tokens, std::size_t effort,
             std::optional<Fork> through)
      : grammar_(grammar), tokens_(tokens), effort_(effort), through_(through) {}

  Readings run() {
    arrive(next_, {0, !through_, 0, {kNowhere, {}}});
    for (; position_ < tokens_.size() && !accepted_; ++position_) {
      here_ = std::exchange(next_, {});
      for (std::size_t tried = 0; !here_.waiting.empty();) {
        checkStack();
        const auto [detours, point] = here_.waiting.top();
        here_.waiting.pop();
        if (detours > 0 && (++tried > effort_ / kTokensPerEffort || ++triedInAll_ > effort_)) {
          readings_.isComplete = false;
          break;
        }
        if (here_.points.size() > kMostAtAToken) return {{}, false};
        expand(point);
      }
    }
    if (accepted_) collect();
    return std::move(readings_);
  }

 private:
  static constexpr int kNowhere = -1;

  struct Way {
    int from;
    Action action;
  };

  struct Point {
    int stack;
    bool hasForked;
    int detours;  // how often the way here has left Bison's
    Way way;
    std::optional<Way> otherWay = {};
  };

  struct Frontier {
    using Entry = std::pair<int, int>;  // detours, and point
    std::map<std::pair<int, bool>, int> points;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> waiting;
  };

  struct Stack {
    int state;
    int below;
  };

  int push(int stack, int state) {
    const auto key = static_cast<std::uint64_t>(stack) << 32U | static_cast<std::uint32_t>(state);
    const auto [entry, isNew] = stackNumbers_.try_emplace(key, stacks_.size());
    if (isNew) stacks_.push_back({state, stack});
    return entry->second;
  }

  int arrive(Frontier& frontier, const Point& point) {
    const auto [entry, isNew] =
        frontier.points.try_emplace({point.stack, point.hasForked}, points_.size());
    if (isNew) {
      points_.push_back(point);
      frontier.waiting.emplace(point.detours, entry->second);
    } else if (!points_[entry->second].otherWay) {
      points_[entry->second].otherWay = point.way;
    }
    return entry->second;
  }

  void expand(int from) {
    const int state = stacks_[points_[from].stack].state;
    const std::vector<Action> choices = grammar_.states[state].choicesOn(tokens_[position_]);
    for (const Action& action : choices) {
      const bool isTheFork = through_ && through_->position == position_ &&
                             through_->state == state && through_->action == action;
      Point point{points_[from].stack,
                  points_[from].hasForked || isTheFork,
                  points_[from].detours + (&action == &choices.front() ? 0 : 1),
                  {from, action}};
      if (action.kind == Action::Kind::Reduce) {
        const Rule& rule = grammar_.rules[action.target];
        for (std::size_t i = 0; i < rule.right.size(); ++i)
          point.stack = stacks_[point.stack].below;
        point.stack =
            push(point.stack, grammar_.states[stacks_[point.stack].state].gotos.at(rule.left));
        arrive(here_, point);
      } else if (action.kind == Action::Kind::Shift &&
                 (point.hasForked || position_ < through_->position)) {
        point.stack = push(point.stack, action.target);
        const int reached = arrive(next_, point);
        if (action.target == grammar_.finalState && point.hasForked) accepted_ = reached;
      }
    }
  }

  Reading readingTo(Way way) const {
    Reading reading;
    for (; way.from != kNowhere; way = points_[way.from].way) reading.push_back(way.action);
    std::ranges::reverse(reading);
    return reading;
  }

  void collect() {
    const Reading first = readingTo(points_[*accepted_].way);
    readings_.found.push_back(first);
    std::optional<std::pair<Way, std::size_t>> earliest;
    std::size_t steps = first.size();
    for (int point = *accepted_; steps > 0; point = points_[point].way.from, --steps) {
      if (points_[point].otherWay) earliest = {*points_[point].otherWay, steps};
    }
    if (!earliest) return;
    Reading second = readingTo(earliest->first);
    std::ranges::copy(std::span(first).subspan(earliest->second), std::back_inserter(second));
    readings_.found.push_back(std::move(second));
  }

  const Grammar& grammar_;
  std::span<const int> tokens_;
  std::size_t effort_;
  std::optional<Fork> through_;
  std::size_t position_ = 0;
  std::size_t triedInAll_ = 0;
  std::vector<Stack> stacks_{{0, 0}};
  std::unordered_map<std::uint64_t, int> stackNumbers_;
  std::vector<Point> points_;
  Frontier here_;
  Frontier next_;
  std::optional<int> accepted_;
  Readings readings_;
};

}  // namespace

Readings findReadings(const Grammar& grammar, std::span<const int> tokens, std::size_t effort,
                      std::optional<Fork> through) {
  return ForkSearch(grammar, tokens, effort, through).run();
}

}  // namespace interpretar::lr
