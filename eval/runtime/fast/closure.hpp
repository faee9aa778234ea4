#pragma once

#include <cstdint>
#include <span>

#include "ast/passing.hpp"
#include "eval/runtime/heap.hpp"
#include "eval/runtime/thunk.hpp"

namespace interpretar::rt {

// A node of resolved code. Each language derives its Node from this, with a variant of forms.
struct Code {};

// Where a variable is while a function runs: in a slot of its frame, or in its closure.
struct Place {
  bool isCaptured = false;
  std::uint32_t index = 0;
};

struct Capture {
  Symbol name;
  Place from;  // in the function that makes the closure
};

// A frame's slot 0 holds the running closure. The arguments follow, then the local variables.
struct Function {
  const Code* body = nullptr;
  std::uint32_t arity = 0;
  std::uint32_t frameSize = 0;
  // It is the code of a thunk that can never be forced twice, so running it may destroy its
  // closure.
  bool runsOnce = false;
  std::span<const Capture> captures = {};
  // An argument before the last may rule out all its clauses.
  bool mayRefuseEarly = false;
  const Passing* passing = nullptr;  // of each parameter; null if all are eager
  Span span = {};
  Symbol name = {};

  bool takesByNeed(std::size_t index) const {
    return passing != nullptr && passing[index] == Passing::Lazy;
  }
};

// The fast walkers' closure. A copy of each captured variable is stored after it.
struct FlatClosure : Object {
  static constexpr Kind kKind = Kind::FlatClosure;
  const Function* function;
};

// A curried function. The arguments that it has so far are stored after it.
struct Partial : Object {
  static constexpr Kind kKind = Kind::Partial;
  Value closure;
};

// A place whose value may change, shared by all that refer to it.
struct Cell : Object {
  static constexpr Kind kKind = Kind::Cell;
  Value contents;
};

inline Value throughCell(Value held) { return held.is<Cell>() ? held.as<Cell>().contents : held; }

inline const Function& functionOf(Value closure) { return *closure.as<FlatClosure>().function; }

}  // namespace interpretar::rt
