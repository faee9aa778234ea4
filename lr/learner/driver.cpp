#include "lr/learner/driver.hpp"

#include <utility>

#include "support/stack_guard.hpp"
#include "support/trace.hpp"

namespace interpretar::lr {
namespace {

class Driver {
 public:
  Driver(const Grammar& grammar, ParserHooks& hooks, bool correctsLookahead)
      : grammar_(grammar), hooks_(hooks), correctsLookahead_(correctsLookahead) {}

  DrivenParse run() && {
    for (noteProgress(); !hasEnded_; checkStack()) patience_-- > 0 ? step() : end(End::Endless);
    // Pops that lead to no `error` rule are only the parser giving up.
    while (!parse_.steps.empty() && parse_.steps.back().action == Step::Pop)
      parse_.steps.pop_back();
    return std::move(parse_);
  }

 private:
  using End = DrivenParse::End;
  using Step = ParseStep::Action;
  // After an error, so many tokens must be shifted before another is reported.
  static constexpr int kQuietTokens = 3;

  const State& state() const { return grammar_.states[parse_.forest[parse_.top].state]; }

  void step() {
    if (!state().needsLookahead()) return take(state().otherwise);
    if (!lookahead_ && !read()) return;
    const Action action = state().actionOn(*lookahead_);
    if (correctsLookahead_ && action.kind == Action::Kind::Reduce && !isLookaheadSound_) {
      if (!parse_.forest.couldShift(parse_.top, *lookahead_)) return refuseToken();
      isLookaheadSound_ = true;
    }
    take(action);
  }

  // False if that leaves no token to act on.
  bool read() {
    lookahead_ = hooks_.nextToken();
    isLookaheadSound_ = false;
    if (!lookahead_) end(End::ScannerStopped);
    if (lookahead_ != kError) return lookahead_.has_value();
    // The scanner has reported the error itself.
    lookahead_ = kInvalid;
    parse_.mistakes.push_back({parse_.position, parse_.top, topAtToken_});
    record(Step::Error);
    recover();
    return false;
  }

  void take(Action action) {
    switch (action.kind) {
      case Action::Kind::Shift: return shift(action.target);
      case Action::Kind::Reduce: return reduce(action.target);
      case Action::Kind::Error: return refuseToken();
    }
  }

  void shift(int target) {
    if (target == grammar_.finalState) {
      record(Step::Accept);
      return end(End::Accepted);
    }
    const int token = *lookahead_;
    push(Step::Shift, parse_.forest.shift(parse_.top, token, parse_.position));
    quiet_ = std::max(0, quiet_ - 1);
    consume();
  }

  void reduce(int rule) {
    const Steering steering = hooks_.act(parse_.lastRule = rule);
    const std::size_t length = grammar_.rules[rule].right.size();
    if (steering.turn == Steering::Turn::Error) {
      if (quiet_ == 0) parse_.mistakes.push_back({parse_.position, parse_.top, topAtToken_, rule});
      record(Step::Refuse, rule);
      for (std::size_t i = 0; i < length; ++i) pop();
    } else {
      depth_ -= length;
      push(Step::Reduce, parse_.forest.reduce(parse_.top, rule, parse_.position), rule);
    }
    if (steering.endsRecovery) quiet_ = 0;
    if (steering.dropsLookahead && lookahead_) discard();
    switch (steering.turn) {
      case Steering::Turn::None: return;
      case Steering::Turn::Accept: return end(End::Accepted);
      case Steering::Turn::Abort: return end(End::Aborted);
      case Steering::Turn::Error: return recover();
    }
  }

  void refuseToken() {
    if (quiet_ == 0) {
      // An endless recovery reports one token again and again.
      if (parse_.mistakes.empty() || parse_.mistakes.back().position < parse_.position)
        parse_.mistakes.push_back({parse_.position, parse_.top, topAtToken_});
      record(Step::Error);
      if (!hooks_.survivesError()) return end(End::GaveUp);
    } else if (quiet_ == kQuietTokens && lookahead_) {
      if (lookahead_ == kEnd) return end(End::GaveUp);
      discard();
    }
    recover();
  }

  void recover() {
    quiet_ = kQuietTokens;
    while (state().actionOn(kError).kind != Action::Kind::Shift) {
      if (parse_.top == Forest::kBottom) return end(End::GaveUp);
      pop();
    }
    push(Step::ShiftError, parse_.forest.shift(parse_.top, kError, parse_.position, 0));
    topAtToken_ = parse_.top;
    isLookaheadSound_ = false;
  }

  void push(Step step, int top, int rule = 0) {
    record(step, rule, parse_.forest[top].state);
    parse_.top = top;
    parse_.deepest = std::max(parse_.deepest, ++depth_);
  }

  void pop() {
    record(Step::Pop);
    parse_.top = parse_.forest[parse_.top].below;
    --depth_;
  }

  void discard() {
    record(Step::Discard);
    consume();
  }

  void consume() {
    ++parse_.position;
    topAtToken_ = parse_.top;
    // A scanner has any number of ends to give.
    if (std::exchange(lookahead_, std::nullopt) != kEnd) noteProgress();
  }

  // Between two tokens, a parser that gets anywhere reduces each entry by each rule at most.
  void noteProgress() { patience_ = (depth_ + 100) * grammar_.rules.size(); }

  void record(Step step, int rule = 0, int target = 0) {
    parse_.wasCut = parse_.wasCut || parse_.steps.size() == kMaxViewSteps;
    if (!parse_.wasCut)
      parse_.steps.push_back(
          {step, parse_.forest[parse_.top].state, parse_.position, rule, target});
  }

  void end(End how) {
    parse_.end = how;
    hasEnded_ = true;
  }

  const Grammar& grammar_;
  ParserHooks& hooks_;
  bool correctsLookahead_;
  DrivenParse parse_{Forest(grammar_)};
  std::optional<int> lookahead_;
  bool isLookaheadSound_ = false;
  int topAtToken_ = Forest::kBottom;
  int quiet_ = 0;
  std::size_t depth_ = 0;
  std::size_t patience_ = 0;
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

DrivenParse drive(const Grammar& grammar, ParserHooks& hooks, bool correctsLookahead) {
  return Driver(grammar, hooks, correctsLookahead).run();
}

DrivenParse drive(const Grammar& grammar, std::span<const int> tokens, bool correctsLookahead) {
  ListedTokens hooks(tokens);
  return drive(grammar, hooks, correctsLookahead);
}

}  // namespace interpretar::lr
