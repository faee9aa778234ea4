#pragma once

// The constructs that evaluate all their operands and then work on the values.

#include "eval/fr/term.hpp"
#include "eval/runtime/fixnum_ops.hpp"

namespace interpretar::fr {

// An operation returns this if an operand has the wrong type.
constexpr Value kWrongType = rt::kUnassigned;

using UnaryOperation = Value (*)(Value);
using BinaryOperation = Value (*)(Value, Value);

namespace operation {

Value isInteger(Value value);
Value isRational(Value value);
Value isComplex(Value value);
Value isBoolean(Value value);
Value isSequence(Value value);
Value isProperSequence(Value value);
Value isEmpty(Value value);
Value isPair(Value value);
Value isException(Value value);
Value round(Value value);
Value left(Value value);
Value right(Value value);
Value opposite(Value value);
Value all(Value value);
Value any(Value value);
Value ref(Value value);
Value deref(Value value);

Value makeRational(Value a, Value b);
Value makeComplex(Value a, Value b);
Value makePair(Value a, Value b);
Value add(Value a, Value b);
Value multiply(Value a, Value b);
Value lessOrEqual(Value a, Value b);
Value equal(Value a, Value b);
Value assign(Value a, Value b);

// The versions of 2021, where a sequence on either side must be proper.
Value addProper(Value a, Value b);
Value lessOrEqualProper(Value a, Value b);

}  // namespace operation

// The fast paths for two small (zz n): see eval/runtime/fixnum_ops.hpp.
struct OnZz {
  static bool fits(Value operand) { return operand.isWrapped(); }
  static bool fit(Value a, Value b) { return a.isWrapped() && b.isWrapped(); }
  static constexpr bool kMakesSteps = false;
};

struct ZzSum : OnZz {
  static constexpr bool kMakesSteps = true;
  static bool apply(Value a, Value b, std::int64_t& word) {
    return !__builtin_add_overflow(rt::wordOf(a), rt::wordOf(b) - rt::wordOf(Value::wrapped(0)),
                                   &word);
  }
};

struct ZzProduct : OnZz {
  static bool apply(Value a, Value b, std::int64_t& word) {
    if (rt::multiplyOverflows(a.asWrapped(), b.asWrapped(), word) || !Value::fitsWrapped(word))
      return false;
    word = rt::wordOf(Value::wrapped(word));
    return true;
  }
};

template <rt::Comparison Which>
struct ZzCompare : OnZz {
  static bool holdsOf(Value a, Value b) { return rt::Compare<Which>::holdsOf(a, b); }
  static bool apply(Value a, Value b, std::int64_t& word) {
    word = rt::wordOf(truth(holdsOf(a, b)));
    return true;
  }
};
using ZzLessEqual = ZzCompare<rt::Comparison::LessEqual>;
using ZzEqual = ZzCompare<rt::Comparison::Equal>;
}  // namespace interpretar::fr
