#include "eval/melon/fast/clauses.hpp"

#include <alloca.h>

#include "eval/melon/printer.hpp"
#include "support/source.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::melon {
namespace {

// How many of the first `count` arguments in `frame` match before one does not.
std::size_t countMatching(code::Tests tests, rt::Value* frame, std::size_t count) {
  for (const code::Test& test : tests) {
    if (test.parameter >= count) break;
    if (!visit([&](const auto& check) { return check.passes(frame); }, test.form)) {
      return test.parameter;
    }
  }
  return count;
}

}  // namespace

bool someClauseAccepts(const code::Function& function, rt::Values firstArguments) {
  checkStack(function.frameSize * sizeof(rt::Value));
  auto* frame = static_cast<rt::Value*>(alloca(function.frameSize * sizeof(rt::Value)));
  std::copy(firstArguments.begin(), firstArguments.end(), frame + 1);
  return std::any_of(function.tests.begin(), function.tests.end(), [&](code::Tests tests) {
    return countMatching(tests, frame, firstArguments.size()) == firstArguments.size();
  });
}

void traceClause(Trace& trace, rt::Value* frame, std::size_t index) {
  const auto& function = static_cast<const code::Function&>(rt::functionOf(frame[0]));
  const Clause& clause = function.clauses[index];
  std::string arguments;
  for (std::size_t i = 1; i <= function.arity && arguments.size() < 2 * kTraceWidth; ++i) {
    arguments += ' ' + showOperand(frame[i]);
  }
  trace.step(formatted("apply {}{}", showClosure(frame[0], index), arguments), clause.span);

  const std::size_t matching = countMatching(function.tests[index], frame, function.arity);
  for (std::size_t i = 0; i <= matching && i < function.arity; ++i) {
    const Span pattern = clause.parameters[i]->span;
    trace.step(formatted("match {} {} = {}", showOperand(frame[i + 1]),
                         bracketed(summarise(pattern)), i < matching ? "True" : "False"),
               pattern);
  }
}

}  // namespace interpretar::melon
