#pragma once

// The call stack at an error.

#include <array>
#include <functional>
#include <unordered_map>

#include "eval/runtime/heap.hpp"
#include "support/diagnostic.hpp"
#include "support/symbol.hpp"

namespace interpretar::rt {

struct ActiveCall {
  ActiveCall(std::uintptr_t whose, Span where, Values given);

  std::uintptr_t function;  // equal for all calls of one function
  Span place;
  Symbol name = {};  // if empty, the callee's text is shown
  Span callee = {};
  std::array<Value, 6> arguments;  // the first few
  std::size_t count;
  std::size_t leftOut = 0;  // calls between this and the next that is shown
};

// How a language writes a call.
struct CallFormat {
  std::string_view pattern;  // formats the name and the arguments
  std::function<std::string(Value)> show;
  Span unwritten = {};  // the place of functions that have no text
  // Leave out a function that is written exactly where it is called, because a macro made it.
  bool hidesMacros = false;
};

// Receives calls from the innermost outward. It keeps the first few of each function, and the last
// call.
class CallSample {
 public:
  void offer(const ActiveCall& call);

  // At a limit, it also names the function that repeats.
  void addTo(Diagnostic& error, const CallFormat& format) const;

 private:
  RootVector<ActiveCall> kept_;
  bool isLastSpare_ = false;  // it is kept only while it is the outermost
  std::unordered_map<std::uintptr_t, std::size_t> counts_;
};

// After a limit, no value can be shown until the limits have been lifted.
inline bool leavesRoomToShow(const Diagnostic& error) {
  return error.kind != ErrorKind::Limit && error.kind != ErrorKind::Interrupt;
}

std::string nameOf(const ActiveCall& call);
std::string show(const ActiveCall& call, const CallFormat& format);

}  // namespace interpretar::rt
