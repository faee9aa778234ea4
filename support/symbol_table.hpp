#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "support/arena.hpp"

namespace interpretar {

// Gives each name a number. The empty name has 0.
class SymbolTable {
 public:
  std::uint32_t intern(std::string_view text);
  // A new number for the same text, which intern() never gives.
  std::uint32_t duplicate(std::uint32_t id);
  std::string_view textOf(std::uint32_t id) const { return texts_[id]; }

 private:
  // This is a hash table with open addressing. With many names, std::unordered_map misses the cache
  // at every step, and reading is then no longer linear in the length of the source.
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t id = 0;  // 0 in a free slot
  };
  template <class IsWanted>
  Slot& probe(std::size_t index, IsWanted isWanted);
  void grow();

  Arena storage_;
  std::vector<std::string_view> texts_{""};
  std::size_t internedCount_ = 0;
  std::vector<Slot> slots_ = std::vector<Slot>(512);
};

}  // namespace interpretar
