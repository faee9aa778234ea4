#include <algorithm>
#include <utility>

#include "lr/transformations/rule_list.hpp"

namespace interpretar::lr {

// A → α β | α γ becomes A → α A' and A' → β | γ, where α is as long as it can be.
RuleList leftFactored(RuleList rules) {
  for (std::size_t i = 0; i < rules.order.size(); ++i) {
    const int left = rules.order[i];
    for (std::vector<Symbols> rest = std::exchange(rules.alternatives[left], {}); !rest.empty();) {
      Symbols prefix = rest[0];
      const auto startsAlike = [&](const Symbols& it) {
        return prefix.empty() ? it.empty() : !it.empty() && it[0] == prefix[0];
      };
      std::vector<Symbols> group;
      std::ranges::copy_if(rest, std::back_inserter(group), startsAlike);
      std::erase_if(rest, startsAlike);
      for (const Symbols& it : group)
        prefix.erase(std::ranges::mismatch(prefix, it).in1, prefix.end());
      if (group.size() > 1) {
        const int tail = rules.addPrimed(left);
        for (const Symbols& it : group)
          rules.add(tail, {it.begin() + std::ssize(prefix), it.end()});
        prefix.push_back(tail);
      }
      rules.add(left, std::move(prefix));
    }
  }
  return rules;
}

}  // namespace interpretar::lr
