#include "lr/conflicts/diagnosis.hpp"

#include <algorithm>

#include "support/format.hpp"

namespace interpretar::lr {
namespace {

constexpr const char* kTwoTrees = "an input with two trees";

Diagnosis ofOperators(const ConflictGroup& group, const Grammar& grammar) {
  const char* title = "operators with no precedence";
  if (grammar.notation == Notation::Book) {
    return {title,
            "Give each level of precedence a nonterminal of its own, as in E → E + T | T and T → T "
            "* F | F. "
            "A left-recursive rule groups to the left, and a right-recursive one to the right."};
  }
  const char* where =
      grammar.notation == Notation::Ply ? "in the table named precedence" : "with %left or %right";
  for (const Conflict& it : group.members) {
    const std::vector<int>& right = grammar.rules[it.items[1].rule].right;
    if (right.size() > 2 &&
        std::ranges::none_of(right, [&](int part) { return grammar.isTerminal(part); })) {
      return {title,
              formatted("A rule takes its precedence from its last token, and {} has none. Write "
                        "one rule for each operator and declare them {}, or give each level a "
                        "nonterminal of its own.",
                        grammar.showRule(it.items[1].rule), where)};
    }
  }
  return {
      title,
      formatted("{} chooses by comparing the rule's precedence with the token's, so both need one. "
                "Declare them {}, loosest first. One token cannot stand for "
                "operators of different levels.",
                toolOf(grammar.notation), where)};
}

Diagnosis ofWeakMethod(const ConflictGroup& group, const Grammar& grammar) {
  const Conflict& it = group.first();
  const int rule = it.items[group.needlessSide].rule;
  const std::string when =
      grammar.method == Method::Lr0
          ? "every token"
          : formatted("every token of FOLLOW({})", grammar.nameOf(grammar.rules[rule].left));
  return {
      "a conflict that LALR does not have",
      formatted("{} reduces by {} on {}. But in this state {} can never come after that rule. LALR "
                "sees this: try --lr=lalr.",
                nameOf(grammar.method), grammar.showRule(rule), when, grammar.nameOf(it.token))};
}

Diagnosis ofSameText(const ConflictGroup& group, const Grammar& grammar) {
  const int lost = group.first().items[1].rule;
  const int kept = group.first().items[0].rule;
  const Rule& rule = grammar.rules[lost];
  if (rule.right.empty()) {
    return {kTwoTrees,
            formatted("One tree has an empty {} here. Change the rules around it so that "
                      "nothing can be left out in two ways.",
                      grammar.nameOf(rule.left))};
  }
  return {
      kTwoTrees,
      formatted("One tree reduces by {} here, and the other {}. Change the rules so that only one "
                "fits this text. If the two mean different things, tell them apart later, in an "
                "action or in the type checker.",
                grammar.showRule(lost),
                group.first().isShiftReduce() ? "does not" : "by " + grammar.showRule(kept))};
}

}  // namespace

Diagnosis diagnose(const ConflictGroup& group, const Grammar& grammar) {
  const Conflict& it = group.first();
  const std::string& token = grammar.nameOf(it.token);
  const Rule& lost = grammar.rules[it.items[1].rule];
  const std::string& name = grammar.nameOf(lost.left);
  const bool hasPrecedence = grammar.notation != Notation::Book;
  const bool shifts = it.chosen == 0;
  switch (group.kind) {
    case ConflictGroup::Kind::Operators: return ofOperators(group, grammar);
    case ConflictGroup::Kind::NotInLalr: return ofWeakMethod(group, grammar);
    case ConflictGroup::Kind::DanglingElse:
      return {
          "the dangling else",
          formatted("Shifting gives each {} to the nearest open statement, as most languages do. "
                    "To say so, {}.",
                    token,
                    hasPrecedence ? "give the shorter rule a lower precedence than the token"
                                  : "let only a statement with no open end come before the token")};
    case ConflictGroup::Kind::OptionalEnd:
      return {kTwoTrees,
              formatted("{} can continue what comes before it, or follow a finished {}. The parser "
                        "{}. If you mean that, {}. If not, the "
                        "language needs a separator or a closing token here.",
                        token, name, shifts ? "continues" : "finishes",
                        hasPrecedence ? "say so with a precedence" : "you may leave the conflict")};
    case ConflictGroup::Kind::OpenEnd:
      return {kTwoTrees,
              formatted("Nothing marks where this {} ends, so the parser makes it as {} as it "
                        "can. Give it a closing token or a separator.",
                        grammar.nameOf(lost.right.back()), shifts ? "long" : "short")};
    case ConflictGroup::Kind::SameText: return ofSameText(group, grammar);
    case ConflictGroup::Kind::ErrorRules:
      return {"rules with error that overlap",
              "The parser can recover from an error here in more than one way. "
              "Keep only a few rules with `error`, and let each end in a token "
              "such as ';'."};
    case ConflictGroup::Kind::MidRuleAction:
      return {
          "an action in the middle of a rule",
          "Such an action is an empty rule of its own, so the parser must choose its rule before "
          "it runs it. Move it after the token that tells the rules apart, or give the rules' "
          "common start a nonterminal."};
    case ConflictGroup::Kind::OnlyInLalr:
      return {"a conflict that only LALR has",
              formatted("The grammar is LR(1) here. LALR has merged two states that have the same "
                        "items, and mixed their lookaheads. {}",
                        grammar.notation == Notation::Bison
                            ? "Tell Bison to keep them apart, with %define lr.type ielr."
                            : "--lr=canonical keeps them apart. For LALR, write one of the two "
                              "rules' right sides in its place.")};
    case ConflictGroup::Kind::Other:
      return {
          "a choice that comes too early",
          formatted("One token of lookahead does not tell whether to reduce to {}. Delay the "
                    "choice: write that rule's right side in its place, or let both forms share "
                    "one rule up to where they differ.",
                    name)};
  }
  __builtin_unreachable();
}

}  // namespace interpretar::lr
