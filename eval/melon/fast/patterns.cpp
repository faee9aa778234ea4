#include "eval/melon/fast/patterns.hpp"

#include <unordered_set>

#include "support/visit.hpp"

namespace interpretar::melon {
namespace {

using rt::Value;
using Slot = std::uint32_t;

struct Splitter {
  void operator()(const Wildcard& /*it*/, Span /*at*/, Slot /*slot*/) {}
  void operator()(const Nil& /*it*/, Span /*at*/, Slot slot) { require(slot, rt::kNil); }

  void operator()(const Boolean& it, Span /*at*/, Slot slot) {
    require(slot, Value::boolean(it.value));
  }

  void operator()(const Integer& it, Span /*at*/, Slot slot) {
    const Value value = space.keep(rt::integer::parse(it.digits));
    if (value.isSmall()) return require(slot, value);
    tests.push_back({parameter, code::IsBigInteger{slot, value}});
  }

  void operator()(const Variable& it, Span /*at*/, Slot slot) {
    if (declared.insert(it.name).second) scopes.declare(it.name, slot);
  }

  void operator()(const ConsPattern& it, Span /*at*/, Slot slot) {
    const Slot head = scopes.newSlot();
    pending.insert(pending.end(), {{it.tail, scopes.newSlot()}, {it.head, head}});
    tests.push_back({parameter, code::IsPair{slot, head}});
  }

  void require(Slot slot, Value constant) {
    tests.push_back({parameter, code::IsConstant{slot, constant}});
  }

  std::uint32_t parameter;
  rt::Scopes& scopes;
  rt::Workspace& space;
  std::vector<code::Test>& tests;
  std::vector<std::pair<const Pattern*, Slot>> pending;
  std::unordered_set<Symbol> declared = {};
};

}  // namespace

void takeApart(const Pattern* pattern, std::uint32_t slot, std::uint32_t parameter,
               rt::Scopes& scopes, rt::Workspace& space, std::vector<code::Test>& tests) {
  Splitter splitter{parameter, scopes, space, tests, {{pattern, slot}}};
  while (!splitter.pending.empty()) {
    const auto [next, itsSlot] = splitter.pending.back();
    splitter.pending.pop_back();
    visitNode(splitter, next, itsSlot);
  }
}

}  // namespace interpretar::melon
