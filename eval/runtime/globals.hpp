#pragma once

// The mutable globals of the runtime, each with the reason why it cannot be passed as a parameter.
// See also support/globals.hpp. A type that is only declared here is defined with its variable, in
// the file that the comment names.

#include <array>
#include <cstdint>

namespace interpretar::rt {

// NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables)

// ---- The evaluators use these at nearly every step. A parameter would cost them a register.

// Every call makes a frame (fast/frames.cpp). Each session starts with a new one.
extern class FrameStack frameStack;
// Every variable under dynamic scope (dynamic_scope.cpp). Each session starts with a new one.
extern class DynamicScope dynamicScope;
// The memory in which the machine's stack and the frames grow (limits/stacks.cpp).
extern class Stacks stacks;
// Every allocation takes the first object of one of these lists. There is one for each small size.
inline std::array<void*, 17> freeLists{};
// Every thunk that is being forced is marked with this. An error abandons those thunks: it starts a
// new epoch, so that they may be forced again.
inline std::uint32_t thunkEpoch = 1;
// Every operation on a big integer puts its result here first (integer.cpp).
extern struct IntegerScratch integerScratch;
// Where any step jumps to when it fails (escape.cpp).
inline struct Landing* innermostLanding = nullptr;

// ---- These are used by functions that the system or a library calls, with no parameter of ours.

// What signal handlers ask of the running program (limits/limits.cpp).
extern struct LimitRequests limitRequests;
// The account that `operator new` and GMP's allocator charge (limits/memory_budget.cpp). It is kept
// for each thread, so that a fuzzer's own threads are not charged.
extern thread_local constinit struct MemoryBudget memoryBudget;
// What the collector's callbacks need (heap.cpp).
extern struct CollectorState collectorState;

// NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables)

}  // namespace interpretar::rt
