#pragma once

// The mutable globals of support/. The others are in eval/runtime/globals.hpp, but for the one that
// only pl has. Everything else that changes belongs to an object, most often the session.

#include <atomic>
#include <cstdint>

#include "support/span.hpp"

namespace interpretar {

// NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables)

// The call or program that began last: the place of an error that has no better one. Every call
// writes it, and a signal handler reads it.
inline Span currentPlace;

// See stack_guard.hpp. Every call compares the stack pointer with the floor, and a signal handler
// raises the floor to stop the program.
inline std::atomic<std::uintptr_t> stackFloor = 0;
inline void (*onStackFloor)(std::uintptr_t lowestAddress) = nullptr;

// A symbol or a span is only a number, so that values and nodes stay small. These tables give it
// its meaning, also to a signal handler that must write a message.
inline class SessionTables* currentTables = nullptr;

// NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables)

}  // namespace interpretar
