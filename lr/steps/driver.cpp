#include "lr/steps/driver.hpp"

#include <utility>

#include "support/stack_guard.hpp"

namespace interpretar::lr {
namespace {

class Driver {
 public:
  Driver(const Grammar& grammar, ParserHooks& hooks, bool correctsLookahead)
      : grammar_(grammar), hooks_(hooks), correctsLookahead_(correctsLookahead) {}

  ParseResult run() && {
    resetStepBudget();
    while (!hasEnded_) {
      checkStack();
      if (stepsLeft_ == 0) {
        end(End::Endless, Step::Loop);
      } else {
        --stepsLeft_;
        step();
      }
    }
    return std::move(parse_);
  }

 private:
  using End = ParseResult::End;
  using Step = ParseStep::Action;
  // After an error, this many tokens must be shifted before another error is reported.
  static constexpr int kRecoveryTokens = 3;

  const State& state() const { return grammar_.states[parse_.forest[parse_.top].state]; }

  void step() {
    if (!state().needsLookahead()) return take(state().otherwise);
    if (!lookahead_ && !read()) return;
    const Action action = state().actionOn(*lookahead_);
    if (correctsLookahead_ && action.kind == Action::Kind::Reduce && !isLookaheadChecked_) {
      if (!parse_.forest.couldShift(parse_.top, *lookahead_)) return handleSyntaxError();
      isLookaheadChecked_ = true;
    }
    take(action);
  }

  // False if that leaves no token to act on.
  bool read() {
    lookahead_ = hooks_.nextToken();
    isLookaheadChecked_ = false;
    if (!lookahead_) end(End::ScannerStopped, Step::Stop);
    if (lookahead_ != kError) return lookahead_.has_value();
    // The scanner has reported the error itself.
    lookahead_ = kInvalid;
    parse_.errors.push_back({parse_.position, parse_.top, topAtToken_});
    record(Step::Error);
    recover();
    return false;
  }

  void take(Action action) {
    switch (action.kind) {
      case Action::Kind::Shift: return shift(action.target);
      case Action::Kind::Reduce: return reduce(action.target);
      case Action::Kind::Error: return handleSyntaxError();
    }
  }

  void shift(int target) {
    if (target == grammar_.finalState) return end(End::Accepted, Step::Accept);
    const int token = *lookahead_;
    push(Step::Shift, parse_.forest.shift(parse_.top, token, parse_.position));
    tokensToRecover_ = std::max(0, tokensToRecover_ - 1);
    consume();
  }

  void reduce(int rule) {
    const ParserControl control = hooks_.act(parse_.lastRule = rule, parse_.forest, parse_.top);
    const std::size_t length = grammar_.rules[rule].right.size();
    if (control.jump == ParserControl::Jump::Error) {
      if (tokensToRecover_ == 0)
        parse_.errors.push_back({parse_.position, parse_.top, topAtToken_, rule});
      record(Step::Refuse, rule);
      for (std::size_t i = 0; i < length; ++i) pop(Step::PopPart);
    } else {
      depth_ -= length;
      push(Step::Reduce, parse_.forest.reduce(parse_.top, rule, parse_.position), rule);
    }
    if (control.endsRecovery) tokensToRecover_ = 0;
    if (control.dropsLookahead && lookahead_) discard(Step::Clear);
    switch (control.jump) {
      case ParserControl::Jump::None: return;
      case ParserControl::Jump::Accept: return end(End::Accepted, Step::AcceptEarly);
      case ParserControl::Jump::Abort: return end(End::Aborted, Step::Abort);
      case ParserControl::Jump::Error: return recover();
    }
  }

  void handleSyntaxError() {
    if (tokensToRecover_ == 0) {
      // An endless recovery reports one token again and again.
      if (parse_.errors.empty() || parse_.errors.back().position < parse_.position)
        parse_.errors.push_back({parse_.position, parse_.top, topAtToken_});
      record(Step::Error);
      // Each tool recovers in its own way, and we follow only Bison's.
      hasEnded_ = grammar_.notation != Notation::Bison;
      if (hasEnded_) return;
      if (!hooks_.survivesError()) return end(End::GaveUp, Step::Exit);
    } else if (tokensToRecover_ == kRecoveryTokens && lookahead_) {
      if (lookahead_ == kEnd) return end(End::GaveUp, Step::NoInputLeft);
      discard(Step::Discard);
    } else {
      record(Step::Unreported);
    }
    recover();
  }

  void recover() {
    tokensToRecover_ = kRecoveryTokens;
    while (state().actionOn(kError).kind != Action::Kind::Shift) {
      if (parse_.top == Forest::kBottom) return end(End::GaveUp, Step::NoErrorState);
      pop(Step::Pop);
    }
    push(Step::ShiftError, parse_.forest.shift(parse_.top, kError, parse_.position, 0));
    topAtToken_ = parse_.top;
    isLookaheadChecked_ = false;
  }

  void push(Step step, int top, int rule = 0) {
    record(step, rule, parse_.forest[top].state);
    parse_.top = top;
    parse_.deepest = std::max(parse_.deepest, ++depth_);
  }

  void pop(Step step) {
    record(step);
    parse_.top = parse_.forest[parse_.top].below;
    --depth_;
  }

  void discard(Step step) {
    record(step);
    consume();
  }

  void consume() {
    ++parse_.position;
    topAtToken_ = parse_.top;
    // A scanner can return the end of the input any number of times, so that is not progress.
    if (std::exchange(lookahead_, std::nullopt) != kEnd) resetStepBudget();
  }

  // Between two tokens, a parser reduces each stack entry by each rule at most once. One that takes
  // more steps is in a loop.
  void resetStepBudget() { stepsLeft_ = (depth_ + 100) * grammar_.rules.size(); }

  void record(Step step, int rule = 0, int target = 0) {
    const bool reports = step == Step::Error || (step == Step::Refuse && tokensToRecover_ == 0);
    parse_.kept.add({.action = step,
                     .state = parse_.forest[parse_.top].state,
                     .lookahead = parse_.position,
                     .rule = rule,
                     .target = target,
                     .top = parse_.top,
                     .error = reports ? static_cast<int>(parse_.errors.size()) - 1 : -1});
  }

  void end(End how, Step last) {
    record(last, parse_.lastRule);
    parse_.end = how;
    hasEnded_ = true;
  }

  const Grammar& grammar_;
  ParserHooks& hooks_;
  bool correctsLookahead_;
  ParseResult parse_{Forest(grammar_)};
  std::optional<int> lookahead_;
  bool isLookaheadChecked_ = false;
  int topAtToken_ = Forest::kBottom;
  int tokensToRecover_ = 0;
  std::size_t depth_ = 0;
  std::size_t stepsLeft_ = 0;
  bool hasEnded_ = false;
};

class ListedTokens final : public ParserHooks {
 public:
  explicit ListedTokens(std::span<const int> tokens) : tokens_(tokens) {}
  std::optional<int> nextToken() override {
    return next_ < tokens_.size() ? tokens_[next_++] : kEnd;
  }

 private:
  std::span<const int> tokens_;
  std::size_t next_ = 0;
};

}  // namespace

ParseResult drive(const Grammar& grammar, ParserHooks& hooks, bool correctsLookahead) {
  return Driver(grammar, hooks, correctsLookahead).run();
}

ParseResult drive(const Grammar& grammar, std::span<const int> tokens, bool correctsLookahead) {
  ListedTokens hooks(tokens);
  return drive(grammar, hooks, correctsLookahead);
}

ParseResult replay(const Grammar& grammar, std::span<const int> tokens,
                   const ActionSequence& actions) {
  ParseResult parse{Forest(grammar), ParseResult::End::Accepted};
  for (const Action& action : actions) {
    const bool shifts = action.kind == Action::Kind::Shift;
    ParseStep step{ParseStep::Action::Accept, parse.forest[parse.top].state, parse.position};
    step.top = parse.top;
    if (&action != &actions.back()) {
      parse.top = shifts
                      ? parse.forest.shift(parse.top, tokens[step.lookahead], parse.position++)
                      : parse.forest.reduce(parse.top, step.rule = action.target, parse.position);
      step.action = shifts ? ParseStep::Action::Shift : ParseStep::Action::Reduce;
      step.target = parse.forest[parse.top].state;
    } else if (action.kind == Action::Kind::Error) {
      step.action = ParseStep::Action::Error;
      step.error = 0;
      parse.end = ParseResult::End::GaveUp;
      parse.errors.push_back({parse.position, parse.top, parse.top});
    }
    parse.kept.add(step);
  }
  return parse;
}

}  // namespace interpretar::lr
