#include "lr/steps/kept_steps.hpp"

#include "support/view_limits.hpp"

namespace interpretar::lr {
namespace {

constexpr std::size_t kStepsAroundAFault = 200;
constexpr std::size_t kMostLateFaults = 10;

}  // namespace

void KeptSteps::add(ParseStep step) {
  step.number = count_++;
  if (step.isFault() && (step.number < kMaxViewSteps || lateFaults_++ < kMostLateFaults)) {
    steps.insert(steps.end(), recent_.begin(), recent_.end());
    recent_.clear();
    keepUntil_ = count_ + kStepsAroundAFault;
  }
  if (step.number < kMaxViewSteps || step.number < keepUntil_) return steps.push_back(step);
  if (recent_.size() == kStepsAroundAFault) recent_.pop_front();
  recent_.push_back(step);
}

}  // namespace interpretar::lr
