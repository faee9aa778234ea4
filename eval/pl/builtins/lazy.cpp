// What pl lazy adds, and the list functions that must not look further than they are asked to.

#include "eval/pl/builtins.hpp"
#include "eval/pl/module_instance.hpp"

namespace interpretar::pl {
namespace {

using racket::makePair;

// Delays the rest of a built-in's work: the same call, on the rest of the lists.
Value later(const Arguments& a, rt::Values arguments) {
  return delayCall(Value(&a.callee()), arguments);
}

Value pairOrNull(const Arguments& a, Value list) {
  list = force(list);
  if (!list.isPair() && list != rt::kNil) a.violate("list?", list);
  return list;
}

// Returns the heads of the lists from argument `first` on, and replaces each list by its tail.
// Returns nothing at their end.
std::optional<rt::LocalVector<>> takeHeads(const Arguments& a, rt::LocalVector<>& arguments,
                                           std::size_t first) {
  rt::LocalVector<> heads;
  for (Value& list : std::span(arguments).subspan(first)) {
    list = pairOrNull(a, list);
    if (list == rt::kNil) continue;
    heads.push_back(list.asPair().head);
    list = list.asPair().tail;
  }
  if (heads.empty()) return std::nullopt;
  if (heads.size() != a.size() - first) a.refuse("all lists must have same size");
  return heads;
}

Value mapLazily(const Arguments& a) {
  rt::LocalVector<> rest(a);
  const auto heads = takeHeads(a, rest, 1);
  return heads ? makePair(delayCall(a[0], *heads), later(a, rest)) : rt::kNil;
}

Value foldRightLazily(const Arguments& a) {
  rt::LocalVector<> rest(a);
  auto heads = takeHeads(a, rest, 2);
  if (!heads) return force(a[1]);
  heads->push_back(later(a, rest));
  return tailCall(a[0], *heads);
}

Value filterLazily(const Arguments& a) {
  // The argument is the only reference to the list, and it moves along the list.
  for (Value& list = a[1]; (list = pairOrNull(a, list)).isPair(); list = list.asPair().tail) {
    const auto [head, tail] = list.asPair();
    if (call(a[0], {head}) != rt::kFalse) return makePair(head, later(a, std::array{a[0], tail}));
  }
  return rt::kNil;
}

Value appendLazily(const Arguments& a) {
  for (std::size_t i = 0; i + 1 < a.size(); ++i) {
    const Value list = pairOrNull(a, a[i]);
    if (list == rt::kNil) continue;
    rt::LocalVector<> rest(a.subspan(i));
    rest[0] = list.asPair().tail;
    return makePair(list.asPair().head, later(a, rest));
  }
  return a.empty() ? rt::kNil : force(a.back());
}

Value take(const Arguments& a) {
  Value count = force(a[0]);
  if (Arguments(a.callee(), {&count, 1}).natural(0) == 0) return rt::kNil;
  const Value list = pairOrNull(a, a[1]);
  if (list == rt::kNil) a.refuse("index too large for input list");
  return makePair(
      list.asPair().head,
      later(a, std::array{rt::integer::subtract(count, racket::kOne), list.asPair().tail}));
}

Value cycle(const Arguments& a) {
  if (a.empty()) return rt::kNil;
  const Value start = rt::create<rt::Thunk>(rt::kUnassigned);
  return start.as<rt::Thunk>().settle(racket::makeList(a, start));
}

Value buildList(const Arguments& a) {
  rt::LocalVector<> elements;
  for (Value i = racket::kZero; elements.size() < a.natural(0);
       i = Value::small(std::ssize(elements))) {
    checkStack();
    elements.push_back(delayCall(a[1], {&i, 1}));
  }
  return racket::makeList(elements);
}

Value itself(const Arguments& a) { return a[0]; }

constexpr auto kLazyTable = std::to_array<Primitive>({
    {"map", 2, kMany, mapLazily, Needs::Nothing},
    {"foldr", 3, kMany, foldRightLazily, Needs::Nothing},
    {"filter", 2, 2, walking<filterLazily>, Needs::Nothing},
    {"append", 0, kMany, appendLazily, Needs::Nothing},
    {"take", 2, 2, take, Needs::Nothing},
    {"cycle", 0, kMany, cycle, Needs::Nothing},
    {"build-list", 2, 2, buildList},
    {"!", 1, 1, itself},
    {"!!", 1, 1, itself, Needs::All},
    {"round", 1, 1,
     [](const Arguments& a) {
       return racket::number::round(a.real(0), racket::number::Rounding::Nearest);
     }},
});

// A set of containers. std::unordered_set is not safe here, because it has a destructor: see
// `call`.
class Seen {
 public:
  // Returns false if it was in the set already.
  bool add(Value container) {
    if (2 * ++count_ > places_.size()) grow();
    Value& place = placeOf(container);
    return std::exchange(place, container) != container;
  }

 private:
  static constexpr Value kFree = Value::fromBits(0);

  Value& placeOf(Value container) const {
    constexpr std::uintptr_t kScramble = 0x9E3779B97F4A7C15;
    for (std::size_t i = container.bits() * kScramble >> 32U;; ++i) {
      Value& place = places_[i % places_.size()];
      if (place == container || place == kFree) return place;
    }
  }

  void grow() {
    rt::LocalVector<> old;
    old.swap(places_);
    places_.resize(4 * count_);
    for (const Value container : old) placeOf(container) = container;
  }

  rt::LocalVector<> places_;
  std::size_t count_ = 0;
};

std::span<Value> partsOf(Value value) {
  if (value.isPair()) return {&value.asPair().head, 2};
  if (value.is<racket::Box>()) return {&value.as<racket::Box>().contents, 1};
  return value.is<racket::Vector>() ? rt::itemsOf(value.as<racket::Vector>()) : std::span<Value>();
}

}  // namespace

Value forceAll(Value value) {
  if (!currentModule.isLazy()) return value;
  value = force(value);
  Seen seen;
  // Each entry is a container, and the index of its next part.
  struct Pending {
    Value container;
    std::size_t index;
  };
  rt::LocalVector<Pending> pending;
  for (pending.push_back({value, 0}); !pending.empty();) {
    checkStack();
    const auto [container, index] = pending.back();
    const std::span<Value> parts = partsOf(container);
    if (++pending.back().index >= parts.size()) pending.pop_back();
    if (parts.empty()) continue;
    const Value part = parts[index] = force(parts[index]);
    if (!partsOf(part).empty() && seen.add(part)) pending.push_back({part, 0});
  }
  return value;
}

Primitives lazyPrimitives() { return kLazyTable; }

}  // namespace interpretar::pl
