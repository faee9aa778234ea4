#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <bit>

#include "eval/racket/number_text.hpp"
#include "eval/runtime/fixnum_ops.hpp"
#include "tests/harness/choose.hpp"
#include "tests/harness/in_process.hpp"
#include "tests/harness/programs.hpp"

namespace interpretar::racket {
namespace {

using namespace number;
using test::choose;
namespace integer = rt::integer;

// Mostly just around the sizes at which the representation changes.
Value anyInteger() {
  constexpr std::array kBits{0, 1, 31, 32, 60, 61, 62, 63, 64, 128};
  const Value n = add(integer::shift(kOne, Value::small(kBits[choose(kBits.size())])),
                      Value::small(choose(5) - 2));
  return choose(2) == 0 ? n : negate(n);
}

Value anyFraction() {
  const Value bottom = choose(2) == 0 ? kOne : anyInteger();
  return divide(anyInteger(), bottom == kZero ? kOne : bottom);
}

Value anyExact() { return choose(3) == 0 ? complex(anyFraction(), anyFraction()) : anyFraction(); }

// Equal numbers must also be stored alike.
bool same(Value a, Value b) {
  return areSame(a, b) && a.isSmall() == b.isSmall() && toString(a) == toString(b);
}

RC_GTEST_PROP(Tower, ExactNumbersAreAField, ()) {
  const Value a = anyExact();
  const Value b = anyExact();
  const Value c = anyExact();
  RC_ASSERT(same(add(a, b), add(b, a)));
  RC_ASSERT(same(multiply(multiply(a, b), c), multiply(a, multiply(b, c))));
  RC_ASSERT(same(multiply(a, add(b, c)), add(multiply(a, b), multiply(a, c))));
  RC_ASSERT(same(subtract(add(a, b), b), a));
  RC_ASSERT(subtract(a, a) == kZero);
  if (b != kZero) RC_ASSERT(same(divide(multiply(a, b), b), a));
}

RC_GTEST_PROP(Tower, IntegerDivisionLeavesTheRightRest, ()) {
  const Value a = anyInteger();
  const Value b = anyInteger();
  RC_PRE(b != kZero);
  RC_ASSERT(same(add(multiply(integer::floorDivide(a, b), b), integer::modulo(a, b)), a));
  RC_ASSERT(same(add(multiply(integer::quotient(a, b), b), integer::remainder(a, b)), a));
  RC_ASSERT(same(integer::floorDivide(a, b), round(divide(a, b), Rounding::Floor)));
}

template <class Way>
void checkFixnumOp(Value a, Value b, Value (*general)(Value, Value)) {
  if (std::int64_t word = 0; Way::apply(a, b, word))
    RC_ASSERT(Value::fromBits(word) == general(a, b));
}

RC_GTEST_PROP(Tower, FixnumOpsAgreeWithTheGeneralOnes, ()) {
  const Value a = anyInteger();
  const Value b = anyInteger();
  RC_PRE(rt::areSmall(a, b));
  checkFixnumOp<rt::Sum>(a, b, integer::add);
  checkFixnumOp<rt::Difference>(a, b, integer::subtract);
  checkFixnumOp<rt::Product>(a, b, integer::multiply);
  checkFixnumOp<rt::Quotient>(a, b, integer::floorDivide);
  RC_ASSERT(rt::IsLess::holdsOf(a, b) == (integer::compare(a, b) < 0));
}

RC_GTEST_PROP(Tower, NumbersReadBack, ()) {
  const Value exact = anyExact();
  RC_ASSERT(same(*parse(toString(exact)), exact));
  const auto bits = *rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()) >> (choose(2) * 12);
  const Value inexact = real(std::bit_cast<double>(bits));
  RC_ASSERT(areSame(*parse(toString(inexact)), inexact));
  if (std::isfinite(toDouble(inexact))) RC_ASSERT(areEqual(toInexact(toExact(inexact)), inexact));
}

void checkReadsBack(const std::string& language, const std::string& program) {
  const test::Outcome printed = test::runInProcess(language, program);
  RC_LOG() << program << '\n' << printed.out << printed.err;
  RC_ASSERT(printed.status == 0);
  RC_ASSERT(test::runInProcess(language, printed.out).out == printed.out);
  if (language == "melon") return;
  RC_ASSERT(test::runInProcess(language, "(equal? " + program + ' ' + printed.out + ')').out ==
            "#t\n");
}

RC_GTEST_PROP(Printing, DataReadBack, ()) {
  checkReadsBack(
      "pl", test::derive("'D",
                         {{'D',
                           {"a", "X", "X", "(D D D)", "(D . D)", "()", "#(D D)", "#&D ", "'D", ",D",
                            ", @a", "(quote D D)"}},
                          {'X',
                           {"-1/2", "1e21", "#t", R"("a\n\"é\u0")", "#\\space", "#\\(", "#\\λ",
                            "#\\u1 ", "|a b|", "||", "|1|", "a\\|b", "|.|", "|#a|", "1+"}}},
                         5));
  checkReadsBack("fr", test::derive("T",
                                    {{'T',
                                      {"(zz -1)", "(.. T T)", "(list T D)", "(cons \"x\" (~ T))",
                                       "(vars \"x\" T D)", "(inv T)"}},
                                     {'D', {"\"s\"", "T", "'(1 \"a\")", "null", "(cons 1 2)"}}},
                                    4));
  checkReadsBack("melon",
                 test::derive("V", {{'V', {"1", "(-2)", "true", "[]", "(V::V)", "[V, V]"}}}, 5));
}

RC_GTEST_PROP(Flang, TheLexicalModelsAgreeOnNumbers, ()) {
  const std::string program = test::courseOf("flang")->generator().anyProgram(choose);
  const test::Outcome env = test::runInProcess("flang", program);
  RC_PRE(env.status == 0 && !env.out.starts_with('{'));
  RC_LOG() << program;
  RC_ASSERT(test::runInProcess("flang", program, {"--model=subst"}).out == env.out);
  RC_ASSERT(test::runInProcess("flang", program, {"--model=lazy"}).out == env.out);
}

}  // namespace
}  // namespace interpretar::racket
