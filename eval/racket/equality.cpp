#include <algorithm>
#include <memory>
#include <set>
#include <utility>

#include "eval/racket/data.hpp"
#include "eval/racket/number.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::racket {
namespace {

class Comparison {
 public:
  explicit Comparison(const Extension& extension) : extension_(extension) {}

  bool equal(Value a, Value b) {
    // The last part is compared by the loop and not by recursion, so that a long list takes no
    // stack.
    while (a != b) {
      checkStack();
      if (!(a.isPair() || a.isObject()) || !(b.isPair() || b.isObject())) return false;
      if (a.is<String>()) return b.is<String>() && charactersOf(a) == charactersOf(b);
      if (isNumber(a)) return areEqv(a, b);
      const auto [left, right] = partsOf(a, b);
      if (left.data() == nullptr || left.size() != right.size()) return false;
      if (left.empty() || wasMetBefore(a, b)) return true;
      for (std::size_t i = 0; i + 1 < left.size(); ++i) {
        if (!equal(left[i], right[i])) return false;
      }
      a = left.back();
      b = right.back();
    }
    return true;
  }

 private:
  // Returns null spans if the two differ regardless of their parts.
  [[gnu::noinline]] std::pair<rt::Values, rt::Values> partsOf(Value a, Value b) const {
    if (a.isPair() && b.isPair()) return {{&a.asPair().head, 2}, {&b.asPair().head, 2}};
    if (a.is<Box>() && b.is<Box>()) return {{&a.as<Box>().contents, 1}, {&b.as<Box>().contents, 1}};
    if (a.is<Vector>() && b.is<Vector>())
      return {rt::itemsOf(a.as<Vector>()), rt::itemsOf(b.as<Vector>())};
    const auto left = extension_.asStruct(a);
    const auto right = extension_.asStruct(b);
    if (!left || !right || left->isCell || right->isCell || left->type != right->type) return {};
    return {left->stored, right->stored};
  }

  // A long comparison may be in a cycle, or may visit shared parts a million times. Two values that
  // were met before count as equal: if they are not, the first meeting will find that out.
  [[gnu::noinline]] bool wasMetBefore(Value a, Value b) {
    constexpr std::size_t kStepsBeforeDoubt = 100'000;
    // It is enough to note a few pairs, because one that keeps coming back is noted in the end.
    constexpr std::size_t kStepsBetweenNotes = 17;
    if (++steps_ <= kStepsBeforeDoubt) return false;
    const std::pair both(a.bits(), b.bits());
    return steps_ % kStepsBetweenNotes == 0 ? !met_.insert(both).second : met_.contains(both);
  }

  const Extension& extension_;
  std::size_t steps_ = 0;
  std::set<std::pair<std::uintptr_t, std::uintptr_t>> met_;
};

}  // namespace

bool areEqv(Value a, Value b) {
  return a == b ||
         (a.isObject() && b.isObject() && isNumber(a) && isNumber(b) && number::areSame(a, b));
}

bool areEqual(Value a, Value b, const Extension& extension) {
  return Comparison(extension).equal(a, b);
}

}  // namespace interpretar::racket
