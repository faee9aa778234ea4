#include "eval/fr/rackunit.hpp"

#include <utility>

#include "eval/racket/printer.hpp"
#include "support/source.hpp"

namespace interpretar::fr {

void Rackunit::check(const Check& check, Span span,
                     const std::function<rt::LocalVector<>()>& operands,
                     const std::function<Value()>& message) {
  const auto verify = [&] {
    const auto problem = decide(check.assertion, operands);
    const Value remark = message();
    if (!problem) return;
    std::string headline = formatted("{} failed", check.word.text());
    if (remark != rt::kVoid)
      headline += ": " + racket::show(remark, racket::Style::Display, extension_);
    mismatch_ = problem;
    fail({ErrorKind::Runtime,
          headline,
          span,
          formatted("actual: {}, expected: {}", problem->got, problem->expected),
          {},
          Cause::Raised});
  };
  isInTest_ ? verify() : testCase(summarise(span), span, verify);
}

std::optional<rt::Mismatch> Rackunit::decide(Assertion assertion,
                                             const std::function<rt::LocalVector<>()>& operands) {
  if (assertion == Assertion::Raises || assertion == Assertion::DoesNotRaise) {
    const auto error = rt::attempt(context_.trace, operands);
    if (error.has_value() == (assertion == Assertion::Raises)) return std::nullopt;
    return error ? rt::Mismatch{"no error", formatted("the error \"{}\"", error->headline)}
                 : rt::Mismatch{"an error", "no error"};
  }
  const rt::LocalVector<> values = operands();
  const Value expected =
      values.size() > 1 ? values[1] : Value::boolean(assertion == Assertion::True);
  const bool mustDiffer = assertion == Assertion::NotEqual;
  if (areEqual(values[0], expected) != mustDiffer) return std::nullopt;
  const auto shown = [&](Value value) {
    constexpr std::size_t kWidth = 500;
    return racket::showBriefly(value, kWidth, extension_);
  };
  return rt::Mismatch{(mustDiffer ? "anything but " : "") + shown(expected), shown(values[0])};
}

void Rackunit::testCase(const std::string& name, Span span, const std::function<void()>& body) {
  const bool wasInTest = std::exchange(isInTest_, true);
  context_.output.beginTest(name, span);
  auto problem = rt::attempt(context_.trace, body);
  isInTest_ = wasInTest;
  const bool isFailure = problem && problem->cause == Cause::Raised;
  context_.output.test(
      name, span,
      {!problem, isFailure ? mismatch_ : std::nullopt, problem ? problem->headline : ""});
  context_.output.endTest();
  // rackunit reports a test-case inside another, but counts only the outer one.
  if (!wasInTest) ++(!problem ? tally_.successes : isFailure ? tally_.failures : tally_.errors);
  if (!problem) return;
  problem->headline =
      formatted("{} in {}: {}", isFailure ? "FAILURE" : "ERROR", name, problem->headline);
  if (problem->span.begin < span.begin || problem->span.end > span.end) {
    problem->notes.push_back({"in this test", span});
  }
  context_.output.report(*problem);
}

int Rackunit::runTests(const std::function<void()>& suite) {
  const Tally outer = std::exchange(tally_, {});
  const bool wasInTest = std::exchange(isInTest_, false);
  suite();
  isInTest_ = wasInTest;
  const auto [successes, failures, errors] = std::exchange(tally_, outer);
  context_.output.print(formatted("{} success(es) {} failure(s) {} error(s) {} test(s) run\n",
                                  successes, failures, errors, successes + failures + errors));
  return failures + errors;
}

}  // namespace interpretar::fr
