#include "eval/firstorder/tests.hpp"

#include <cmath>

#include "eval/racket/number_text.hpp"
#include "support/source.hpp"

namespace interpretar::firstorder {
namespace {

namespace number = racket::number;

// Plait's `test` allows a small difference between inexact numbers.
bool areCloseEnough(rt::Value a, rt::Value b) {
  constexpr double kSlack = 0.01;
  if (number::areSame(a, b)) return true;
  return racket::isReal(a) && racket::isReal(b) && !(number::isExact(a) && number::isExact(b)) &&
         std::abs(number::toDouble(number::subtract(a, b))) < kSlack;
}

// Returns why the test failed, or an empty string if it passed.
std::string decide(const Test& test, const std::function<rt::Value()>& run, Trace* trace) {
  rt::Value actual;
  const auto error = rt::attempt(trace, [&] { actual = run(); });
  if (!test.expected) return error ? "" : " did not signal an error";
  const rt::Value expected = *number::parse(test.expected->text);
  if (!error && areCloseEnough(actual, expected)) return "";
  return formatted(": expected {}, got {}", number::toBriefString(expected),
                   error ? error->headline : number::toBriefString(actual));
}

}  // namespace

void runTest(const Test& test, const std::function<rt::Value()>& run, racket::Score& score,
             rt::Context& context) {
  constexpr std::size_t kWidth = 256;
  const auto record = [&](const std::string& problem) {
    score.record(context.output, test.span, test.subject,
                 problem.empty() ? "" : summarise(test.subject, kWidth) + problem);
  };
  context.output.beginTest(summarise(test.subject), test.span);
  std::string problem;
  try {
    problem = decide(test, run, context.trace);
  } catch (...) {
    record(" reached a limit");
    throw;
  }
  record(problem);
  context.output.endTest();
}

}  // namespace interpretar::firstorder
