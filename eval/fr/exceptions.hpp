#pragma once

// The exceptions of 2021. To trigger one is to jump to its handler, past frames that have no
// destructor (eval/runtime/escape.hpp). A C++ exception would take seconds to leave a deep
// recursion.

#include <csetjmp>
#include <string_view>

#include "eval/fr/term.hpp"

namespace interpretar::fr {

// A `handle` whose body is running.
struct Handler {
  Handler* outer;
  // What it catches. That of `fri` catches everything, and has kUnassigned. After a jump, it is the
  // exception that was triggered.
  Value exception;
  std::jmp_buf jump;
};

struct Handlers {
  [[noreturn]] void trigger(Value exception);

  Handler* innermost = nullptr;
};

// (exception "word: problem")
Value makeException(std::string_view word, std::string_view problem);
inline bool isException(Value value) {
  return is(Construct::Exception, value) && evaluatesToItself(value);
}

}  // namespace interpretar::fr
