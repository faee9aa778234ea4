#include "trace/recording.hpp"

#include <algorithm>

#include "trace/budget.hpp"

namespace interpretar {
namespace {

constexpr const char* kResumeNotice = "… the last steps before the error:";

std::size_t bytesOf(const RecordedStep& step, const RecordedStep* before) {
  constexpr std::size_t kBytesOfABinding = 32;
  std::size_t bytes = step.text.size() + step.code.size();
  if (!step.environment || !step.isEvaluation() ||
      (before != nullptr && before->environment == step.environment))
    return bytes;
  for (const DrawnBinding& it : *step.environment)
    bytes += kBytesOfABinding + it.binding.name.size() + it.binding.value.size();
  return bytes;
}

void countBytes(std::vector<RecordedStep>& steps, std::size_t first) {
  for (std::size_t i = first; i < steps.size(); ++i) {
    const RecordedStep* before = i > 0 ? &steps[i - 1] : nullptr;
    steps[i].bytesSoFar = (i > 0 ? before->bytesSoFar : 0) + bytesOf(steps[i], before);
  }
}

}  // namespace

void Recording::add(const TraceStep& step) {
  const std::size_t before = steps.size();
  addStep(step);
  countBytes(steps, before);
}

std::size_t Recording::countWithin(std::size_t most) const {
  return std::ranges::upper_bound(steps, most, {}, &RecordedStep::bytesSoFar) - steps.begin();
}

void Recording::addStep(const TraceStep& step) {
  using enum TraceStep::Kind;
  switch (step.kind) {
    case Begin:
    case Continue: return addEvaluation(step);
    case Result: return addResult(step);
    case TailCall: return addTailCall(step);
    case Unwind:
      while (!open_.empty() && open_.back().depth >= step.depth)
        endChain(RecordedStep::Ending::Error);
      return;
    case Resume: open_.clear(); [[fallthrough]];
    case Cut: isCut_ = step.kind == Cut; [[fallthrough]];
    case Detail:
    case Error:
    case Verdict: return addRemark(step);
  }
}

Recording::Chain* Recording::chainAt(std::size_t depth) {
  while (!open_.empty() && open_.back().depth > depth) open_.pop_back();
  return !open_.empty() && open_.back().depth == depth ? &open_.back() : nullptr;
}

void Recording::endChain(RecordedStep::Ending ending, const std::string& value) {
  for (const std::size_t index : open_.back().steps) {
    steps[index].ending = ending;
    steps[index].value = value;
  }
  open_.pop_back();
}

void Recording::addEvaluation(const TraceStep& step) {
  RecordedStep added{step};
  if (chainAt(step.depth) == nullptr) {
    added.kind = TraceStep::Kind::Begin;
  } else if (step.kind == TraceStep::Kind::Begin) {
    open_.pop_back();
  }
  if (added.kind == TraceStep::Kind::Begin) open_.push_back({step.depth});
  // Neighbours mostly have the same environment, and can share its memory.
  const auto last = steps.empty() ? nullptr : steps.back().environment;
  if (last && step.environment && *last == *step.environment) added.environment = last;
  open_.back().environment = added.environment;
  open_.back().steps.push_back(steps.size());
  steps.push_back(std::move(added));
}

void Recording::addResult(const TraceStep& step) {
  RecordedStep added{step};
  if (const Chain* chain = chainAt(step.depth)) {
    const bool isConstant = step.isImplied && !step.endsCall &&
                            chain->steps.back() + 1 == steps.size() &&
                            steps.back().code == step.value;
    added.environment = chain->environment;
    endChain(RecordedStep::Ending::Value, step.value);
    if (isConstant) {
      steps.back().isConstant = true;
      steps.back().fingerprint = step.fingerprint;
      return;
    }
  }
  if (!step.isLate) steps.push_back(std::move(added));
}

void Recording::addTailCall(const TraceStep& step) {
  std::vector<std::size_t> parts;
  // The deeper evaluation is in tail position, and has ended in the same call.
  if (const Chain* part = chainAt(step.depth + 1)) parts = part->steps;
  Chain* chain = chainAt(step.depth);
  if (chain == nullptr) return;
  steps[chain->steps.back()].endsInTailCall = true;
  chain->steps.insert(chain->steps.end(), parts.begin(), parts.end());
}

void Recording::addRemark(const TraceStep& step) {
  // An error that a test has caught may be thrown on, with more notes.
  if (step.error && !steps.empty() && steps.back().error && steps.back().span == step.span &&
      steps.back().text == step.text) {
    steps.back().error = step.error;
    return;
  }
  RecordedStep& added = steps.emplace_back(RecordedStep{step});
  // A recording has more steps than the terminal prints, so the trace's counts do not hold for it.
  if (step.kind == TraceStep::Kind::Cut) added.text = cutNotice(steps.size() - 1, "steps");
  if (step.kind == TraceStep::Kind::Resume) added.text = kResumeNotice;
  if (!isCut_ && !open_.empty()) added.environment = open_.back().environment;
}

void Recording::settleFirst(std::string value) {
  if (steps.empty() || steps[0].kind != TraceStep::Kind::Begin ||
      steps[0].ending != RecordedStep::Ending::NotRecorded)
    return;
  steps[0].ending = RecordedStep::Ending::Value;
  steps[0].value = std::move(value);
}

void Recording::shorten(std::size_t most) {
  using enum TraceStep::Kind;
  constexpr std::size_t kNotices = 2;
  if (steps.size() <= most + kNotices) return;
  const auto isNotice = [](const RecordedStep& it) { return it.kind == Cut || it.kind == Resume; };
  const bool fails = std::ranges::any_of(std::span(steps).last(2),
                                         [](const RecordedStep& it) { return it.kind == Error; });
  const std::size_t endCount = fails                          ? std::min(kEndSteps, most / 2 + 1)
                               : steps.back().kind == Verdict ? 1
                                                              : 0;
  // Neither part may reach over a gap that is there already.
  const auto head = std::find_if(steps.begin(), steps.begin() + (most - endCount), isNotice);
  const auto end = std::find_if(steps.rbegin(), steps.rbegin() + endCount, isNotice).base();

  std::vector<RecordedStep> kept(steps.begin(), head);
  kept.push_back({{.kind = Cut,
                   .text = cutNotice(kept.size(), "steps"),
                   .span = head->span,
                   .call = head->call}});
  if (fails && steps.end() - end > 1) {
    kept.push_back({{.kind = Resume, .text = kResumeNotice, .span = end->span, .call = end->call}});
  }
  kept.insert(kept.end(), end, steps.end());
  steps = std::move(kept);
  countBytes(steps, 0);
  // A call's number is higher than its caller's.
  calls.resize(std::max(0, std::ranges::max(steps, {}, &RecordedStep::call).call + 1));
  calls.shrink_to_fit();
}

}  // namespace interpretar
