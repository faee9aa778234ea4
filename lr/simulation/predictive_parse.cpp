#include "lr/simulation/predictive_parse.hpp"

namespace interpretar::lr {
namespace {

class Predictor {
 public:
  Predictor(const Grammar& grammar, std::span<const int> tokens)
      : grammar_(grammar), sets_(grammar), table_(llTableOf(grammar, sets_)), tokens_(tokens) {}

  PredictiveParse run() && {
    nodes_.push_back({grammar_.rules[0].right[0]});
    while (step()) checkStack();
    for (std::size_t i = nodes_.size(); i-- > 0;) {
      if (nodes_[i].partCount > 0) nodes_[i].end = parse_.tree.partsOf(nodes_[i]).back().end;
    }
    return std::move(parse_);
  }

 private:
  using Kind = PredictiveParse::Step::Kind;
  static constexpr std::size_t kNoNode = SIZE_MAX;

  // False after the last.
  bool step() {
    const int token = tokens_[position_];
    if (stack_.empty()) return stop(token == kEnd ? Kind::Accept : Kind::Error, kEnd);
    const std::size_t top = stack_.back();
    const int symbol = nodes_[top].symbol;
    nodes_[top].first = nodes_[top].end = position_;
    if (symbol == token) return match(top);
    const auto cell = table_[symbol].find(token);
    if (cell == table_[symbol].end()) return stop(Kind::Error, symbol);
    if (isInsideItself(top)) return stop(Kind::Loop, symbol);
    parse_.steps.push_back(
        {Kind::Predict, symbol, position_, cell->second.front().rule, cell->second.size() > 1});
    return expand(top, cell->second.front().rule);
  }

  bool match(std::size_t node) {
    parse_.steps.push_back({Kind::Match, nodes_[node].symbol, position_});
    nodes_[node].end = ++position_;
    stack_.pop_back();
    predictedHere_.clear();
    return true;
  }

  bool expand(std::size_t node, int rule) {
    const std::vector<int>& right = grammar_.rules[rule].right;
    predictedHere_.insert(nodes_[node].symbol);
    nodes_[node].rule = rule;
    nodes_[node].firstPart = nodes_.size();
    nodes_[node].partCount = right.size();
    stack_.pop_back();
    for (std::size_t i = right.size(); i-- > 0;) stack_.push_back(nodes_.size() + i);
    for (const int symbol : right) nodes_.push_back({symbol});
    parents_.resize(nodes_.size(), node);
    return true;
  }

  // The same nonterminal at the same token would get the same rule, forever.
  bool isInsideItself(std::size_t node) const {
    for (std::size_t it = parents_[node]; it != kNoNode && nodes_[it].first == position_;
         it = parents_[it]) {
      if (nodes_[it].symbol == nodes_[node].symbol) return true;
    }
    return false;
  }

  bool stop(Kind kind, int symbol) {
    parse_.steps.push_back({kind, symbol, position_});
    std::vector<int> rest;
    for (std::size_t i = stack_.size(); i-- > 0;) rest.push_back(nodes_[stack_[i]].symbol);
    rest.push_back(kEnd);
    // Those that were predicted at this token have vanished, but could have started with another.
    TokenSet expected = sets_.firstOf(rest);
    for (const int vanished : predictedHere_) expected |= sets_.first[vanished];
    expected.reset(tokens_[position_]);
    parse_.expected = membersOf(expected);
    return false;
  }

  const Grammar& grammar_;
  Sets sets_;
  LlTable table_;
  std::span<const int> tokens_;
  std::size_t position_ = 0;
  PredictiveParse parse_;
  std::vector<ParseTree::Node>& nodes_ = parse_.tree.nodes;
  std::vector<std::size_t> parents_{kNoNode};
  std::vector<std::size_t> stack_{0};
  std::set<int> predictedHere_;
};

}  // namespace

PredictiveParse predict(const Grammar& grammar, std::span<const int> tokens) {
  return Predictor(grammar, tokens).run();
}

}  // namespace interpretar::lr
