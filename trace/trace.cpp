#include "trace/trace.hpp"

#include <algorithm>

#include "support/format.hpp"

namespace interpretar {

void Trace::record(TraceStep step) {
  if (phase_ == Phase::Start && stepCount_ == kMaxViewSteps) cut(step.span);
  if (wasCut()) return;
  ++stepCount_;
  lastResult_.clear();
  step.callCount = callDepths_.size();
  step.opens = std::exchange(opened_, std::nullopt);
  step.continues = std::exchange(isTailCall_, false) || step.continues;
  if (phase_ == Phase::Start) return listener_(step);
  if (end_.size() == 2 * kEndSteps) end_.erase(end_.begin(), end_.begin() + kEndSteps);
  end_.push_back(std::move(step));
}

void Trace::cut(Span span) {
  if (std::exchange(phase_, Phase::Cut) == Phase::Start)
    listener_({0, cutNotice(stepCount_, style_.onlyCalls ? "lines" : "steps"), span});
}

void Trace::call(std::string text, Span place) {
  isTailCall_ = endsCall();
  endCalls();
  callDepths_.push_back(depth);
  opened_ = {text, place};
  if (style_.onlyCalls) record({callDepths_.size() - 1, std::move(text), place});
}

void Trace::leave(const std::string& value, Span span) {
  if (!value.empty()) {
    record({(style_.onlyCalls ? callDepths_.size() : depth) - 1, "= " + value, span, true});
    lastResult_ = value;
  }
  endCalls();
  --depth;
}

bool Trace::hasJustRecorded(const std::string& value) const { return value == lastResult_; }

void Trace::endCalls() {
  while (endsCall()) callDepths_.pop_back();
}

void Trace::unwindTo(std::size_t outer) {
  depth = outer + 1;
  endCalls();
  depth = outer;
}

TraceStep Trace::failure(std::string headline, Span span) const {
  TraceStep step{0, std::move(headline), span};
  if (wasCut()) return step;
  step.callCount = callDepths_.size();
  step.depth = std::max(style_.onlyCalls ? step.callCount : depth, margin_) - margin_;
  return step;
}

void Trace::resume() {
  phase_ = Phase::End;
  callDepths_.clear();
  opened_.reset();
}

void Trace::recordEnd(const std::function<void()>& replay) {
  replay();
  if (phase_ != Phase::End || end_.empty()) return;
  if (end_.size() > kEndSteps) end_.erase(end_.begin(), end_.end() - kEndSteps);
  listener_({0, formatted("… the last {} before the error:", end_.size()), end_.front().span});
  margin_ = std::ranges::min_element(end_, {}, &TraceStep::depth)->depth;
  for (TraceStep& step : end_) {
    step.depth -= margin_;
    listener_(step);
  }
}

}  // namespace interpretar
