#pragma once

#include <cstddef>
#include <string_view>

#include "eval/pl/evaluator.hpp"
#include "eval/pl/module_instance.hpp"
#include "eval/racket/number.hpp"
#include "eval/runtime/limits/stacks.hpp"
#include "support/diagnostic.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::pl {

// In pl lazy the parts of a pair may be thunks.
inline Value headOf(Value pair) { return force(pair.asPair().head); }
inline Value tailOf(Value pair) { return force(pair.asPair().tail); }

// The arguments of a call of a built-in. Their number has been checked, and each accessor checks a
// type.
class Arguments : public std::span<Value> {
 public:
  Arguments(const Primitive& callee, std::span<Value> values) : span(values), callee_(callee) {}

  const Primitive& callee() const { return callee_; }
  rt::Values kept() const { return rt::itemsOf(callee_); }

  [[noreturn]] void violate(std::string_view expected, Value given) const;
  // Fails with any other error of this built-in.
  [[noreturn]] void refuse(std::string_view problem, std::string label = {}) const;

  Value checked(std::size_t index, bool (*fits)(Value), std::string_view expected) const {
    if (!fits((*this)[index])) violate(expected, (*this)[index]);
    return (*this)[index];
  }
  template <class T>
  T& object(std::size_t index, std::string_view expected) const {
    if (!(*this)[index].is<T>()) violate(expected, (*this)[index]);
    return (*this)[index].as<T>();
  }

  Value number(std::size_t index) const { return checked(index, racket::isNumber, "number?"); }
  Value real(std::size_t index) const { return checked(index, racket::isReal, "real?"); }
  Value exactInteger(std::size_t index) const {
    return checked(index, rt::isInteger, "exact-integer?");
  }
  Value procedure(std::size_t index) const { return checked(index, isProcedure, "procedure?"); }
  // A procedure that takes `count` arguments. That is checked even if it is never called.
  Value procedure(std::size_t index, std::size_t count) const;
  // A huge number becomes the largest small integer, which is more than any length.
  std::size_t natural(std::size_t index) const;
  std::u32string_view string(std::size_t index) const;
  // Checks for a list, as far as that is possible without forcing it.
  Value list(std::size_t index) const;
  // The elements of a proper list. They may be thunks.
  rt::LocalVector<> elements(std::size_t index) const;

  // In pl lazy the list may be endless, and walking it must not keep its start alive.
  void letGoOf(std::size_t index) const;

 private:
  const Primitive& callee_;
};

// Walks a list argument. A short list is kept, so that an error can show it.
class Walk {
 public:
  Walk(const Arguments& arguments, std::size_t index)
      : rest(arguments[index]), arguments_(arguments), index_(index) {}

  void advance() {
    constexpr std::int64_t kShort = 1024;
    checkStack();
    // Once is not enough: the compiler may save `rest` in a register for this call, and that copy
    // keeps the list alive until the next such call overwrites it.
    if (++steps % kShort == 0) arguments_.letGoOf(index_);
    rest = tailOf(rest);
  }

  Value rest;
  std::int64_t steps = 0;

 private:
  const Arguments& arguments_;
  std::size_t index_;
};

template <Primitive::Code Code>
[[gnu::noinline]] Value outOfLine(const Arguments& a) {
  return Code(a);
}

// For a built-in that may walk an endless list. Forcing the arguments has left a pointer to the
// list's start on the stack. This clears it, or it would keep the whole list alive.
template <Primitive::Code Code>
Value walking(const Arguments& a) {
  if (currentModule.isLazy()) rt::Stacks::scrub();
  return outOfLine<Code>(a);
}

using Primitives = std::span<const Primitive>;

template <bool (*Test)(Value)>
Value predicate(const Arguments& a) {
  return Value::boolean(Test(a[0]));
}

template <class T>
Value isA(const Arguments& a) {
  return Value::boolean(a[0].is<T>());
}

}  // namespace interpretar::pl
