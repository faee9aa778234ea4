#include "lr/steps/forest.hpp"

#include "support/stack_guard.hpp"

namespace interpretar::lr {

std::vector<int> Forest::partsOf(int id) const {
  const ParseNode& whole = nodes_[id];
  std::vector<int> parts(
      whole.rule == ParseNode::kNoRule ? 0 : grammar_->rules[whole.rule].right.size());
  int part = whole.lastPart;
  for (std::size_t i = parts.size(); i-- > 0; part = nodes_[part].below) parts[i] = part;
  return parts;
}

int Forest::shift(int top, int token, std::size_t position, std::uint32_t width) {
  const auto first = static_cast<std::uint32_t>(position);
  nodes_.push_back({token, *grammar_->successor(nodes_[top].state, token), top, ParseNode::kNoRule,
                    0, first, first + width});
  return size() - 1;
}

int Forest::reduce(int top, int rule, std::size_t position) {
  const Rule& it = grammar_->rules[rule];
  const auto end = static_cast<std::uint32_t>(position);
  ParseNode node{it.left, 0, top, rule, top, end, end};
  for (std::size_t i = 0; i < it.right.size(); ++i) {
    node.first = nodes_[node.below].first;
    node.below = nodes_[node.below].below;
  }
  node.state = grammar_->states[nodes_[node.below].state].gotos.at(it.left);
  nodes_.push_back(node);
  return size() - 1;
}

std::optional<int> Forest::stateAfterReductions(int top, int token) const {
  // A cyclic grammar may reduce forever. Each reduction that goes deeper starts the count again.
  const std::size_t reductionsLeft = 100 * grammar_->rules.size();
  std::vector<int> above;
  const auto state = [&] { return above.empty() ? nodes_[top].state : above.back(); };
  for (std::size_t idle = 0; idle < reductionsLeft; ++idle) {
    checkStack();
    const Action action = grammar_->states[state()].actionOn(token);
    if (action.kind != Action::Kind::Reduce) return state();
    const Rule& rule = grammar_->rules[action.target];
    for (std::size_t i = 0; i < rule.right.size(); ++i) {
      if (above.empty()) {
        top = nodes_[top].below;
        idle = 0;
      } else {
        above.pop_back();
      }
    }
    above.push_back(grammar_->states[state()].gotos.at(rule.left));
  }
  return std::nullopt;
}

bool Forest::couldShift(int top, int token) const {
  const std::optional<int> state = stateAfterReductions(top, token);
  if (!state) return true;  // the parser itself will meet the loop, and say so
  return grammar_->states[*state].actionOn(token).kind == Action::Kind::Shift;
}

}  // namespace interpretar::lr
