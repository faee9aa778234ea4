#pragma once

#include <utility>

#include "eval/runtime/value.hpp"

namespace interpretar::rt {

// A value computed on demand. It holds a closure of no arguments until it is forced, and the flag
// is then set. One that holds kUnassigned gets its value from outside.
struct Thunk : Object {
  static constexpr Kind kKind = Kind::Thunk;
  Value contents;

  // An error abandons the thunks being forced. It starts a new epoch, so they may be forced again.
  static inline std::uint32_t epoch = 1;
  bool isForced() const { return flag; }
  bool isBeingForced() const { return size == epoch || contents == kUnassigned; }
  void startForcing() { size = epoch; }
  Value settle(Value value) {
    flag = true;
    return contents = value;
  }
};

// The value behind a thunk if it is known already; anything else as it is.
inline Value peek(Value value) {
  return value.is<Thunk>() && value.as<Thunk>().isForced() ? value.as<Thunk>().contents : value;
}

inline bool needsItself(Value value) {
  return value.is<Thunk>() && !value.as<Thunk>().isForced() && value.as<Thunk>().isBeingForced();
}

[[noreturn]] void failCircular(Span use);

// The value behind a thunk, which `run` computes from its closure if need be.
template <class Run>
Value force(Value value, Span use, Run run) {
  if (!value.is<Thunk>()) return value;
  auto& thunk = value.as<Thunk>();
  if (thunk.isForced()) return thunk.contents;
  if (thunk.isBeingForced()) failCircular(use);
  thunk.startForcing();
  return thunk.settle(run(thunk.contents));
}

}  // namespace interpretar::rt
