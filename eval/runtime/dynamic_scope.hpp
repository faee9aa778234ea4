#pragma once

#include <cstdint>
#include <vector>

#include "eval/runtime/heap.hpp"

namespace interpretar::rt {

// Variables that are found by name while the program runs. Each name knows its newest binding
// ("shallow binding"), so a look-up costs the same at any depth of recursion.
class DynamicScope {
 public:
  struct Entry {
    Value value;
    std::uint64_t age;  // grows with each binding made
    Symbol name;
    std::uint32_t hidden;  // the entry of the same name that this one hides
  };

  // Entries are counted from 1; 0 is none.
  struct Mark {
    std::uint32_t top = 0;
    std::uint32_t extentStart = 0;
    std::uint32_t hiddenUpTo = 0;
  };

  Mark mark() const { return now_; }
  std::uint64_t bindingsMade() const { return bindingsMade_; }

  // What is bound from now on lasts until restore() gets the result.
  Mark openExtent() {
    const Mark before = now_;
    now_.extentStart = now_.top;
    return before;
  }

  void restore(Mark mark) {
    dropAbove(mark.top);
    now_ = mark;
  }

  // For a lexical call: the current extent starts afresh, and nothing older can be seen from it.
  void isolate() {
    dropAbove(now_.extentStart);
    now_.hiddenUpTo = now_.top;
  }

  // A binding of the current extent could never be seen again, so it is replaced. That keeps a
  // loop of tail calls in constant space.
  void bind(Symbol name, Value value) {
    if (name.id() >= newest_.size()) [[unlikely]]
      newest_.resize(name.id() + 1);
    std::uint32_t& newest = newest_[name.id()];
    if (newest <= now_.extentStart) {
      if (now_.top + 1 >= entries_.size()) [[unlikely]]
        grow();
      entries_[++now_.top].name = name;
      entries_[now_.top].hidden = std::exchange(newest, now_.top);
    }
    entries_[newest].value = value;
    entries_[newest].age = ++bindingsMade_;
  }

  const Entry* find(Symbol name) const {
    if (name.id() >= newest_.size() || newest_[name.id()] <= now_.hiddenUpTo) return nullptr;
    return &entries_[newest_[name.id()]];
  }

  // Among the newest `most` bindings.
  std::vector<Symbol> visibleNames(std::size_t most = SIZE_MAX) const {
    std::vector<Symbol> names;
    for (std::uint32_t i = now_.top; i > now_.hiddenUpTo && most > 0; --i, --most) {
      if (newest_[entries_[i].name.id()] == i) names.push_back(entries_[i].name);
    }
    return names;
  }

 private:
  [[gnu::noinline]] void grow() { entries_.resize(entries_.size() * 2 + 64); }

  void dropAbove(std::uint32_t top) {
    for (; now_.top > top; --now_.top) {
      Entry& entry = entries_[now_.top];
      newest_[entry.name.id()] = entry.hidden;
      entry.value = kUnassigned;
    }
  }

  RootVector<Entry> entries_;
  std::vector<std::uint32_t> newest_;
  std::uint64_t bindingsMade_ = 0;
  Mark now_;
};

inline DynamicScope dynamicScope;

}  // namespace interpretar::rt
