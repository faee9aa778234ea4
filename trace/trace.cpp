#include "trace/trace.hpp"

#include <algorithm>

#include "support/format.hpp"

namespace interpretar {

void Trace::add(TraceStep step) {
  const bool isShown = style_.isForPage ? !step.text.empty() : step.isPrinted();
  if (phase_ == Phase::Start && isShown && stepCount_ == budget.steps) cut(step.span);
  if (wasCut()) return addLate(std::move(step));
  if (step.isPrinted()) {
    ++stepCount_;
    lastResult_ = step.value;
  }
  step.call = innermostCall();
  step.opensCall = std::exchange(opensCall_, false);
  if (phase_ == Phase::Start) {
    listener_(step);
    work_ += step.text.size();
    if (work_ > kMostTraceWork) cutAtNextStep();
  } else {
    end_.push_back(std::move(step));
  }
}

void Trace::addLate(TraceStep step) {
  using enum TraceStep::Kind;
  if (step.depth >= openAtCut_) return;
  if (step.kind == Begin) openAtCut_ = step.depth;
  if (step.kind != Result && step.kind != TailCall && step.kind != Unwind) return;
  openAtCut_ = step.depth + (step.kind == TailCall ? 1 : 0);
  step.isImplied = step.isLate = true;
  listener_(step);
}

void Trace::cut(Span span) {
  if (std::exchange(phase_, Phase::Cut) != Phase::Start) return;
  openAtCut_ = style_.onlyCalls ? 0 : depth;
  listener_({.kind = TraceStep::Kind::Cut,
             .text = cutNotice(stepCount_, style_.onlyCalls ? "lines" : "steps"),
             .span = span,
             .call = innermostCall()});
}

void Trace::spend(std::size_t work, Span span) {
  work_ += work;
  if (work_ > kMostTraceWork) cut(span);
}

void Trace::loseTrack() {
  openAtCut_ = 0;
  wantsEvents = false;
  eventsAfterCut.reset();
}

bool Trace::wantsResult() const {
  if (wasCut()) return depth <= openAtCut_;
  return !style_.onlyCalls || endsCall();
}

void Trace::enter(bool continues) {
  isFirstStep_ = !continues;
  const std::size_t unfinished = depth + (continues ? 1 : 0);
  openAtCut_ = std::min(openAtCut_, unfinished);
  endCallsFrom(unfinished + 1);
  ++depth;
}

void Trace::record(TraceStep step) {
  using enum TraceStep::Kind;
  step.kind = std::exchange(isFirstStep_, false) ? Begin : Continue;
  step.depth = depth - 1;
  add(std::move(step));
}

void Trace::recordDetail(TraceStep step) {
  step.kind = TraceStep::Kind::Detail;
  step.depth = depth;
  add(std::move(step));
}

void Trace::call(std::string text, Span place) {
  using enum TraceStep::Kind;
  reopen({text, place}, depth);
  opensCall_ = true;
  if (style_.onlyCalls)
    add({calls.back().isTail ? Continue : Begin, openCalls_.size() - 1, std::move(text), place});
}

void Trace::reopen(ShownCall call, std::size_t itsDepth) {
  call.isTail = !openCalls_.empty() && openCalls_.back().depth == itsDepth;
  call.caller = innermostCall();
  endCallsFrom(itsDepth);
  openCalls_.push_back({static_cast<CallId>(calls.size()), itsDepth});
  calls.push_back(std::move(call));
}

void Trace::leave(TraceStep result) {
  endCallsFrom(depth + 1);
  if (wantsResult()) {
    result.kind = TraceStep::Kind::Result;
    result.depth = (style_.onlyCalls ? openCalls_.size() : depth) - 1;
    result.endsCall = endsCall();
    add(std::move(result));
  }
  endCallsFrom(depth--);
  isFirstStep_ = false;
}

// Its call stays open until the tail call replaces it.
void Trace::leaveByTailCall() {
  --depth;
  if (!style_.onlyCalls) add({TraceStep::Kind::TailCall, depth});
}

// The calls at the cut are kept for resume().
void Trace::endCallsFrom(std::size_t least) {
  while (!wasCut() && !openCalls_.empty() && openCalls_.back().depth >= least)
    openCalls_.pop_back();
}

void Trace::unwindTo(std::size_t outer) {
  depth = outer;
  endCallsFrom(outer + 1);
  add({TraceStep::Kind::Unwind, style_.onlyCalls ? openCalls_.size() : outer});
}

void Trace::fail(const Diagnostic& error) {
  using enum TraceStep::Kind;
  if (style_.isForPage) {
    const std::size_t level = style_.onlyCalls ? openCalls_.size() : depth;
    listener_({.kind = Error,
               .depth = wasCut() ? 0 : std::max(level, margin_) - margin_,
               .text = error.headline,
               .span = error.span,
               .isImplied = true,
               .error = std::make_shared<Message>(messageOf(error)),
               .call = addCallsOf(error, wasCut() ? kUnknownCalls : innermostCall())});
  }
  unwindTo(0);
  if (phase_ != Phase::End) return;
  listener_({Unwind});
  phase_ = Phase::Cut;
}

// Where the message has a call stack, the error's step shows that one, so that the two agree.
CallId Trace::addCallsOf(const Diagnostic& error, CallId traced) {
  std::vector<ShownCall> named;
  CallId next = traced;
  bool hasGap = false;
  for (const Note& note : error.notes) {
    if (note.call.empty()) continue;
    // A message may write the arguments in another way. Its order tells then, up to its first gap.
    const auto isSame = [&](const ShownCall& it) {
      return it.text == note.call || (!hasGap && it.place == note.span);
    };
    CallId same = next;
    while (same >= 0 && !isSame(calls[same])) same = calls[same].caller;
    if (same >= 0) next = calls[same].caller;
    hasGap = hasGap || note.callsLeftOut > 0;
    named.push_back({note.call, *note.span, note.callsLeftOut, false, kNoCall, same});
  }
  CallId innermost = kNoCall;
  for (; !named.empty(); named.pop_back()) {
    named.back().caller = std::exchange(innermost, static_cast<CallId>(calls.size()));
    calls.push_back(std::move(named.back()));
  }
  return innermost != kNoCall ? innermost : traced;
}

void Trace::resume(std::size_t outer) {
  phase_ = Phase::End;
  endCallsFrom(outer + 1);
  opensCall_ = false;
  work_ = 0;
}

void Trace::recordEnd(const std::function<void()>& replay) {
  openAtCut_ = 0;
  end_.clear();
  replay();
  if (phase_ != Phase::End) return;
  auto first = end_.end();
  std::size_t count = 0;
  std::size_t least = SIZE_MAX;
  while (first != end_.begin() && count < kEndSteps) {
    if (!(--first)->isPrinted()) continue;
    ++count;
    least = std::min(least, first->depth);
  }
  if (count == 0) return;
  margin_ = least;
  first = std::find_if(first, end_.end(), std::mem_fn(&TraceStep::isPrinted));
  listener_({.kind = TraceStep::Kind::Resume,
             .text = formatted("… the last {} before the error:", count),
             .span = first->span,
             .call = first->call});
  for (TraceStep& step : std::span(first, end_.end())) {
    // It ends an evaluation that began before these steps, and so has no row.
    if (step.depth < margin_ && step.kind != TraceStep::Kind::Unwind) continue;
    step.depth -= std::min(step.depth, margin_);
    listener_(step);
  }
}

void Trace::recordRecentEvents() {
  if (!eventsAfterCut) return;
  addLate({TraceStep::Kind::Unwind});
  const std::unique_ptr<RecentEvents> events = std::move(eventsAfterCut);
  recordEnd([&] { events->replay(); });
}

}  // namespace interpretar
