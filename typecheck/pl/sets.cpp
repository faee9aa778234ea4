#include "typecheck/pl/sets.hpp"

#include <algorithm>

namespace interpretar::pl::types {
namespace {

bool isAtomic(const Type* type) { return type->kind == Kind::Atoms || type->kind == Kind::Literal; }

// Known without a look at each member, which a long cond would take at every test.
bool unionLacks(const Type* whole, const Type* type) {
  if (whole->kind != Kind::Union || whole->hasVariables || !isAtomic(type)) return false;
  if (type->kind == Kind::Atoms) return (whole->atomsTouched & type->atoms) == 0;
  return (whole->atomsOfMembers & type->atoms) == 0 && !hasMember(whole->parts, type);
}

// Going through this many members of a union counts as a step.
constexpr std::size_t kMembersTriedInAStep = 4;

}  // namespace

const Type* Sets::intersect(const Type* a, const Type* b) {
  if (subtyping_.fits(a, b) && types_.unfold(b) != types_.lenient) return a;
  if (subtyping_.fits(b, a)) return types_.unfold(b) == types_.lenient && a != types_.any ? a : b;
  if (unionLacks(types_.unfold(a), types_.unfold(b))) return types_.nothing;
  // If this intersection is met again inside itself, it counts as the first type.
  const auto [known, isNew] = intersections_.emplace(TypePair(a, b), a);
  if (!isNew) return known->second;
  types_.spend(types_.membersOf(a).size() * types_.membersOf(b).size() / kMembersTriedInAStep);
  std::vector<const Type*> members;
  for (const Type* first : types_.membersOf(a)) {
    if (subtyping_.fits(first, b)) {
      members.push_back(first);
      continue;
    }
    for (const Type* second : types_.membersOf(b))
      members.push_back(intersectMembers(first, second));
  }
  return intersections_[{a, b}] = types_.unionOf(members);
}

const Type* Sets::intersectMembers(const Type* a, const Type* b) {
  if (subtyping_.fits(b, a)) return b;
  if (subtyping_.fits(a, b)) return a;
  if (a->kind == Kind::Variable) return types_.make(Kind::Both, {a, b});
  if (a->kind == Kind::Both) {
    const Type* known = intersect(a->parts[1], b);
    return known == types_.nothing ? known : types_.make(Kind::Both, {a->parts[0], known});
  }
  if (b->kind == Kind::Variable || b->kind == Kind::Both) return a;
  if (isAtomic(a) || isAtomic(b))
    return types_.atoms(subtyping_.atomsIn(a) & subtyping_.atomsIn(b));
  if (a->kind == Kind::List && b->kind == Kind::List)
    return types_.listOf(intersect(a->parts[0], b->parts[0]));
  if (isListOrPair(a) && isListOrPair(b)) {
    const Type* head = intersect(a->parts[0], b->parts[0]);
    return head == types_.nothing
               ? head
               : types_.pair(head, intersect(partOf(a, Part::Tail), partOf(b, Part::Tail)));
  }
  if (a->definition != b->definition) return types_.nothing;
  if (b->kind == Kind::Variant) {
    if (a->kind == Kind::Variant) return a->number == b->number ? a : types_.nothing;
    return types_.make({.kind = Kind::Variant,
                        .parts = a->parts,
                        .definition = a->definition,
                        .number = b->number});
  }
  const bool areAlike =
      a->kind == b->kind || a->definition != nullptr || (isFunction(a) && isFunction(b));
  return areAlike ? a : types_.nothing;
}

const Type* Sets::subtract(const Type* from, const Type* taken) {
  if (types_.unfold(from) == types_.lenient || types_.unfold(taken) == types_.lenient) return from;
  const Type* whole = types_.unfold(from);
  const Type* one = types_.unfold(taken);
  if (unionLacks(whole, one)) return from;
  if (whole->kind == Kind::Union && !whole->hasVariables && one->kind == Kind::Literal &&
      hasMember(whole->parts, one))
    return types_.without(whole, one);
  types_.spend(types_.membersOf(from).size() / kMembersTriedInAStep);
  const Atoms takenAtoms = subtyping_.atomsIn(taken);
  std::vector<const Type*> left;
  for (const Type* member : types_.membersOf(from)) {
    if (subtyping_.fits(member, taken)) continue;
    if (member->kind == Kind::Atoms) {
      member = types_.atoms(member->atoms & ~takenAtoms);
    } else if (member->kind == Kind::Both) {
      member = types_.make(Kind::Both, {member->parts[0], subtract(member->parts[1], taken)});
    } else if (member->kind == Kind::List) {
      const Type* pair = types_.pair(member->parts[0], member);
      member = (takenAtoms & atom::kNull) != 0 ? pair
               : subtyping_.fits(pair, taken)  ? types_.null
                                               : member;
    }
    left.push_back(member);
  }
  return std::ranges::equal(left, types_.membersOf(from)) ? from : types_.unionOf(left);
}

const Type* Sets::partOf(const Type* type, Part part) {
  std::vector<const Type*> parts;
  for (const Type* member : types_.membersOf(type)) {
    if (member == types_.any || member == types_.lenient) return member;
    if (member->kind == Kind::Both) parts.push_back(partOf(member->parts[1], part));
    if (isListOrPair(member))
      parts.push_back(part == Part::Head           ? member->parts[0]
                      : member->kind == Kind::Pair ? member->parts[1]
                                                   : member);
  }
  return types_.unionOf(parts);
}

const Type* Sets::itemOf(const Type* type) {
  std::vector<const Type*> items;
  std::unordered_set<const Type*> seen;
  for (; seen.insert(type).second; type = partOf(type, Part::Tail)) {
    types_.spend();
    items.push_back(partOf(type, Part::Head));
  }
  return types_.unionOf(items);
}

std::vector<const Type*> Sets::takeKnownItems(const Type*& list) {
  std::vector<const Type*> items;
  for (; types_.unfold(list)->kind == Kind::Pair; list = types_.unfold(list)->parts[1]) {
    types_.spend();
    items.push_back(types_.unfold(list)->parts[0]);
  }
  return items;
}

Atoms Sets::classesOf(const Type* type) {
  Atoms classes = 0;
  for (const Type* member : types_.membersOf(type))
    classes |= member->kind == Kind::Both ? classesOf(member->parts[1]) : member->atoms;
  return classes & atom::kNumber;
}

bool Sets::hasOneValue(const Type* type) {
  using namespace atom;
  type = types_.unfold(type);
  constexpr std::array kSingle{kZero, kOne, kTrue, kFalse, kNull, kVoid, kEof};
  return type->kind == Kind::Literal ||
         (type->kind == Kind::Atoms && std::ranges::count(kSingle, type->atoms) > 0);
}

const Type* Sets::widen(const Type* type) {
  if (type->kind == Kind::Named) return type;
  if (const auto known = widened_.find(type); known != widened_.end()) return known->second;
  types_.spend();
  return widened_[type] = widenMember(type);
}

const Type* Sets::widenMember(const Type* type) {
  using namespace atom;
  if (type == types_.null) return types_.anyList;
  if (isAtomic(type)) {
    const Atoms set = type->atoms;
    const Atoms numbers = (set & kNumber & ~kInteger) != 0 ? kNumber
                          : (set & kInteger) != 0          ? kInteger
                                                           : 0;
    return types_.atoms(set | numbers | ((set & kTrue) != 0 ? kBoolean : 0));
  }
  if (type->kind == Kind::Variant)
    return types_.make({.kind = Kind::Data, .parts = type->parts, .definition = type->definition});
  if (type->kind == Kind::Pair && subtyping_.fits(type, types_.anyList))
    return types_.listOf(widen(itemOf(type)));
  if (type->kind != Kind::Union) return type;
  std::vector<const Type*> members;
  for (const Type* member : type->parts) members.push_back(widen(member));
  return types_.unionOf(members);
}

}  // namespace interpretar::pl::types
