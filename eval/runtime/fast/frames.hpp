#pragma once

#include <cstdint>

#include "eval/runtime/call_stack.hpp"
#include "eval/runtime/fast/closure.hpp"
#include "eval/runtime/globals.hpp"

namespace interpretar::rt {

// A place where a function calls another.
struct CallSite {
  // A slot or a captured variable has a bit of `dead` if it is among the first few.
  static constexpr std::uint32_t kSlotBits = 48;
  static constexpr std::uint32_t kCaptureBits = 16;

  Span span;
  std::uint32_t offset = 0;  // the caller's slot at which the callee's frame starts
  std::uint64_t dead = 0;    // what the caller will never read again
};

// The words just below a frame's slot 0.
struct FrameHeader {
  std::uintptr_t mark;   // used by the Walker
  const CallSite* site;  // null if a built-in or the engine made the call
};
constexpr std::uint32_t kHeaderSlots = sizeof(FrameHeader) / sizeof(Value);

inline FrameHeader& headerOf(Value* frame) { return reinterpret_cast<FrameHeader*>(frame)[-1]; }

// The frames are on a stack of their own, and each starts where its caller's variables end. So a
// call needs no frame on the machine's stack, and the collector sees only values that were written.
class FrameStack {
 public:
  // Empties it. No frame will have more than `largestFrame` slots, until allowFramesOf says so.
  void start(std::size_t largestFrame);
  void allowFramesOf(std::size_t slots);

  // A frame that starts below this address can be used with no further work.
  const Value* limit() const { return limit_; }

  // The stack is used in segments, and the collector reads to the end of the current one.
  bool needsSegment(const Value* frame) const { return frame >= segmentEnd_; }
  Value* openSegment(Value* frame);  // gives what closeSegment takes
  void closeSegment(Value* outer) { endSegmentAt(outer); }
  Value* currentSegment() const { return segmentEnd_; }  // for closing those that a jump has left

  // From time to time a call "tidies": it clears the slots that no frame will read again. So a dead
  // variable keeps nothing alive, although no step spends time on clearing it.
  void noteAllocation(std::size_t bytes);
  void requestTidying();
  void tidyIfRequested(Value* newest);
  // The next tidying leaves the variables alone, because a trace still shows them.
  void keepDeadVariables() { keepsDead_ = true; }

  // A built-in is about to run on the `count` arguments in this frame, and may make calls.
  void lend(Value* frame, std::size_t count) {
    lent_ = frame;
    top_ = frame + 1 + count;
  }
  // The frame for such a call, with no site. pop() gives the stack back to the built-in.
  Value* push(Value callee, Values arguments);
  void pop(Value* frame);
  // Where that frame would be, and the frame of the function that has called the built-in. A tail
  // call keeps its frame, so these can tell one.
  const Value* nextFrame() const { return top_ + kHeaderSlots + 1; }
  const Value* callersFrame() const { return lent_ - headerOf(lent_).site->offset; }

  // A built-in's tail call waits above its frame, until takeCall() moves it into that frame.
  void leaveCall(Value callee, Values arguments);
  std::size_t takeCall(Value* frame);

  // Records the call stack when an error passes a frame. The first such frame is the newest, so
  // later ones are ignored.
  void sampleCalls(Value* frame);
  // Adds that call stack to the error, once.
  void addCallsTo(Diagnostic& error, const CallFormat& format);

  // The site of the newest call, where a language asks for that.
  const CallSite* newestSite = nullptr;

 private:
  void endSegmentAt(Value* end);
  Value* place(Value* start, Value callee, Values arguments);

  bool keepsDead_ = false;
  Value* limit_ = nullptr;
  Value* segmentEnd_ = nullptr;
  Value* lent_ = nullptr;
  Value* top_ = nullptr;
  std::size_t largestFrame_ = 0;
  std::size_t bytesSinceTidying_ = 0;
  std::optional<CallSample> calls_;
};

}  // namespace interpretar::rt
