#pragma once

#include "eval/runtime/limits/memory_budget.hpp"
#include "eval/runtime/limits/stacks.hpp"
#include "eval/runtime/thunk.hpp"

namespace interpretar::rt {

// What a frame's chain of tail calls must still do with its final value.
class Loop {
 public:
  // The value is `head::final`. So `x::f xs` can make its pair first, and call f as a tail call.
  void append(Value pair) {
    if (--room_ == 0) [[unlikely]]
      failOutOfStack();
    *hole_ = pair;
    hole_ = &pair.asPair().tail;
  }

  // The value is the thunk's too. Only the first is remembered, so a chain takes constant space.
  void settleAtEnd(Thunk& thunk) {
    if (thunk_ != nullptr) return thunk.forwardTo(*thunk_);
    thunk_ = &thunk;
  }

  Value finish(Value final) {
    if (thunk_ != nullptr) thunk_->settle(final);
    *hole_ = final;
    return result_;
  }

  struct ObservedLoop* observed = nullptr;  // in a traced run

 private:
  // Each pair replaces one level of recursion. It is charged as one, so that a runaway recursion
  // ends just as early.
  static constexpr std::size_t kBytesOfALevel = 64;

  Value result_;
  Value* hole_ = &result_;
  Thunk* thunk_ = nullptr;
  std::size_t room_ = stacks.capacity() / kBytesOfALevel;
};

}  // namespace interpretar::rt
