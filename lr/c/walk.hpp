#pragma once

#include "lr/c/expression_parser.hpp"
#include "lr/c/machine.hpp"

namespace interpretar::lr::c {

// Follows one path through some code. At each unknown condition it takes the next of the given
// decisions. When those run out, it answers "no".
class Walk {
 public:
  Walk(const Program& program, const ActionContext& context, Globals& globals,
       SkeletonState skeleton, std::vector<bool> decisions)
      : program_(program), context_(context), globals_(globals), path_{std::move(skeleton)} {
    path_.decisions = std::move(decisions);
  }

  Path run(const Node& code, bool declaresGlobals) &&;

 private:
  using Kind = Node::Kind;
  using Variable = Globals::Variable;
  enum class Flow { Next, Break, Continue, Return };

  // walk_statements.cpp
  Flow execute(const Node* node);
  Flow executeAll(std::span<const Node* const> statements);
  Flow branch(const Node& node);
  Flow loop(const Node& node);
  Flow choose(const Node& node);
  Flow skipOpaque(const Node& node);
  void declare(const Node& node);
  Variable newVariable(const Node& node);
  bool decide(const Node& condition);
  bool acts(const Node& code) const;
  // If the code can do no more than change variables, makes those unknown and gives true.
  bool passOver(const Node& code);
  void forgetAssignedIn(const Node& code);
  void tick();

  // walk_expressions.cpp
  Value evaluate(const Node& node);
  Value addressOf(const Node& node);
  Value valueOfName(const Node& node);
  Value prefix(const Node& node);
  Value assign(const Node& target, std::string_view sign, const Value& operand);
  Value binary(const Node& node);
  Value call(const Node& node);
  Value callDefined(const Node& function, std::span<const Value> arguments);
  std::optional<Value> builtIn(std::string_view name, std::span<const Value> arguments);
  const Variable* variableNamed(std::string_view name) const;

  const Program& program_;
  const ActionContext& context_;
  Globals& globals_;
  Path path_;
  std::size_t decided_ = 0;
  std::vector<std::pair<std::string_view, Variable>> locals_;
  std::size_t frame_ = 0;  // where the running function's locals start
  int calls_ = 0;
  // We are in a function that cannot affect the scanner, so no decision is worth making.
  bool isQuiet_ = false;
  Value returned_;
  std::optional<Pointer> text_;
  std::map<std::string_view, Pointer> semanticValue_;  // by member
  std::size_t ticks_ = 0;
  std::size_t furthest_ = 0;
};

// Thrown in a function that cannot affect the scanner. Its result is then unknown.
struct Abandon {};

}  // namespace interpretar::lr::c
