#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "eval/runtime/globals.hpp"
#include "eval/runtime/heap.hpp"

namespace interpretar::rt {

// Variables that are found by name while the program runs. Each name holds its newest binding, and
// a stack holds those that it hides ("shallow binding"), so a look-up costs the same at any depth.
class DynamicScope {
 public:
  struct Entry {
    Value value;
    std::uint64_t age = 0;  // how many bindings had been made with this one; 0 for none
  };

  struct Mark {
    std::uint32_t hiddenCount = 0;
    std::uint64_t extentAge = 0;  // younger bindings belong to the current extent
  };

  Mark mark() const { return {hiddenCount_, extentAge_}; }

  // Bindings that are made from now on last until the result is passed to restore().
  Mark openExtent() { return {hiddenCount_, std::exchange(extentAge_, bindingsMade_)}; }

  void restore(const Mark& mark) {
    Entry* newest = newest_.data();
    const Hidden* last = hidden_.data() + mark.hiddenCount;
    for (Hidden* next = hidden_.data() + hiddenCount_; next > last;) {
      --next;
      newest[next->name.id()] = {std::exchange(next->value, kUnassigned), next->age};
    }
    hiddenCount_ = mark.hiddenCount;
    extentAge_ = mark.extentAge;
  }

  // Gives back the room that a deep recursion took.
  void shrink();

  // A hidden binding of the current extent could never be seen again, so it is replaced. That keeps
  // a loop of tail calls in constant space.
  void bind(Symbol name, Value value) {
    if (name.id() >= nameLimit_ || hiddenCount_ == hiddenLimit_) [[unlikely]]
      grow(name);
    Entry& newest = newest_[name.id()];
    if (newest.age <= extentAge_) hidden_[hiddenCount_++] = {newest.value, name, newest.age};
    newest = {value, ++bindingsMade_};
  }

  const Entry* find(Symbol name) const {
    return name.id() < nameLimit_ && newest_[name.id()].age > 0 ? &newest_[name.id()] : nullptr;
  }

  // Newest first.
  std::vector<Symbol> visibleNames() const;

 private:
  struct Hidden {
    Value value;
    Symbol name;
    std::uint64_t age = 0;
  };

  void grow(Symbol name);

  RootVector<Entry> newest_;  // by the name's id
  RootVector<Hidden> hidden_;
  std::uint64_t bindingsMade_ = 0;
  std::uint64_t extentAge_ = 0;
  std::uint32_t hiddenCount_ = 0;
  // Copies of the two vectors' sizes, which each look-up and binding reads.
  std::uint32_t nameLimit_ = 0;
  std::uint32_t hiddenLimit_ = 0;
};

}  // namespace interpretar::rt
