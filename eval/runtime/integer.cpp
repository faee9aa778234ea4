#include "eval/runtime/integer.hpp"

#include <gmp.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstring>
#include <numeric>

#include "eval/runtime/fixnum_ops.hpp"
#include "eval/runtime/heap.hpp"
#include "eval/runtime/limits/memory_budget.hpp"
#include "support/diagnostic.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::rt {

struct IntegerScratch {
  // Since GMP 6.2 this allocates nothing, so it may run before GMP has been given our allocator.
  IntegerScratch() noexcept { mpz_init(&number); }
  __mpz_struct number{};
};
IntegerScratch integerScratch;  // NOLINT(*-global-variables): see globals.hpp

}  // namespace interpretar::rt

namespace interpretar::rt::integer {
namespace {

constexpr Value kZero = Value::small(0);

// Any integer as GMP reads it, without a copy.
class View {
 public:
  explicit View(Value n) {
    if (n.isSmall()) {
      limb_ = std::abs(n.asSmall());
      mpz_roinit_n(&number_, &limb_, n.asSmall() < 0 ? -1 : 1);
    } else {
      const auto& big = n.as<BigInteger>();
      const auto size = static_cast<mp_size_t>(big.size);
      mpz_roinit_n(&number_, itemsOf<mp_limb_t>(big).data(), big.flag ? -size : size);
    }
  }
  View(const View&) = delete;
  View& operator=(const View&) = delete;
  ~View() = default;
  mpz_srcptr get() const { return &number_; }

 private:
  mp_limb_t limb_ = 0;
  __mpz_struct number_{};
};

[[noreturn]] void failTooLarge() {
  fail(limitReached(localised("an integer would have more than 2^28 bits",
                              "un entero tendría más de 2^28 bits")));
}

// Call this before an operation whose result has about this many bits.
void prepareFor(double bits) {
  constexpr double kWorthChecking = 1 << 20;
  if (bits > static_cast<double>(kMaxIntegerBits)) failTooLarge();
  // A byte for each bit covers GMP's scratch space.
  if (bits > kWorthChecking) requireRoom(static_cast<std::size_t>(bits));
  checkStack();
}

// Runs `operation` on a scratch number, and gives its result in the smallest form.
template <class Operation>
Value compute(double bits, Operation operation) {
  constexpr std::size_t kLargestScratchKept = 1 << 14;
  __mpz_struct& scratch = integerScratch.number;
  prepareFor(bits);
  operation(&scratch);
  if (mpz_fits_slong_p(&scratch) != 0) {
    const std::int64_t n = mpz_get_si(&scratch);
    if (n >= Value::kMinSmall && n <= Value::kMaxSmall) return Value::small(n);
  }
  const std::size_t limbs = mpz_size(&scratch);
  if (limbs * GMP_NUMB_BITS > kMaxIntegerBits) failTooLarge();
  auto* big = createAtomic<BigInteger, mp_limb_t>(limbs);
  big->flag = mpz_sgn(&scratch) < 0;
  std::copy_n(mpz_limbs_read(&scratch), limbs, itemsOf<mp_limb_t>(*big).data());
  if (limbs > kLargestScratchKept) mpz_realloc2(&scratch, GMP_NUMB_BITS);
  return Value(big);
}

double bitsOf(Value n) { return static_cast<double>(bitLength(n)); }

using GmpBinary = void(mpz_ptr, mpz_srcptr, mpz_srcptr);

Value combine(GmpBinary* operation, Value a, Value b, double bits) {
  return compute(bits, [&](mpz_ptr result) { operation(result, View(a).get(), View(b).get()); });
}

Value combine(GmpBinary* operation, Value a, Value b) {
  return combine(operation, a, b, std::max(bitsOf(a), bitsOf(b)));
}

}  // namespace

Value from(std::int64_t n) {
  if (n >= Value::kMinSmall && n <= Value::kMaxSmall) return Value::small(n);
  return compute(0, [&](mpz_ptr result) { mpz_set_si(result, n); });
}

Value parse(std::string_view digits, int radix) {
  std::int64_t n = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), n, radix).ec == std::errc())
    return from(n);
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
  const std::string text(digits);
  return compute(static_cast<double>(text.size() - 1) * std::log2(radix),
                 [&](mpz_ptr result) { mpz_set_str(result, text.c_str(), radix); });
}

std::string toString(Value n, int radix) {
  prepareFor(bitsOf(n));
  const View view(n);
  std::string text(mpz_sizeinbase(view.get(), radix) + 2, '\0');
  mpz_get_str(text.data(), radix, view.get());
  text.resize(std::strlen(text.c_str()));
  return text;
}

std::string toBriefString(Value n) {
  constexpr std::size_t kLongestShown = 1 << 14;
  if (bitLength(n) <= kLongestShown) return toString(n);
  return localised("<an integer of {} bits>", "<un entero de {} bits>", bitLength(n));
}

int sign(Value n) {
  if (n.isSmall()) return static_cast<int>(std::clamp<std::int64_t>(n.asSmall(), -1, 1));
  return n.as<BigInteger>().flag ? -1 : 1;
}

int compare(Value a, Value b) {
  if (areSmall(a, b)) return a == b ? 0 : a.asSmall() < b.asSmall() ? -1 : 1;
  return std::clamp(mpz_cmp(View(a).get(), View(b).get()), -1, 1);
}

bool isOdd(Value n) { return mpz_tstbit(View(n).get(), 0) != 0; }

std::size_t bitLength(Value n) { return n == kZero ? 0 : mpz_sizeinbase(View(n).get(), 2); }

Value negate(Value n) { return subtract(kZero, n); }

Value add(Value a, Value b) {
  return areSmall(a, b) ? from(a.asSmall() + b.asSmall()) : combine(mpz_add, a, b);
}

Value subtract(Value a, Value b) {
  return areSmall(a, b) ? from(a.asSmall() - b.asSmall()) : combine(mpz_sub, a, b);
}

Value multiply(Value a, Value b) {
  if (std::int64_t word = 0; areSmall(a, b) && Product::apply(a, b, word))
    return Value::fromBits(word);
  return combine(mpz_mul, a, b, bitsOf(a) + bitsOf(b) - 1);
}

Value floorDivide(Value a, Value b) {
  if (!areSmall(a, b)) return combine(mpz_fdiv_q, a, b);
  return from((a.asSmall() - modulo(a, b).asSmall()) / b.asSmall());
}

Value quotient(Value a, Value b) {
  return areSmall(a, b) ? from(a.asSmall() / b.asSmall()) : combine(mpz_tdiv_q, a, b);
}

Value remainder(Value a, Value b) {
  return areSmall(a, b) ? Value::small(a.asSmall() % b.asSmall()) : combine(mpz_tdiv_r, a, b);
}

Value modulo(Value a, Value b) {
  const Value rest = remainder(a, b);
  return sign(rest) * sign(b) < 0 ? add(rest, b) : rest;
}

Value gcd(Value a, Value b) {
  return areSmall(a, b) ? from(std::gcd(a.asSmall(), b.asSmall())) : combine(mpz_gcd, a, b);
}

Value power(Value base, Value exponent) {
  if (exponent == kZero) return Value::small(1);
  if (bitLength(base) <= 1) return isOdd(exponent) ? base : multiply(base, base);
  if (!exponent.isSmall()) failTooLarge();
  long scale = 0;
  const double fraction = std::abs(mpz_get_d_2exp(&scale, View(base).get()));
  const double bitsOfBase = static_cast<double>(scale) + std::log2(fraction);
  return compute(bitsOfBase * static_cast<double>(exponent.asSmall()),
                 [&](mpz_ptr result) { mpz_pow_ui(result, View(base).get(), exponent.asSmall()); });
}

Value squareRoot(Value n) {
  return compute(bitsOf(n), [&](mpz_ptr result) { mpz_sqrt(result, View(n).get()); });
}

Value shift(Value n, Value leftBy) {
  if (n == kZero) return n;
  const std::int64_t by = leftBy.isSmall() ? leftBy.asSmall() : sign(leftBy) * Value::kMaxSmall;
  return compute(bitsOf(n) + static_cast<double>(by), [&](mpz_ptr result) {
    (by < 0 ? mpz_fdiv_q_2exp : mpz_mul_2exp)(result, View(n).get(), std::abs(by));
  });
}

Value bitwiseAnd(Value a, Value b) { return combine(mpz_and, a, b); }
Value bitwiseOr(Value a, Value b) { return combine(mpz_ior, a, b); }
Value bitwiseXor(Value a, Value b) { return combine(mpz_xor, a, b); }

void useMemoryBudget() {
  mp_set_memory_functions(
      [](std::size_t bytes) { return reallocateOrGiveUp(nullptr, bytes); },
      [](void* old, std::size_t, std::size_t bytes) { return reallocateOrGiveUp(old, bytes); },
      [](void* memory, std::size_t) { freeCharged(memory); });
}

}  // namespace interpretar::rt::integer
