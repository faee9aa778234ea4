#pragma once

// The calls that were under way at an error.

#include <array>
#include <functional>
#include <unordered_map>

#include "eval/runtime/heap.hpp"
#include "support/diagnostic.hpp"
#include "support/symbol.hpp"

namespace interpretar::rt {

struct OpenCall {
  OpenCall(std::uintptr_t whose, Span where, Values given);

  std::uintptr_t function;  // the same for all calls of one
  Span place;
  Symbol name = {};  // or else the callee's text
  Span callee = {};
  std::array<Value, 6> arguments;  // the first few
  std::size_t count;
  std::size_t leftOut = 0;  // calls between this and the next that is shown
};

// How a language writes a call.
struct CallNotation {
  std::string_view pattern;  // of the name and the arguments
  std::function<std::string(Value)> show;
  Span unwritten = {};       // the place of functions that have no text
  bool hidesMacros = false;  // a function that is written just where it is called is a macro's
};

// Takes calls from the innermost outward. It keeps the first few of each function, and the last.
class CallSample {
 public:
  void offer(const OpenCall& call);

  // At a limit, it also names the function that repeats.
  void addTo(Diagnostic& error, const CallNotation& notation) const;

 private:
  RootVector<OpenCall> kept_;
  bool isLastSpare_ = false;  // it is kept only while it is the outermost
  std::unordered_map<std::uintptr_t, std::size_t> counts_;
};

// After a limit, no value can be shown until the stage has ended.
inline bool leavesRoomToShow(const Diagnostic& error) {
  return error.kind != ErrorKind::Limit && error.kind != ErrorKind::Interrupt;
}

std::string nameOf(const OpenCall& call);
std::string show(const OpenCall& call, const CallNotation& notation);

}  // namespace interpretar::rt
