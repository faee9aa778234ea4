#include "eval/melon/fast/clauses.hpp"

#include <alloca.h>
#include <algorithm>

#include "support/visit.hpp"

namespace interpretar::melon {
namespace {

bool takesAnything(const Pattern* pattern) {
  return formOf<Variable>(pattern) != nullptr || formOf<Wildcard>(pattern) != nullptr;
}

bool takesAnyPair(const Pattern* pattern) {
  const auto* pair = formOf<ConsPattern>(pattern);
  return pair != nullptr && takesAnything(pair->head) && takesAnything(pair->tail);
}

bool accepts(code::Tests tests, rt::Value* frame, std::size_t count) {
  return std::ranges::all_of(tests, [&](const code::Test& test) {
    return test.parameter >= count ||
           visit([&](const auto& check) { return check.passes(frame); }, test.form);
  });
}

}  // namespace

void surveyClauses(code::Function& function, std::span<const Clause> clauses, Arena& arena) {
  std::span<const Pattern* const> widest;
  for (const Clause& clause : clauses) {
    const auto early = clause.parameters.first(function.arity - 1);
    if (std::ranges::all_of(early, takesAnything)) return;
    const auto end = std::ranges::find_if(early, [](const Pattern* pattern) {
      return !takesAnything(pattern) && !takesAnyPair(pattern);
    });
    if (end - early.begin() > std::ssize(widest)) widest = {early.begin(), end};
  }
  const std::span<bool> needsPair = arena.makeArray<bool>(widest.size());
  std::ranges::transform(widest, needsPair.begin(), takesAnyPair);
  function.needsPair = needsPair;
  function.looksAtEachArgument = true;
}

bool someClauseAccepts(const code::Function& function, rt::Values firstArguments) {
  checkStack(function.frameSize * sizeof(rt::Value));
  auto* frame = static_cast<rt::Value*>(alloca(function.frameSize * sizeof(rt::Value)));
  std::copy(firstArguments.begin(), firstArguments.end(), frame + 1);
  return std::ranges::any_of(function.tests, [&](code::Tests tests) {
    return accepts(tests, frame, firstArguments.size());
  });
}

}  // namespace interpretar::melon
