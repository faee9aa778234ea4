// There is no table of sign rules here. Each class has a few sample numbers, and an operation is
// tried on those.

#include "typecheck/pl/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

#include "support/sexpr/numeral.hpp"

namespace interpretar::pl::types {
namespace {

using namespace atom;

// The exact ones are sums of few powers of 2, so that a double adds and multiplies them exactly.
struct Sample {
  double value;
  bool isExact;
};

Atoms classOf(Sample it) {
  if (!it.isExact) {
    if (std::isnan(it.value)) return kNan;
    return it.value < 0 ? kNegativeFloat : it.value > 0 ? kPositiveFloat : kFloatZero;
  }
  if (!std::isfinite(it.value)) return 0;  // a division by zero gives no value
  if (it.value != std::floor(it.value)) return it.value < 0 ? kNegativeFraction : kPositiveFraction;
  return it.value < 0 ? kNegativeInteger : it.value == 0 ? kZero : it.value == 1 ? kOne : kAboveOne;
}

std::vector<Sample> samplesOf(Atoms classes) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  std::vector<Sample> samples{{0, true}, {0, false}, {std::nan(""), false}};
  for (const double sign : {1, -1}) {
    for (const double size : {1.0, 2.0, 3.0, 4.0, 6.0, 0.25, 0.5, 1.5, 2.5, 6.5})
      samples.push_back({sign * size, true});
    for (const double size : {1e-300, 0.5, 1.0, 2.0, 2.5, 1e300, kInfinity})
      samples.push_back({sign * size, false});
  }
  std::erase_if(samples, [&](Sample it) { return (classOf(it) & classes) == 0; });
  return samples;
}

bool isExactZero(Sample it) { return it.isExact && it.value == 0; }

// The result is exact if both operands are.
template <class Operation>
Sample contagious(Sample a, Sample b) {
  return {Operation()(a.value, b.value), a.isExact && b.isExact};
}

constexpr Sample kNoValue{std::numeric_limits<double>::infinity(), true};

Sample multiply(Sample a, Sample b) {
  return isExactZero(a) || isExactZero(b) ? Sample{0, true} : contagious<std::multiplies<>>(a, b);
}

Sample divide(Sample a, Sample b) {
  return isExactZero(b) ? kNoValue : isExactZero(a) ? a : contagious<std::divides<>>(a, b);
}

template <class Beats>
Sample extreme(Sample a, Sample b) {
  return {std::isnan(b.value) || Beats()(b.value, a.value) ? b.value : a.value,
          a.isExact && b.isExact};
}

using Unary = Sample (*)(Sample);
using Binary = Sample (*)(Sample, Sample);

constexpr auto kUnary = std::to_array<std::pair<std::string_view, Unary>>({
    {"add1", [](Sample x) { return Sample{x.value + 1, x.isExact}; }},
    {"sub1", [](Sample x) { return Sample{x.value - 1, x.isExact}; }},
    {"abs", [](Sample x) { return Sample{std::abs(x.value), x.isExact}; }},
    {"floor", [](Sample x) { return Sample{std::floor(x.value), x.isExact}; }},
    {"ceiling", [](Sample x) { return Sample{std::ceil(x.value), x.isExact}; }},
    {"truncate", [](Sample x) { return Sample{std::trunc(x.value), x.isExact}; }},
    {"exact->inexact", [](Sample x) { return Sample{x.value, false}; }},
    {"inexact->exact", [](Sample x) { return Sample{x.value, true}; }},
    {"bitwise-not", [](Sample x) { return Sample{-x.value - 1, true}; }},
    {"numerator", [](Sample x) { return Sample{x.value == std::floor(x.value) ? x.value : std::trunc(x.value * 4), x.isExact}; }},
    {"denominator", [](Sample x) { return Sample{x.value == std::floor(x.value) ? 1.0 : 2.0, x.isExact}; }},
});

constexpr auto kBinary = std::to_array<std::pair<std::string_view, Binary>>({
    {"+", contagious<std::plus<>>},
    {"-", contagious<std::minus<>>},
    {"*", multiply},
    {"/", divide},
    {"min", extreme<std::less<>>},
    {"max", extreme<std::greater<>>},
    {"quotient",
     [](Sample a, Sample b) {
       return Sample{std::trunc(a.value / b.value), true};
     }},
    {"remainder", [](Sample a, Sample b) { return Sample{std::fmod(a.value, b.value), true}; }},
    {"modulo",
     [](Sample a,
        Sample b) { return Sample{a.value - b.value * std::floor(a.value / b.value), true}; }},
    {"expt",
     [](Sample a,
        Sample b) { return Sample{std::pow(a.value, b.value), a.isExact || isExactZero(b)}; }},
});

template <class Table>
auto findIn(const Table& table, std::string_view name) {
  const auto found =
      std::ranges::find_if(table, [&](const auto& entry) { return entry.first == name; });
  return found != table.end() ? found->second : nullptr;
}

bool holds(std::string_view comparison, double a, double b) {
  return (a < b && comparison.starts_with('<')) || (a > b && comparison.starts_with('>')) ||
         (a == b && comparison.ends_with('='));
}

double valueOf(const std::string& digits, int radix) {
  double value = 0;
  for (const char digit : digits) value = value * radix + digitValue(digit);
  return value;
}

}  // namespace

Atoms classOfNumeral(std::string_view text) {
  const Numeral numeral = parseNumeral(text).value_or(Numeral());
  const RealNumeral& it = numeral.real;
  if (numeral.second) return kNumber;
  if (it.form == RealNumeral::Form::NotANumber) return kNan;
  const double top = it.form == RealNumeral::Form::Infinity ? 1 : valueOf(it.digits, numeral.radix);
  const double sign = it.isNegative ? -1 : 1;
  if (it.isInexact || it.form == RealNumeral::Form::Infinity) return classOf({sign * top, false});
  const double size =
      top / valueOf(it.denominator, numeral.radix) * std::pow(numeral.radix, it.exponent);
  return classOf({sign * (std::isfinite(size) ? size : 2), true});
}

std::optional<Atoms> classesOfResult(std::string_view operation, Atoms operand) {
  const Unary apply = findIn(kUnary, operation);
  if (apply == nullptr) return std::nullopt;
  Atoms classes = 0;
  for (const Sample x : samplesOf(operand)) classes |= classOf(apply(x));
  return classes;
}

std::optional<Atoms> classesOfResult(std::string_view operation, Atoms left, Atoms right) {
  const Binary apply = findIn(kBinary, operation);
  if (apply == nullptr) return std::nullopt;
  Atoms classes = 0;
  const std::vector<Sample> seconds = samplesOf(right);
  for (const Sample a : samplesOf(left)) {
    for (const Sample b : seconds) classes |= classOf(apply(a, b));
  }
  return classes;
}

std::pair<Atoms, Atoms> classesCompared(std::string_view comparison, Atoms left, Atoms right,
                                        bool outcome) {
  std::pair<Atoms, Atoms> classes;
  const std::vector<Sample> seconds = samplesOf(right);
  for (const Sample a : samplesOf(left)) {
    for (const Sample b : seconds) {
      if (holds(comparison, a.value, b.value) != outcome) continue;
      classes.first |= classOf(a);
      classes.second |= classOf(b);
    }
  }
  return classes;
}

}  // namespace interpretar::pl::types
