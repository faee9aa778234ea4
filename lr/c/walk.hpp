#pragma once

#include "lr/c/machine.hpp"

namespace interpretar::lr::c {

// Follows one path through some code. At each unknown condition it takes the next of the given
// decisions. When those run out, it answers "no".
class Walk {
 public:
  Walk(MachineState& state, SkeletonState skeleton, Phase phase, std::vector<bool> decisions)
      : state_(state), memory_(state.memory), phase_(phase), path_{std::move(skeleton)} {
    path_.decisions = std::move(decisions);
  }

  Path run(const Node& code) &&;
  Pointer addressOfStatic(const Variable& variable);
  void forget(const Effects& effects);

 private:
  using Kind = Node::Kind;
  enum class Flow { Next, Break, Continue, Return };

  // Thrown at an unknown condition in code that can do no more than change variables.
  struct Abandon {};

  // walk_statements.cpp
  Flow execute(const Node* node);
  Flow executeAll(std::span<const Node* const> statements);
  Flow loop(const Node& node);
  Flow choose(const Node& node);
  void declare(const Node& node);
  // Nothing if the Choice has been passed over.
  std::optional<bool> test(const Node& choice);
  bool decide(const Node& condition);
  bool isInMain() const { return phase_ == Phase::BeforeParse || phase_ == Phase::AfterParse; }
  bool acts(const Effects& effects) const;
  // Whether the code can do no more than change variables.
  bool isPassable(const Node& code) const;
  // Makes those unknown.
  void passOver(const Node& code);
  Flow followOrPassOver(const Node& code, bool mayPassOver, const std::function<Flow()>& follow);
  void noteUnseen(const Node& call, bool couldDoAnything);
  [[noreturn]] void giveUp() const;
  void tick();

  // walk_expressions.cpp
  Value evaluate(const Node& node);
  Value addressOf(const Node& node);
  Value addressOf(const Variable& variable);
  Value addressOfMember(const Node& node);
  Value assign(const Node& node);
  Value binary(const Node& node);
  // Call it before, between and after the operands of a node.
  void separateOperands(const Node& node);

  // walk_calls.cpp
  Value call(const Node& node);
  Value callDefined(const Node& node, std::span<const Value> arguments);
  Value callPrimitive(const Node& node, Role role, std::span<const Value> arguments);
  Value convertResult(const Value& result, const Node& call);
  void forgetErrno() { memory_.forget(addressOf(*state_.errorNumber)); }
  void bindText();
  void requireTextUnchanged() const;

  MachineState& state_;
  Memory& memory_;
  Phase phase_;
  Path path_;
  std::size_t decided_ = 0;
  std::map<const Variable*, Pointer> locals_;  // of the running function
  int calls_ = 0;
  bool isQuiet_ = false;  // we are in code that can be passed over, so no decision is worth making
  Value returned_;
  Value oldValue_;
  std::optional<Pointer> text_;
  std::size_t ticks_ = 0;
  std::size_t furthest_ = 0;
};

}  // namespace interpretar::lr::c
