#include "eval/melon/fast/clauses.hpp"

#include <algorithm>

#include "eval/melon/errors.hpp"
#include "support/visit.hpp"

namespace interpretar::melon {
namespace {

bool takesAnything(const Pattern* pattern) {
  return formOf<Variable>(pattern) != nullptr || formOf<Wildcard>(pattern) != nullptr;
}

// Follows the function's own tests, until one needs an argument that is not there yet.
bool someClauseAccepts(rt::Value* frame, std::size_t count) {
  const rt::Code* next = rt::functionOf(frame[0]).body;
  const auto follow = [&](const auto* match) {
    if (match == nullptr || match->parameter >= count) return false;
    next = match->choose(frame);
    return true;
  };
  while (true) {
    const auto* node = static_cast<const code::Node*>(next);
    if (follow(formOf<code::Match<code::IsPair>>(node)) ||
        follow(formOf<code::Match<code::IsConstant>>(node)) ||
        follow(formOf<code::Match<code::IsBigInteger>>(node))) {
      continue;
    }
    const auto* checkpoint = formOf<rt::Checkpoint>(node);
    if (checkpoint == nullptr) return formOf<code::NoClause>(node) == nullptr;
    next = checkpoint->inner;
  }
}

}  // namespace

bool mayRefuseEarly(const Fun& fun) {
  return std::ranges::none_of(fun.clauses, [](const Clause& clause) {
    return std::all_of(clause.parameters.begin(), clause.parameters.end() - 1, takesAnything);
  });
}

void requireSomeClause(rt::Value* frame, std::size_t count, const rt::CallSite* last) {
  if (someClauseAccepts(frame, count)) [[likely]]
    return;
  for (; count > 1 && !someClauseAccepts(frame, count - 1); --count, --last) checkStack();
  failNoClause(rt::functionOf(frame[0]).span, {frame + 1, count}, last->span);
}

}  // namespace interpretar::melon
