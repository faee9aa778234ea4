#pragma once

#include <utility>

#include "eval/runtime/globals.hpp"
#include "eval/runtime/value.hpp"

namespace interpretar::rt {

// A value computed on demand. It holds a closure of no arguments until it is forced, and the flag
// is then set. One that holds kUnassigned gets its value from outside.
struct Thunk : Object {
  static constexpr Kind kKind = Kind::Thunk;
  static constexpr std::uint8_t kForwarded = 1;
  Value contents;

  bool isForced() const { return flag; }
  bool isBeingForced() const { return size == thunkEpoch || contents == kUnassigned; }

  // This thunk's value is what the other one is waiting for, so they become one.
  void forwardTo(const Thunk& other) {
    variety = kForwarded;
    contents = Value(&other);
  }
  Thunk& last() {
    Thunk* thunk = this;
    while (thunk->variety == kForwarded) thunk = &thunk->contents.as<Thunk>();
    return *thunk;
  }

  Value settle(Value value) {
    flag = true;
    return contents = value;
  }
};

// Returns a thunk's value if that is known already. Any other value is returned unchanged.
inline Value peek(Value value) {
  if (!value.is<Thunk>()) return value;
  const Thunk& thunk = value.as<Thunk>().last();
  return thunk.isForced() ? thunk.contents : Value(&thunk);
}

inline bool needsItself(Value value) {
  return peek(value).is<Thunk>() && peek(value).as<Thunk>().isBeingForced();
}

[[noreturn]] void failCircular(Span use);

// Gives the closure that computes an unforced thunk's value.
inline Value startForcing(Thunk& thunk, Span use) {
  if (thunk.isBeingForced()) failCircular(use);
  thunk.size = thunkEpoch;
  return thunk.contents;
}

}  // namespace interpretar::rt
