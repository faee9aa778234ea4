#include "typecheck/pl/narrowing.hpp"

#include <algorithm>

#include "support/stack_guard.hpp"

namespace interpretar::pl::types {

struct Fact {
  enum class Form : std::uint8_t { Impossible, Is, IsNot, Both, Either };
  Form form;
  Path path = {};
  const Type* type = nullptr;
  const Fact* first = nullptr;
  const Fact* second = nullptr;
  std::size_t size = 1;
};

namespace {

using enum Fact::Form;

// These three limits keep checking linear. Programs that people write stay far below them.
constexpr std::size_t kLargestFact = 1000;
constexpr std::size_t kNewestLookedAt = 48;  // of the open choices, and of a variable's exclusions
constexpr std::size_t kLongestPath = 16;

constexpr Fact kImpossible{Impossible};

}  // namespace

Narrowing::Narrowing(Types& types, Sets& sets)
    : impossible(&kImpossible), types_(types), sets_(sets) {}

const Fact* Narrowing::is(const Result& subject, const Type* type) {
  if (sets_.intersect(subject.type, type) == types_.nothing) return impossible;
  return subject.path ? types_.arena.make<Fact>(Is, *subject.path, type) : nullptr;
}

const Fact* Narrowing::isNot(const Result& subject, const Type* type) {
  if (sets_.subtract(subject.type, type) == types_.nothing) return impossible;
  return subject.path ? types_.arena.make<Fact>(IsNot, *subject.path, type) : nullptr;
}

const Fact* Narrowing::both(const Fact* a, const Fact* b) {
  if (a == impossible || b == nullptr) return a;
  if (b == impossible || a == nullptr) return b;
  if (a->size + b->size <= kLargestFact)
    return types_.arena.make<Fact>(Both, Path{}, nullptr, a, b, a->size + b->size);
  hasForgotten = true;
  return a->size < b->size ? a : b;
}

const Fact* Narrowing::either(const Fact* a, const Fact* b) {
  if (a == nullptr || b == impossible) return a;
  if (b == nullptr || a == impossible) return b;
  if (a->size + b->size <= kLargestFact)
    return types_.arena.make<Fact>(Either, Path{}, nullptr, a, b, a->size + b->size);
  hasForgotten = true;
  return nullptr;
}

Result Narrowing::read(Local& variable) {
  if (variable.isAssigned) return {variable.type};
  if (!variable.value) return {variable.type, nullptr, nullptr, Path{&variable}};
  if (const auto& path = variable.value->path) return {typeAt(*path), nullptr, nullptr, path};
  return {variable.type, variable.value->whenTrue, variable.value->whenFalse, Path{&variable}};
}

Result Narrowing::partOf(const Result& pair, Part part) {
  Result result{sets_.partOf(pair.type, part)};
  if (!pair.path || pair.path->steps.size() == kLongestPath) return result;
  std::vector<Part> steps(pair.path->steps.begin(), pair.path->steps.end());
  steps.push_back(part);
  result.path = {pair.path->root, types_.arena.keep(steps)};
  return result;
}

Result Narrowing::complete(Result result) {
  result.whenTrue = both(isNot(result, types_.falseType), result.whenTrue);
  result.whenFalse = both(is(result, types_.falseType), result.whenFalse);
  return result;
}

const Fact* Narrowing::afterwards(const Result& result) {
  if (!result.mayFail) return nullptr;
  const Result whole = complete(result);
  return either(whole.whenTrue, whole.whenFalse);
}

Result Narrowing::recall(const Remembered& function, std::span<const Result> arguments) {
  const Result& body = function.body;
  const auto parameter =
      std::ranges::find(function.parameters, body.path ? body.path->root : nullptr);
  if (parameter != function.parameters.end() && body.path && body.path->steps.empty())
    return arguments[parameter - function.parameters.begin()];
  return {body.type, recall(body.whenTrue, function, arguments),
          recall(body.whenFalse, function, arguments)};
}

const Fact* Narrowing::recall(const Fact* fact, const Remembered& function,
                              std::span<const Result> arguments) {
  if (fact == nullptr || fact == impossible) return fact;
  if (fact->form == Both || fact->form == Either) {
    const Fact* first = recall(fact->first, function, arguments);
    const Fact* second = recall(fact->second, function, arguments);
    return fact->form == Both ? both(first, second) : either(first, second);
  }
  const auto parameter = std::ranges::find(function.parameters, fact->path.root);
  if (parameter == function.parameters.end()) return nullptr;
  Result subject = arguments[parameter - function.parameters.begin()];
  for (const Part step : fact->path.steps) subject = partOf(subject, step);
  return fact->form == Is ? is(subject, fact->type) : isNot(subject, fact->type);
}

Narrowing::Branch::Branch(Narrowing& narrowing, const Fact* fact)
    : narrowing_(narrowing),
      mark_(narrowing.replaced_.size()),
      isReachable_(fact == nullptr || (narrowing.assume(fact) && narrowing.settleChoices())) {}

bool Narrowing::assume(const Fact* fact) {
  checkStack();
  if (fact == nullptr) return true;
  switch (fact->form) {
    case Impossible: return false;
    case Is:
    case IsNot: return assumeOfPath(*fact);
    case Both: return assume(fact->first) && assume(fact->second);
    case Either: return assumeEither(*fact, true);
  }
  return true;
}

bool Narrowing::assumeOfPath(const Fact& fact) {
  Local& variable = *fact.path.root;
  Change change{&variable, narrowAt(variable.type, fact.path.steps, fact), variable.excluded};
  if (fact.form == Is) {
    const Local::Exclusion* known = variable.excluded;
    for (std::size_t i = 0; known != nullptr && i < kNewestLookedAt; ++i, known = known->earlier)
      change.type = sets_.subtract(change.type, known->type);
  } else if (fact.path.steps.empty() && sets_.intersect(change.type, fact.type) != types_.nothing) {
    change.excluded = types_.arena.make<Local::Exclusion>(fact.type, variable.excluded);
  }
  apply(change);
  return types_.unfold(change.type) != types_.nothing;
}

// If one side cannot hold, the other does. Otherwise a variable that both narrow is one or the
// other.
bool Narrowing::assumeEither(const Fact& fact, bool isNew) {
  const auto first = changesBy(fact.first);
  const auto second = changesBy(fact.second);
  if (!first || !second) {
    if (!first && !second) return false;
    for (const Change& change : first ? *first : *second) {
      if (change.variable != nullptr || isNew) apply(change);
    }
    return true;
  }
  for (const Change& one : *first) {
    const auto other = std::ranges::find(*second, one.variable, &Change::variable);
    if (one.variable == nullptr || other == second->end()) continue;
    const Type* type = types_.either(one.type, other->type);
    const bool isNarrower = sets_.intersect(one.variable->type, type) != one.variable->type;
    if (isNarrower) apply({one.variable, type, one.variable->excluded});
  }
  if (isNew) apply({nullptr, nullptr, nullptr, &fact});
  return true;
}

// Newest first, and again if that has narrowed something.
bool Narrowing::settleChoices() {
  constexpr int kMostRounds = 3;
  for (int round = 0; round < kMostRounds; ++round) {
    const std::size_t before = replaced_.size();
    for (std::size_t i = 1; i <= std::min(choices_.size(), kNewestLookedAt); ++i) {
      if (!assumeEither(*choices_[choices_.size() - i], false)) return false;
    }
    if (replaced_.size() == before) break;
  }
  return true;
}

// What would hold after it, with each variable once; nothing if it cannot hold.
std::optional<Narrowing::Changes> Narrowing::changesBy(const Fact* fact) {
  const std::size_t mark = replaced_.size();
  const bool isPossible = assume(fact);
  Changes changes;
  for (const Change& old : std::span(replaced_).subspan(isPossible ? mark : replaced_.size())) {
    if (old.variable == nullptr) {
      changes.push_back(old);
    } else if (std::ranges::find(changes, old.variable, &Change::variable) == changes.end()) {
      changes.push_back({old.variable, old.variable->type, old.variable->excluded});
    }
  }
  undoTo(mark);
  return isPossible ? std::optional(std::move(changes)) : std::nullopt;
}

void Narrowing::apply(const Change& change) {
  Local* variable = change.variable;
  if (variable == nullptr) {
    choices_.push_back(change.choice);
    replaced_.push_back(change);
  } else if (variable->type != change.type || variable->excluded != change.excluded) {
    replaced_.push_back({variable, std::exchange(variable->type, change.type),
                         std::exchange(variable->excluded, change.excluded)});
  }
}

void Narrowing::undoTo(std::size_t mark) {
  for (; replaced_.size() > mark; replaced_.pop_back()) {
    const Change& old = replaced_.back();
    if (old.variable == nullptr) {
      choices_.pop_back();
    } else {
      old.variable->type = old.type;
      old.variable->excluded = old.excluded;
    }
  }
}

const Type* Narrowing::narrowAt(const Type* type, std::span<const Part> steps, const Fact& fact) {
  if (steps.empty())
    return fact.form == Is ? sets_.intersect(type, fact.type) : sets_.subtract(type, fact.type);
  std::vector<const Type*> members;
  for (const Type* member : types_.membersOf(type)) {
    if (!isListOrPair(member)) {
      members.push_back(member);
      continue;
    }
    std::array parts{sets_.partOf(member, Part::Head), sets_.partOf(member, Part::Tail)};
    const Type*& part = parts[steps.front() == Part::Head ? 0 : 1];
    const Type* before = std::exchange(part, narrowAt(part, steps.subspan(1), fact));
    members.push_back(part == before ? member : types_.pair(parts[0], parts[1]));
    // pl does not conclude from a `first` that the list is non-empty.
    if (member->kind == Kind::List) members.push_back(types_.null);
  }
  const Type* narrowed = types_.unionOf(members);
  return narrowed == types_.unfold(type) ? type : narrowed;
}

const Type* Narrowing::typeAt(Path path) {
  const Type* type = path.root->type;
  for (const Part step : path.steps) type = sets_.partOf(type, step);
  return type;
}

}  // namespace interpretar::pl::types
