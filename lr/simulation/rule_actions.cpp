#include "lr/simulation/rule_actions.hpp"

#include "lr/simulation/guessing.hpp"

namespace interpretar::lr {
namespace {

// After a whole program, some people return 1 to say that all is well.
ParserControl::Jump jumpOf(const c::Path& path, bool isOfStartSymbol, bool isForC) {
  using enum ParserControl::Jump;
  switch (path.end) {
    case c::End::Returned:
    case c::End::Exited:
      return c::numberIn(path.value) == 0 ||
                     (isOfStartSymbol && !path.seemsToComplain && path.end == c::End::Returned)
                 ? Accept
                 : Abort;
    case c::End::Accepted: return Accept;
    case c::End::Aborted:
    case c::End::Crashed: return Abort;
    case c::End::Thrown: return isForC ? Abort : Error;
    case c::End::Raised: return Error;
    case c::End::Fell:
    case c::End::Rejected:
    case c::End::Parses:
    case c::End::Lost:
    case c::End::Endless: return None;
  }
  __builtin_unreachable();
}

std::string_view describe(const ParserControl& control, const c::Path& path) {
  switch (control.jump) {
    case ParserControl::Jump::Accept: return "ends the parse, and accepts";
    case ParserControl::Jump::Abort:
      return path.end == c::End::Crashed ? "divides by zero, which ends the program"
                                         : "ends the parse, and refuses";
    case ParserControl::Jump::Error: return "raises a syntax error";
    case ParserControl::Jump::None: break;
  }
  return control.endsRecovery     ? "calls yyerrok, so that the next error is reported at once"
         : control.dropsLookahead ? "calls yyclearin, which drops the next token"
                                  : "lets the parse go on";
}

}  // namespace

RuleActions::RuleActions(const ProjectParser& parser, const Actions& actions, c::Machine& machine,
                         TokenSource& source)
    : parser_(parser),
      actions_(actions),
      machine_(machine),
      source_(source),
      tokenValue_(actions.ofUnmatched != nullptr ? actions.program.variable("yylval") : nullptr) {
  const c::Effects& all = actions.ofParser;
  matter_ = all.returns || all.callsUnseen || !all.roles.empty() ||
            std::ranges::any_of(all.assigned,
                                [](const c::Variable* it) { return it->definition != nullptr; });
  if (actions.initial != nullptr) follow(0, *actions.initial);
}

void RuleActions::takeValue() {
  if (!matter_) return;
  const ValueSlot slot = actions_.slots[source_.tokens.back()];
  const bool isKnown = tokenValue_ != nullptr && slot.type->isScalar();
  ofTokens_.push_back(isKnown ? machine_.release(machine_.read(*tokenValue_, slot.cell))
                              : c::Value());
}

c::Value RuleActions::valueOf(const Forest& forest, int node) const {
  const ParseNode& it = forest[node];
  if (it.rule != ParseNode::kNoRule) return ofNodes_[node];
  return it.symbol == kError ? c::Value() : ofTokens_[it.first];
}

ParserControl RuleActions::act(int rule, const Forest& forest, int top) {
  if (!matter_) return {};
  const Rule& symbols = parser_.grammar.rules[rule];
  const RuleAction& action = actions_.ofRules[rule];
  c::Value result;
  for (std::size_t i = symbols.right.size(); i > 0; --i, top = forest[top].below) {
    if (!action.values.empty()) machine_.write(*action.values[i], valueOf(forest, top));
    if (i == 1 && actions_.slots[symbols.right[0]] == actions_.slots[symbols.left])
      result = valueOf(forest, top);
  }
  ParserControl control;
  if (action.code != nullptr) {
    if (!action.values.empty()) machine_.write(*action.values[0], result);
    control = follow(rule, *action.code);
    result =
        action.values.empty() ? c::Value() : machine_.release(machine_.read(*action.values[0]));
  }
  ofNodes_.resize(forest.size() + 1);
  ofNodes_.back() = result;
  return control;
}

ParserControl RuleActions::follow(int rule, const c::Node& code) {
  const c::Machine::Followed followed =
      machine_.follow(code, machine_.skeleton, c::Phase::Parse, rankOfParserPath);
  const c::Path& path = followed.path;
  const std::vector<Rule>& rules = parser_.grammar.rules;
  machine_.skeleton = path.skeleton;
  const ParserControl control{
      jumpOf(path, rules[rule].left == rules[0].right[0], parser_.file.isForC),
      std::exchange(machine_.skeleton.endsRecovery, false),
      std::exchange(machine_.skeleton.dropsLookahead, false)};
  const auto guess = [&](Span cause, std::string why) -> Diagnostic {
    return {ErrorKind::Syntax,
            formatted("we assume that this rule's action {}", describe(control, path)), cause,
            std::move(why)};
  };
  Remarks& remarks = source_.remarks;
  if (path.end == c::End::Lost || path.end == c::End::Endless) {
    machine_.forget(actions_.program.effectsOf(code));
    Remarks::add(remarks.guesses, guess(path.last->span, "we cannot follow this"));
  } else if (!followed.isSure) {
    Remarks::add(remarks.guesses, guess(path.doubt->span, kUnknownCondition));
  } else if (path.end != c::End::Fell || control.endsRecovery || control.dropsLookahead) {
    Remarks::add(remarks.guesses, guess(parser_.places[rule], ""));
  } else if (path.unseen != nullptr && !unseenCall) {
    unseenCall = guess(path.unseen->span, kUnseenCall);
  }
  if (path.report != nullptr && !remarks.report && !source_.spans.empty()) {
    remarks.report =
        syntaxError(formatted("the action of {} reports an error", parser_.grammar.showRule(rule)),
                    source_.spans.back());
    remarks.report->notes.push_back({"by this call", path.report->span});
  }
  return control;
}

bool RuleActions::survivesError() {
  const c::Function* report = actions_.program.function("yyerror");
  if (report == nullptr) return true;
  const c::Path path =
      machine_.follow(*report->body, machine_.skeleton, c::Phase::Parse, rankOfParserPath).path;
  return path.end != c::End::Exited;
}

}  // namespace interpretar::lr
