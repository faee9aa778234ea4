#include "eval/runtime/fast/frames.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "eval/runtime/limits/limits.hpp"
#include "eval/runtime/limits/stacks.hpp"

namespace interpretar::rt {

FrameStack frameStack;  // NOLINT(*-global-variables): see globals.hpp

namespace {

// In slots. The first segment is short, so that a small program has little to clear.
constexpr std::size_t kFirstSegment = 512;
constexpr std::size_t kSegment = 8192;

// A frame that has no call site has one more word below its header. It points to the frame of the
// built-in that made the call.
Value*& lenderOf(Value* frame) { return *reinterpret_cast<Value**>(frame - kHeaderSlots - 1); }

Value* callerOf(Value* frame) {
  const CallSite* site = headerOf(frame).site;
  return site != nullptr ? frame - site->offset : lenderOf(frame);
}

void forget(Value& value) {
  if (value.isObject() || value.isPair()) value = kUnassigned;
}

void forgetDead(Value* frame, std::uint64_t dead) {
  // The captured variables come first, while the closure is still there.
  while (dead != 0) {
    const std::uint32_t bit = std::bit_width(dead) - 1;
    dead ^= std::uint64_t{1} << bit;
    if (bit < CallSite::kSlotBits) {
      forget(frame[bit]);
    } else if (frame[0] != kUnassigned) {
      forget(itemsOf(frame[0].as<FlatClosure>())[bit - CallSite::kSlotBits]);
    }
  }
}

}  // namespace

void FrameStack::start(std::size_t largestFrame) {
  largestFrame_ = largestFrame;
  calls_.reset();
  lent_ = nullptr;
  top_ = limit_ = stacks.frames();
  endSegmentAt(top_ + kFirstSegment);
  std::fill(top_, segmentEnd_, kUnassigned);
}

void FrameStack::allowFramesOf(std::size_t slots) {
  largestFrame_ = std::max(largestFrame_, slots);
  endSegmentAt(segmentEnd_);
}

Value* FrameStack::openSegment(Value* frame) {
  Value* outer = segmentEnd_;
  endSegmentAt(frame + kSegment);
  return outer;
}

void FrameStack::endSegmentAt(Value* end) {
  // Beyond the last frame lie its callee's and, while a partial application is checked, a copy.
  Value* reach = end + 3 * (largestFrame_ + kHeaderSlots + 1);
  stacks.growFramesTo(reach);
  stacks.framesEnd = reach;
  segmentEnd_ = end;
  if (limit_ != nullptr) limit_ = end;
}

// Tidies often enough to come before each collection, but rarely enough to cost little.
void FrameStack::noteAllocation(std::size_t bytes) {
  constexpr std::size_t kLeastBytes = std::size_t{1} << 20U;
  constexpr std::size_t kBytesForEachSlot = 32;
  bytesSinceTidying_ += bytes;
  if (bytesSinceTidying_ < kLeastBytes + kBytesForEachSlot * (stacks.framesEnd - stacks.frames()))
    return;
  requestTidying();
}

void FrameStack::requestTidying() {
  limit_ = nullptr;
  bytesSinceTidying_ = 0;
  requestScrubbing();  // which a tail call notices too
}

void FrameStack::tidyIfRequested(Value* newest) {
  if (limit_ != nullptr) return;
  limit_ = segmentEnd_;
  std::fill(newest + 1 + functionOf(newest[0]).arity, stacks.framesEnd, kUnassigned);
  if (std::exchange(keepsDead_, false)) return;
  for (Value* frame = newest; frame != nullptr;) {
    const CallSite* site = headerOf(frame).site;
    frame = callerOf(frame);
    if (site != nullptr) forgetDead(frame, site->dead);
  }
}

void FrameStack::sampleCalls(Value* frame) {
  if (calls_) return;
  calls_.emplace();
  // The outermost frame is the program's own.
  for (Value* caller = nullptr; (caller = callerOf(frame)) != nullptr; frame = caller) {
    // A function that a built-in calls gets the built-in's place. A thunk has no place.
    const CallSite* site = headerOf(headerOf(frame).site != nullptr ? frame : caller).site;
    const Function* function = frame[0].is<FlatClosure>() ? &functionOf(frame[0]) : nullptr;
    const bool isForgotten = frame[0] == kUnassigned;
    if (site == nullptr || site->span.end == 0 || (function == nullptr && !isForgotten)) continue;
    if (function != nullptr && function->name.empty() && function->arity == 0) continue;
    ActiveCall call(site->span.begin, site->span, {frame + 1, isForgotten ? 0 : function->arity});
    if (!isForgotten) std::tie(call.name, call.callee) = std::tie(function->name, function->span);
    calls_->offer(call);
  }
}

void FrameStack::addCallsTo(Diagnostic& error, const CallFormat& format) {
  if (const auto calls = std::exchange(calls_, std::nullopt)) calls->addTo(error, format);
}

Value* FrameStack::place(Value* start, Value callee, Values arguments) {
  if (start + arguments.size() >= segmentEnd_ + largestFrame_)
    endSegmentAt(start + arguments.size() - largestFrame_);
  start[0] = callee;
  std::copy(arguments.begin(), arguments.end(), start + 1);
  return start;
}

Value* FrameStack::push(Value callee, Values arguments) {
  Value* frame = place(top_ + kHeaderSlots + 1, callee, arguments);
  lenderOf(frame) = lent_;
  headerOf(frame).site = nullptr;
  return frame;
}

void FrameStack::pop(Value* frame) {
  lent_ = lenderOf(frame);
  top_ = frame - kHeaderSlots - 1;
}

void FrameStack::leaveCall(Value callee, Values arguments) {
  place(top_ + 1, callee, arguments)[-1] = Value::small(std::ssize(arguments));
}

std::size_t FrameStack::takeCall(Value* frame) {
  const std::size_t count = top_[0].asSmall();
  std::copy_n(top_ + 1, count + 1, frame);
  return count;
}

}  // namespace interpretar::rt
