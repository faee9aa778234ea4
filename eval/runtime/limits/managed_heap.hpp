#pragma once

#include <cstddef>

namespace interpretar::rt {

// What the limits need of a garbage-collected heap. This base class stands for having none, so a
// program that evaluates nothing need not link the collector.
class ManagedHeap {
 public:
  // Called once, on the stack that the program will use.
  virtual void start() const {}
  virtual std::size_t size() const { return 0; }
  virtual void limitTo(std::size_t /*bytes*/) const {}
  virtual std::size_t collectionCount() const { return 0; }
  // Collects, and gives the unused memory back to the system.
  virtual void shrink() const {}
};

inline constexpr ManagedHeap kNoHeap;

}  // namespace interpretar::rt
