#pragma once

#include "eval/runtime/globals.hpp"
#include "eval/runtime/limits/platform.hpp"
#include "eval/runtime/value.hpp"

namespace interpretar::rt {

// The machine's stack, and the stack of the walkers' frames. They grow toward each other in one
// reserved range, and are charged to the budget as they do. What lies between them is their guard.
class Stacks {
 public:
  // Takes less than `wanted` if the system refuses that much.
  bool reserve(std::size_t wanted);
  platform::Pages range() const { return range_; }
  std::size_t capacity() const { return capacity_; }

  // Both fail with the limit if there is no room.
  void growDownTo(std::uintptr_t address);
  void growFramesTo(const Value* end);

  // The lowest address that has been granted to the machine's stack.
  std::uintptr_t floor() const { return top() - machineBytes_; }
  Value* frames() const { return reinterpret_cast<Value*>(range_.data()); }

  // Between programs: gives back what the last one took.
  void shrink();

  // The collector treats any word on the machine's stack as a pointer, even a stale one from a
  // finished call. These functions clear the stack below their caller: the nearest 2 KiB, or all
  // that is in use.
  static void scrub();
  void scrubAll(std::size_t most = SIZE_MAX) const;

  // In place of longjmp.
  [[noreturn]] void jumpTo(std::jmp_buf& target) const;

  // The collector reads the frames up to here.
  Value* framesEnd = nullptr;

 private:
  std::uintptr_t top() const {
    return reinterpret_cast<std::uintptr_t>(range_.data() + range_.size());
  }
  void grow(std::size_t& granted, std::size_t needed);
  bool commit();

  platform::Pages range_;
  std::size_t capacity_ = 0;
  std::size_t machineBytes_ = 0;
  std::size_t frameBytes_ = 0;
};

}  // namespace interpretar::rt
