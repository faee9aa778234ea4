#include "lr/conflicts/examples.hpp"

#include <algorithm>
#include <boost/container_hash/hash.hpp>
#include <map>
#include <queue>
#include <tuple>
#include <unordered_map>

#include "support/stack_guard.hpp"

namespace interpretar::lr {
namespace {

// In tokens. A longer example would not help, and a grammar's shortest input can be exponentially
// long.
constexpr std::size_t kTooLong = 2'000;
// Nobody can type `error`, so it is used only where nothing else will do.
constexpr std::size_t kLengthOfError = 200;

}  // namespace

// Dijkstra's search over the items of all states. It moves the dot over a symbol, or enters a rule
// for the symbol after the dot, and keeps track of whether the token could follow that rule.
class ExampleFinder::Search {
 public:
  Search(const ExampleFinder& finder, int token)
      : finder_(finder), grammar_(finder.grammar_), token_(token) {}

  struct Spot {
    int state;
    int rule;
    std::size_t dot;
    bool isFollowed;

    auto key() const { return std::tie(state, rule, dot, isFollowed); }
    bool operator==(const Spot&) const = default;
    bool operator<(const Spot& other) const { return key() < other.key(); }
    friend std::size_t hash_value(const Spot& it) { return boost::hash_value(it.key()); }
  };

  // From the first item to the wanted one. Empty if there is no way.
  std::vector<Spot> pathTo(int state, const Item& item) {
    const Spot start{0, 0, 0, false};
    for (waiting_.emplace(Cost(), start, start); !waiting_.empty(); checkStack()) {
      const auto [cost, spot, from] = waiting_.top();
      waiting_.pop();
      if (cost.first >= kTooLong || !cameFrom_.try_emplace(spot, from).second) continue;
      if (spot.state == state && spot.rule == item.rule && spot.dot == item.dot &&
          (spot.isFollowed || grammar_.nextIn(item))) {
        std::vector<Spot> path{spot};
        while (path.back() != start) path.push_back(cameFrom_.at(path.back()));
        std::ranges::reverse(path);
        return path;
      }
      expand(spot, cost);
    }
    return {};
  }

  std::size_t visited() const { return cameFrom_.size() + waiting_.size(); }

 private:
  using Cost = std::pair<std::size_t, std::size_t>;  // the tokens before the conflict, and after it
  using Entry = std::tuple<Cost, Spot, Spot>;

  void offer(Cost cost, Spot spot, Spot from) {
    if (!cameFrom_.contains(spot)) waiting_.emplace(cost, spot, from);
  }

  void expand(Spot spot, Cost cost) {
    const auto rest = std::span(grammar_.rules[spot.rule].right).subspan(spot.dot);
    if (rest.empty()) return;
    if (const auto target = grammar_.successor(spot.state, rest[0])) {
      offer({cost.first + finder_.lengthOf(rest.first(1)), cost.second},
            {*target, spot.rule, spot.dot + 1, spot.isFollowed}, spot);
    }
    if (grammar_.isTerminal(rest[0])) return;
    const auto after = rest.subspan(1);
    const bool isFollowed = finder_.sets_.firstOf(after)[token_] ||
                            (spot.isFollowed && finder_.sets_.areNullable(after));
    cost.second += finder_.lengthOf(after);
    const auto [best, isNew] = entered_.try_emplace({spot.state, rest[0], isFollowed}, cost);
    if (!isNew && best->second <= cost) return;
    best->second = cost;
    for (const int rule : grammar_.rulesOf[rest[0]])
      offer(cost, {spot.state, rule, 0, isFollowed}, spot);
  }

  const ExampleFinder& finder_;
  const Grammar& grammar_;
  int token_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> waiting_;
  std::unordered_map<Spot, Spot, boost::hash<Spot>> cameFrom_;
  std::map<std::tuple<int, int, bool>, Cost>
      entered_;  // by state and nonterminal, at the least cost yet
};

ExampleFinder::ExampleFinder(const Grammar& grammar)
    : grammar_(grammar), sets_(grammar), shortest_(grammar.symbols.size(), {kTooLong}) {
  for (int token = 0; token < grammar.terminalCount; ++token)
    shortest_[token].length = token == kError ? kLengthOfError : 1;
  untilNothingChanges(grammar, [&](const Rule& rule) {
    const std::size_t length = lengthOf(rule.right);
    if (length >= shortest_[rule.left].length) return false;
    shortest_[rule.left] = {length, static_cast<int>(&rule - grammar.rules.data())};
    return true;
  });
}

std::size_t ExampleFinder::lengthOf(std::span<const int> symbols) const {
  std::size_t length = 0;
  for (const int symbol : symbols) length += shortest_[symbol].length;
  return std::min(length, kTooLong);
}

ExampleFinder::Shortest ExampleFinder::shortestStart(std::span<const int> symbols,
                                                     const Texts& starting) const {
  Shortest best{kTooLong};
  for (std::size_t i = 0; i < symbols.size(); ++i) {
    const std::size_t length = starting[symbols[i]].length + lengthOf(symbols.subspan(i + 1));
    if (length < best.length) best = {length, 0, i};
    if (!sets_.nullable[symbols[i]]) break;
  }
  return best;
}

ExampleFinder::Texts ExampleFinder::textsStartingWith(int token) const {
  Texts starting(grammar_.symbols.size(), {kTooLong});
  starting[token].length = 1;
  untilNothingChanges(grammar_, [&](const Rule& rule) {
    const Shortest best = shortestStart(rule.right, starting);
    if (best.length >= starting[rule.left].length) return false;
    starting[rule.left] = {best.length, static_cast<int>(&rule - grammar_.rules.data()),
                           best.opener};
    return true;
  });
  return starting;
}

void ExampleFinder::write(std::span<const int> symbols, std::vector<int>& tokens) const {
  checkStack();
  for (const int symbol : symbols) {
    if (grammar_.isTerminal(symbol)) {
      tokens.push_back(symbol);
    } else if (shortest_[symbol].length > 0) {
      write(grammar_.rules[shortest_[symbol].rule].right, tokens);
    }
  }
}

// The symbols start with one that `starting` has a text for.
void ExampleFinder::writeStarting(std::span<const int> symbols, const Texts& starting,
                                  std::vector<int>& tokens) const {
  checkStack();
  const Shortest& text = starting[symbols[0]];
  if (grammar_.isTerminal(symbols[0])) {
    tokens.push_back(symbols[0]);
  } else {
    writeStarting(std::span(grammar_.rules[text.rule].right).subspan(text.opener), starting,
                  tokens);
  }
  write(symbols.subspan(1), tokens);
}

std::optional<Example> ExampleFinder::find(int state, const Item& item, int token,
                                           std::size_t& effort) const {
  Search search(*this, token);
  const auto path = search.pathTo(state, item);
  effort += search.visited();
  if (path.empty()) return std::nullopt;
  Example example{};
  std::vector<std::span<const int>> unfinished;  // what each open rule still lacks
  for (std::size_t i = 0; i < path.size(); ++i) {
    const auto rest = std::span(grammar_.rules[path[i].rule].right).subspan(path[i].dot);
    if (i + 1 == path.size()) {
      unfinished.push_back(rest);
    } else if (path[i + 1].dot == 0) {
      unfinished.push_back(rest.subspan(1));
    } else {
      example.stack.push_back(rest[0]);
    }
  }
  write(example.stack, example.tokens);
  example.position = example.tokens.size();

  const Texts starting = textsStartingWith(token);
  for (; !unfinished.empty(); unfinished.pop_back()) {
    const std::span<const int> rest = unfinished.back();
    const Shortest start = shortestStart(rest, starting);
    if (lengthOf(rest) >= kTooLong) return std::nullopt;
    if (example.tokens.size() > example.position) {
      write(rest, example.tokens);
    } else if (start.length < kTooLong) {
      writeStarting(rest.subspan(start.opener), starting, example.tokens);
    } else if (!sets_.areNullable(rest)) {
      return std::nullopt;
    }
  }
  return example;
}

}  // namespace interpretar::lr
