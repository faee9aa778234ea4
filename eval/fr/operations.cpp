#include "eval/fr/operations.hpp"

#include "eval/racket/number.hpp"
#include "support/diagnostic.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::fr::operation {
namespace {

namespace number = racket::number;
using enum Construct;

// A result is of the wider of its operands' kinds, and is never converted to a narrower one.
enum class Width { Integer, Rational, Complex, None };

// An entry of a written closure is never evaluated, so a value may be any term at all.
Width widthOf(Value value) {
  if (value.isWrapped() || (is(Zz, value) && rt::isInteger(field(value, 0)))) return Width::Integer;
  const auto partsAre = [&](Width width) {
    return widthOf(field(value, 0)) == width && widthOf(field(value, 1)) == width;
  };
  checkStack();
  if (is(Qq, value) && partsAre(Width::Integer)) return Width::Rational;
  return is(Cc, value) && partsAre(Width::Rational) ? Width::Complex : Width::None;
}

Width wider(Width a, Width b) {
  for (const Width width : {Width::None, Width::Complex, Width::Rational}) {
    if (a == width || b == width) return width;
  }
  return Width::Integer;
}

bool isReal(Value value) { return wider(widthOf(value), Width::Rational) == Width::Rational; }

Value toNumber(Value value) {
  if (value.isWrapped()) return Value::small(value.asWrapped());
  if (is(Zz, value)) return field(value, 0);
  const Value first = toNumber(field(value, 0));
  const Value second = toNumber(field(value, 1));
  if (is(Cc, value)) return number::complex(first, second);
  if (second == racket::kZero) {
    fail({ErrorKind::Runtime, "qq: division by zero", currentPlace, "the denominator is (zz 0)"});
  }
  return number::divide(first, second);
}

Value fromNumber(Value z, Width width) {
  if (width == Width::Integer) return makeTerm(Zz, {&z, 1});
  if (width == Width::Rational) {
    return makeTerm(Qq, fromNumber(number::numerator(z), Width::Integer),
                    fromNumber(number::denominator(z), Width::Integer));
  }
  return makeTerm(Cc, fromNumber(number::realPart(z), Width::Rational),
                  fromNumber(number::imaginaryPart(z), Width::Rational));
}

Value calculate(Value (*operation)(Value, Value), Value a, Value b) {
  const Width width = wider(widthOf(a), widthOf(b));
  return width == Width::None ? kWrongType : fromNumber(operation(toNumber(a), toNumber(b)), width);
}

bool isBool(Value value) { return is(True, value) || is(False, value); }
bool isSeq(Value value) { return is(Empty, value) || is(Pair, value); }

struct Tally {
  std::size_t pairs = 0;
  std::size_t falses = 0;
  bool isProper = false;
};

Tally tally(Value sequence) {
  Tally result;
  for (; is(Pair, sequence); sequence = field(sequence, 1)) {
    ++result.pairs;
    if (is(False, field(sequence, 0))) ++result.falses;
  }
  result.isProper = is(Empty, sequence);
  return result;
}

bool isImproper(Value value) { return is(Pair, value) && !tally(value).isProper; }

Value join(Value front, Value back) {
  rt::LocalVector<> elements;
  for (; is(Pair, front); front = field(front, 1)) elements.push_back(field(front, 0));
  if (!is(Empty, front)) return kWrongType;
  for (; !elements.empty(); elements.pop_back()) back = makeTerm(Pair, elements.back(), back);
  return back;
}

Value part(Value value, std::size_t index) {
  return is(Pair, value) || is(Qq, value) || is(Cc, value) ? field(value, index) : kWrongType;
}

}  // namespace

Value add(Value a, Value b) {
  if (isBool(a) && isBool(b)) return is(True, a) ? a : b;
  return isSeq(a) && isSeq(b) ? join(a, b) : calculate(number::add, a, b);
}

Value multiply(Value a, Value b) {
  if (isBool(a) && isBool(b)) return is(True, a) ? b : a;
  return calculate(number::multiply, a, b);
}

Value lessOrEqual(Value a, Value b) {
  if (isBool(a) && isBool(b)) return truth(is(False, a) || is(True, b));
  if (isSeq(a) && isSeq(b)) {
    while (is(Pair, a) && is(Pair, b)) {
      a = field(a, 1);
      b = field(b, 1);
    }
    return truth(!is(Pair, a));
  }
  if (!isReal(a) || !isReal(b)) return kWrongType;
  return truth(std::is_lteq(number::compare(toNumber(a), toNumber(b))));
}

Value addProper(Value a, Value b) { return isImproper(b) ? kWrongType : add(a, b); }
Value lessOrEqualProper(Value a, Value b) {
  return isImproper(a) || isImproper(b) ? kWrongType : lessOrEqual(a, b);
}

Value equal(Value a, Value b) { return truth(areEqual(a, b)); }

Value makeRational(Value a, Value b) {
  if (widthOf(a) != Width::Integer || widthOf(b) != Width::Integer) return kWrongType;
  return fromNumber(toNumber(makeTerm(Qq, a, b)), Width::Rational);
}

Value makeComplex(Value a, Value b) {
  return widthOf(a) == Width::Rational && widthOf(b) == Width::Rational ? makeTerm(Cc, a, b)
                                                                        : kWrongType;
}

Value assign(Value a, Value b) {
  return a.is<rt::Cell>() ? a.as<rt::Cell>().contents = b : kWrongType;
}

Value opposite(Value value) {
  if (isBool(value)) return truth(is(False, value));
  const Width width = widthOf(value);
  if (width == Width::Complex) return makeTerm(Cc, field(value, 0), opposite(field(value, 1)));
  return width == Width::None ? kWrongType : fromNumber(number::negate(toNumber(value)), width);
}

Value round(Value value) {
  if (!isReal(value)) return kWrongType;
  return fromNumber(number::round(toNumber(value), number::Rounding::Nearest), Width::Integer);
}

Value left(Value value) { return part(value, 0); }
Value right(Value value) { return part(value, 1); }
Value makePair(Value a, Value b) { return makeTerm(Pair, a, b); }
Value ref(Value value) { return rt::create<rt::Cell>(value); }
Value deref(Value value) {
  return value.is<rt::Cell>() ? value.as<rt::Cell>().contents : kWrongType;
}

Value all(Value value) {
  const Tally counts = tally(value);
  return counts.isProper ? truth(counts.falses == 0) : kWrongType;
}

Value any(Value value) {
  const Tally counts = tally(value);
  return counts.isProper ? truth(counts.falses < counts.pairs) : kWrongType;
}

Value isInteger(Value value) { return truth(widthOf(value) == Width::Integer); }
Value isRational(Value value) { return truth(is(Qq, value)); }
Value isComplex(Value value) { return truth(is(Cc, value)); }
Value isBoolean(Value value) { return truth(isBool(value)); }
Value isSequence(Value value) { return truth(isSeq(value)); }
Value isProperSequence(Value value) { return truth(tally(value).isProper); }
Value isEmpty(Value value) { return truth(is(Empty, value)); }
Value isPair(Value value) { return truth(is(Pair, value)); }
Value isException(Value value) { return truth(is(Exception, value)); }

}  // namespace interpretar::fr::operation
