#pragma once

// The stack in memory stands for the hidden one: see playground/toolchain/stack_frames.cpp.

#include <csetjmp>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>

#include "playground/host/host.hpp"
#include "support/globals.hpp"

namespace interpretar {

// The state that a kernel would keep for us: where the stack ends, and when the timer is due. Every
// call reads it.
struct Machine {
  // There are no signals, so we must look at the clock from time to time. This mark starts a little
  // below the stack pointer, and each check raises it. So one comparison notices both a deeper
  // stack and a long loop.
  std::uintptr_t checkBelow = 0;
  std::uintptr_t switchBelow = 0;  // 0 if the host has only one stack
  struct HostStack* stack = nullptr;
  struct Countdown* countdown = nullptr;
};
inline Machine machine;  // NOLINT(*-global-variables)

namespace detail {
// Both are in platform.cpp.
void checkLimits(std::size_t bytesNeeded);
void runOnNewStack(host::Task task);

template <class Step>
[[gnu::noinline]] auto resultOnNewStack(Step step) {
  if constexpr (std::is_void_v<decltype(step())>) {
    runOnNewStack(host::Task(step));
  } else {
    std::optional<decltype(step())> result;
    resultOnNewStack([&] { result.emplace(step()); });
    return std::move(*result);
  }
}
}  // namespace detail

[[gnu::always_inline]] inline std::uintptr_t stackPointer() {
  std::uintptr_t pointer = 0;
  asm volatile(".globaltype __stack_pointer, i64\n global.get __stack_pointer\n local.set %0"
               : "=r"(pointer));
  return pointer;
}

[[gnu::always_inline]] inline bool isBelowFloor(std::uintptr_t address) {
  constexpr std::uintptr_t kRise = 4;
  return address < (machine.checkBelow += kRise);
}

[[gnu::always_inline]] inline void checkStack(std::size_t bytesNeeded = 0) {
  if (isBelowFloor(stackPointer())) [[unlikely]]
    detail::checkLimits(bytesNeeded);
}

template <class Step>
[[gnu::always_inline]] inline auto onRoomyStack(Step step) {
  if (stackPointer() < machine.switchBelow) [[unlikely]]
    return detail::resultOnNewStack(step);
  return step();
}

}  // namespace interpretar
