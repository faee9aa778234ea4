// Pager's automaton (1977): a new LR(1) state joins an old one if they are weakly compatible.

#include <algorithm>

#include "lr/constructions/item_sets.hpp"

namespace interpretar::lr {
namespace {

// The kernels of this file are sorted, so two with one core have their items side by side.
bool covers(const Items& large, const Items& small) {
  return std::ranges::equal(large, small, [](const Item& a, const Item& b) {
    return b.lookaheads.is_subset_of(a.lookaheads) && a.lookaheads[kError] == b.lookaheads[kError];
  });
}

// Joining them must not let two items share a lookahead that they share in neither. Menhir also
// keeps apart what would gain an error token, or another token beside the end of the input.
bool areCompatible(const Items& a, const Items& b) {
  for (std::size_t i = 0; i < a.size(); ++i) {
    const TokenSet& ours = a[i].lookaheads;
    const TokenSet& theirs = b[i].lookaheads;
    if (ours[kError] != theirs[kError]) return false;
    if (ours[kEnd] != theirs[kEnd] && (ours[kEnd] ? ours : theirs).count() == 1) return false;
    for (std::size_t j = 0; j < i; ++j) {
      const TokenSet shared = (ours & a[j].lookaheads) | (theirs & b[j].lookaheads);
      if (((ours | theirs) & (a[j].lookaheads | b[j].lookaheads)) != shared) return false;
    }
  }
  return true;
}

class Families {
 public:
  // Makes sure that some state covers the kernel. Returns that state if it is new.
  std::optional<Items> admit(Items kernel) {
    std::set<Items>& family = familyOf(kernel);
    if (std::ranges::any_of(family, [&](const Items& it) { return covers(it, kernel); }))
      return std::nullopt;
    for (auto other = family.begin(); other != family.end();) {
      if (!areCompatible(kernel, *other)) {
        ++other;
        continue;
      }
      for (std::size_t i = 0; i < kernel.size(); ++i)
        kernel[i].lookaheads |= (*other)[i].lookaheads;
      family.erase(other);
      --count_;
      other = family.begin();
    }
    family.insert(kernel);
    checkSize(++count_, 0);
    return kernel;
  }

  const Items& stateFor(Items kernel) {
    return *std::ranges::find_if(familyOf(kernel),
                                 [&](const Items& it) { return covers(it, kernel); });
  }

 private:
  std::set<Items>& familyOf(Items& kernel) {
    kernel = sorted(std::move(kernel));
    Items core;
    for (const Item& item : kernel) core.push_back({item.rule, item.dot});
    return byCore_[core];
  }

  std::map<Items, std::set<Items>> byCore_;
  std::size_t count_ = 0;
};

}  // namespace

Automaton pagerAutomaton(const Grammar& grammar, const Sets& sets) {
  Families families;
  for (std::vector<Items> waiting{*families.admit(lr1Start(grammar))}; !waiting.empty();) {
    const Items items = lr1Closure(waiting.back(), grammar, sets);
    waiting.pop_back();
    for (const int symbol : nextSymbols(items, grammar)) {
      if (auto state = families.admit(advance(items, symbol, grammar)))
        waiting.push_back(std::move(*state));
    }
  }
  const auto identify = [&](const Items& kernel) { return families.stateFor(kernel); };
  const auto closure = [&](const Items& kernel) {
    return lr1Closure(identify(kernel), grammar, sets);
  };
  return collect(lr1Start(grammar), grammar, closure, identify);
}

}  // namespace interpretar::lr
