#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>

#include "support/globals.hpp"

namespace interpretar {

// Every recursive pass and every unbounded loop calls checkStack(). If the stack is below the
// floor, it calls the runtime, which grants more stack or fails with a limit. A timeout or Ctrl-C
// raises the floor above every address, so the same comparison detects those too.

[[gnu::always_inline]] inline std::uintptr_t stackPointer() {
#ifdef __x86_64__
  // The portable way makes its caller set up a frame pointer.
  std::uintptr_t pointer = 0;
  asm volatile("mov %%rsp, %0" : "=r"(pointer));
  return pointer;
#else
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
#endif
}

[[gnu::always_inline]] inline bool isBelowFloor(std::uintptr_t address) {
  return address < stackFloor.load(std::memory_order_relaxed);
}

[[gnu::always_inline]] inline void checkStack(std::size_t bytesNeeded = 0) {
  const std::uintptr_t lowest = stackPointer() - bytesNeeded;
  if (isBelowFloor(lowest)) [[unlikely]]
    onStackFloor(lowest);
}

// Wraps one level of a recursion that may go very deep. A browser's stacks are small, so there the
// step may move to a new one. Here there is only one stack.
template <class Step>
[[gnu::always_inline]] inline auto onRoomyStack(Step step) {
  return step();
}

}  // namespace interpretar
