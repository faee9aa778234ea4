#pragma once

#include <initializer_list>

#include "eval/pl/values.hpp"
#include "eval/runtime/fast/frames.hpp"

namespace interpretar::pl {

// Runs a resolved top-level expression, and forces all of its value.
Value evaluate(Value main);
// Adds the call stack of the last error. `evaluate` does this itself, except for a limit.
void addCalls(Diagnostic& error);

// Calls any value. An error is placed at the call of the built-in that asked. An error may jump
// over the frames of a built-in that calls or forces, so those frames must have no destructor.
Value call(Value callee, rt::Values arguments);
inline Value call(Value callee, std::initializer_list<Value> arguments) {
  return call(callee, rt::Values(arguments));
}
// The same, as a built-in's last action. The built-in must return the result, which may be a
// pending call.
Value tailCall(Value callee, rt::Values arguments);

struct Arity {
  std::uint32_t least;
  std::uint32_t most;
};
Arity arityOf(Value procedure);

// A thunk for a call.
Value delayCall(Value callee, rt::Values arguments);

// For a pattern: evaluates the function in that frame, and calls it.
Value callFrom(Value* frame, const rt::Code* function, Value argument, const rt::CallSite& site);

Value forceThunk(Value thunk);
inline Value force(Value value) { return value.is<rt::Thunk>() ? forceThunk(value) : value; }

}  // namespace interpretar::pl
