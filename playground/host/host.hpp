#pragma once

// What the C++ asks of the JavaScript that runs it. instance.ts is the other side.

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#define HOST_IMPORT(name) [[clang::import_module("host"), clang::import_name(#name)]]

namespace interpretar::host {

// The memory has 32-bit addresses, though a pointer takes 64 bits.
using Address = std::uint32_t;
inline Address addressOf(const void* pointer) { return reinterpret_cast<std::uintptr_t>(pointer); }

// Calls one of the client's services. The first word is its name.
std::vector<std::string> call(std::initializer_list<std::string_view> words);

// Work for the host to call back. It must not throw.
struct Task {
  template <class Function>
  explicit Task(Function& function)
      : run([](void* it) { (*static_cast<Function*>(it))(); }), context(&function) {}

  void (*run)(void* context);
  void* context;
};

HOST_IMPORT(milliseconds) double milliseconds(bool countsWaiting);
// True once after each Ctrl-C at the REPL.
HOST_IMPORT(takeInterrupt) bool takeInterrupt();

// How far the stack in memory can surely grow before the host's own, which we cannot see, is full.
HOST_IMPORT(stackBytes) std::uint32_t stackBytes();
// The host finds out by trying, which is slow.
HOST_IMPORT(hasStackRoom) bool hasStackRoom();
HOST_IMPORT(canSwitchStacks) bool canSwitchStacks();
HOST_IMPORT(runOnNewStack) void runOnNewStack(Address task);

// Runs the task, and then puts the memory back as it was, except for the given range, which is not
// in use. The host keeps the task's output and exit status as those of the job with that number.
HOST_IMPORT(fork)
void fork(std::uint32_t job, Address task, Address unusedBegin, Address unusedEnd);
HOST_IMPORT(setStatus) void setStatus(int status);

}  // namespace interpretar::host
