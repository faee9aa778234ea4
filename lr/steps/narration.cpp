#include "lr/steps/narration.hpp"

#include "support/format.hpp"

namespace interpretar::lr {
namespace {

class Narrator {
 public:
  Narrator(const ParseStep& step, const ParseRecord& parse, const Grammar& grammar)
      : step_(step),
        parse_(parse),
        grammar_(grammar),
        state_(grammar.states[step.state]),
        token_(parse.lookaheadOf(step).value_or(kEnd)),
        plain_(explainStep(step, parse, grammar)) {}

  NarratedStep tell() const {
    using enum ParseStep::Action;
    switch (step_.action) {
      case Shift:
        return decided({formatted("shift {}, to state {}", token(), step_.target),
                        "The next token moves onto the stack.",
                        {tokenCell()}});
      case Reduce: return decided(reduce());
      case Accept:
        if (!state_.needsLookahead())
          return told("The stack holds the start symbol, so the parser returns.", {tokenCell()});
        return told("The input has ended, and the stack holds the start symbol.", {tokenCell()});
      case Error: return error();
      case Refuse:
        return told(formatted("The table says to reduce {}, but the rule's action raises an error.",
                              rule()),
                    {readCell()});
      case Unreported:
        return told(
            formatted("{} Fewer than three tokens have been shifted since the last error, so "
                      "this one gets no message.",
                      noAction()),
            {readCell()});
      case Pop:
        return pop(
            formatted("State {} cannot shift the token error, so it is popped.", step_.state),
            {errorCell()});
      case PopPart:
        return pop("It is a part of the rule that raised the error, so it is popped.", {});
      case ShiftError:
        return {formatted("recover: shift error, to state {}", step_.target),
                formatted("State {} can shift the token error, which stands for the faulty input.",
                          step_.state),
                {errorCell()}};
      case Discard:
        return told(
            formatted("{} Nothing has been shifted since the error, so the token is thrown away.",
                      noAction()),
            {readCell()});
      case Clear: return told("The rule's action throws the next token away, with yyclearin.");
      case NoErrorState:
        return told(
            "No state on the stack could shift the token error, so the parser cannot recover.",
            {errorCell()});
      case NoInputLeft:
        return told("The input has ended before a token that could come after the error.",
                    {readCell()});
      case Exit: return told("The function yyerror ends the program, so there is no recovery.");
      case AcceptEarly: return told(formatted("The action of {} accepts the input here.", rule()));
      case Abort: return told(formatted("The action of {} ends the parse.", rule()));
      case Loop: return told("The parser would go on forever from here, without reading a token.");
      case Stop:
        return told(step_.top != kUnknownStack ? "The scanner gives no more tokens."
                    : parse_.wasCut ? "This error was found after the steps that were recorded."
                                    : "This error was found outside the parser's table.");
    }
    __builtin_unreachable();
  }

 private:
  const std::string& token() const { return grammar_.nameOf(token_); }
  std::string rule() const { return grammar_.showRule(step_.rule); }
  TableCell tokenCell() const { return {step_.state, token_}; }
  TableCell errorCell() const { return {step_.state, kError}; }
  // A token that has no entry takes the default, if the state has one.
  TableCell readCell() const {
    const bool takesDefault = state_.otherwise.kind == Action::Kind::Reduce &&
                              (!state_.needsLookahead() || !state_.actions.contains(token_));
    return {step_.state, takesDefault ? TableCell::kDefault : token_};
  }

  NarratedStep told(std::string why, std::vector<TableCell> cells = {}) const {
    return {plain_.action, std::move(why), std::move(cells), plain_.popped};
  }

  NarratedStep decided(NarratedStep it) const {
    if (plain_.reason.empty()) return it;
    it.isDecided = true;
    it.why = formatted(
        "{} {}.",
        state_.overruled.contains(token_) ? "This is" : "Precedence decides:", plain_.reason);
    return it;
  }

  NarratedStep reduce() const {
    int below = step_.top;
    for (std::size_t i = 0; i < plain_.popped; ++i) below = (*parse_.forest)[below].below;
    const int from = (*parse_.forest)[below].state;
    const std::string change =
        plain_.popped == 0 ? formatted("An empty {} is pushed.", plain_.pushed)
        : plain_.popped == 1
            ? formatted("The top symbol becomes {}.", plain_.pushed)
            : formatted("The top {} symbols become {}.", plain_.popped, plain_.pushed);
    return told(formatted("{} From state {}, that leads to state {}.", change, from, step_.target),
                {readCell(), {from, grammar_.rules[step_.rule].left}});
  }

  std::string noAction() const {
    if (grammar_.notation == Notation::Book && state_.actions.contains(token_))
      return formatted("Whichever side of each conflict the parser takes, it cannot shift {}.",
                       token());
    if (state_.actionOn(token_).kind != Action::Kind::Reduce)
      return formatted("State {} has no action for {}.", step_.state, token());
    return formatted(
        "State {} would reduce, but the parser has looked ahead, and {} could not be shifted after "
        "that.",
        step_.state, token());
  }

  NarratedStep error() const {
    if (token_ == kError) return told("The scanner has returned the token error.");
    if (plain_.reason.empty()) return told(noAction(), {readCell()});
    return told(formatted("{} cannot come here: {}.", token(), plain_.reason), {readCell()});
  }

  NarratedStep pop(std::string why, std::vector<TableCell> cells) const {
    return {"recover: pop " + grammar_.nameOf((*parse_.forest)[step_.top].symbol), std::move(why),
            std::move(cells), 1};
  }

  const ParseStep& step_;
  const ParseRecord& parse_;
  const Grammar& grammar_;
  const State& state_;
  int token_;
  ExplainedStep plain_;
};

}  // namespace

NarratedStep narrate(const ParseStep& step, const ParseRecord& parse, const Grammar& grammar) {
  return Narrator(step, parse, grammar).tell();
}

}  // namespace interpretar::lr
