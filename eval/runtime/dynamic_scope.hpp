#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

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
    std::size_t hiddenCount = 0;
    std::uint64_t extentAge = 0;     // younger bindings belong to the current extent
    std::uint64_t invisibleAge = 0;  // only younger ones can be seen
  };

  Mark mark() const { return now_; }
  std::uint64_t bindingsMade() const { return bindingsMade_; }

  // What is bound from now on lasts until restore() gets the result.
  Mark openExtent() {
    const Mark before = now_;
    now_.extentAge = bindingsMade_;
    return before;
  }

  void restore(const Mark& mark) {
    for (std::size_t i = now_.hiddenCount; i-- > mark.hiddenCount;) {
      newest_[hidden_[i].name.id()] = hidden_[i].entry;
    }
    now_ = mark;
  }

  // For a lexical call: nothing bound so far can be seen until the current extent ends.
  void isolate() { now_.invisibleAge = bindingsMade_; }

  // A binding of the current extent could never be seen again, so it is replaced. That keeps a
  // loop of tail calls in constant space.
  void bind(Symbol name, Value value) {
    if (name.id() >= newest_.size() || now_.hiddenCount == hidden_.size()) [[unlikely]]
      grow(name);
    Entry& newest = newest_[name.id()];
    if (newest.age <= now_.extentAge) hidden_[now_.hiddenCount++] = {newest, name};
    newest = {value, ++bindingsMade_};
  }

  const Entry* find(Symbol name) const {
    return name.id() < newest_.size() && newest_[name.id()].age > now_.invisibleAge
               ? &newest_[name.id()]
               : nullptr;
  }

  // Newest first, from among the `most` newest bindings.
  std::vector<Symbol> visibleNames(std::size_t most = SIZE_MAX) const;

 private:
  struct Hidden {
    Entry entry;
    Symbol name;
  };

  void grow(Symbol name);

  RootVector<Entry> newest_;  // by the name's id
  RootVector<Hidden> hidden_;
  std::uint64_t bindingsMade_ = 0;
  Mark now_;
};

inline DynamicScope dynamicScope;

}  // namespace interpretar::rt
