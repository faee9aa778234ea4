#include "typecheck/pl/type.hpp"

#include <algorithm>
#include <boost/container_hash/hash.hpp>
#include <tuple>

#include "support/diagnostic.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::pl::types {
namespace {

// About a second's work, and a hundred times what a literal of 10,000 items needs.
constexpr std::size_t kMostSteps = 2'000'000;
constexpr std::size_t kMembersInAStep = 32;

bool isOlder(const Type* a, const Type* b) { return a->id < b->id; }

// A union's hash is a sum of these, so that one can be taken out again.
std::size_t hashOfMember(const Type* type) {
  constexpr std::size_t kOdd = 0x9E3779B97F4A7C15;
  const std::size_t spread = (type->id + 1) * kOdd;
  return spread ^ (spread >> 32U);
}

auto keyOf(const Type* it) {
  return std::tuple(it->kind, it->atoms, it->name.id(), it->definition, it->number, it->hasRest,
                    it->isPredicate, it->remembered);
}

}  // namespace

Signature signatureOf(const Type* arrow) {
  const std::size_t result = arrow->parts.size() - (arrow->isPredicate ? 2 : 1);
  return {arrow->parts.first(arrow->hasRest ? result - 1 : result),
          arrow->hasRest ? arrow->parts[result - 1] : nullptr, arrow->parts[result],
          arrow->isPredicate ? arrow->parts.back() : nullptr};
}

bool hasMember(TypeList members, const Type* type) {
  return std::binary_search(members.begin(), members.end(), type, isOlder);
}

Atoms wholeAtomsOf(const Type* unfolded) {
  if (unfolded->kind == Kind::Atoms) return unfolded->atoms;
  if (unfolded->kind == Kind::List) return atom::kNull;
  return unfolded->kind == Kind::Any ? atom::kEvery : unfolded->atomsOfMembers;
}

bool isFunction(const Type* unfolded) {
  const Kind kind = unfolded->kind;
  return kind == Kind::Arrow || kind == Kind::Overloads || kind == Kind::BuiltIn ||
         kind == Kind::All || kind == Kind::AnyFunction;
}

std::size_t Types::ByContents::operator()(const Type* type) const {
  std::size_t hash = boost::hash_value(keyOf(type));
  boost::hash_combine(hash, type->hashOfParts);
  return hash;
}

bool Types::ByContents::operator()(const Type* a, const Type* b) const {
  return keyOf(a) == keyOf(b) && a->parts.size() == b->parts.size() &&
         (a->parts.data() == b->parts.data() || std::ranges::equal(a->parts, b->parts));
}

Types::Types()
    : any(make({Kind::Any})),
      lenient(make({Kind::Lenient})),
      nothing(atoms(0)),
      null(atoms(atom::kNull)),
      falseType(atoms(atom::kFalse)),
      boolean(atoms(atom::kBoolean)),
      voidType(atoms(atom::kVoid)),
      anyList(make(Kind::List, {any})) {}

const Type* Types::make(Type type) {
  type.hashOfParts = type.atomsOfMembers = 0;
  for (const Type* part : type.parts) {
    if (type.kind == Kind::Union) {
      type.hashOfParts += hashOfMember(part);
      type.atomsOfMembers |= wholeAtomsOf(part);
    } else {
      boost::hash_combine(type.hashOfParts, part->id);
    }
  }
  if (const auto found = known_.find(&type); found != known_.end()) return *found;
  type.parts = arena.keep(type.parts);
  type.atomsTouched = type.atoms | wholeAtomsOf(&type);
  for (const Type* member : type.kind == Kind::Union ? type.parts : TypeList())
    type.atomsTouched |= member->atomsTouched;
  type.hasVariables =
      type.kind == Kind::Variable || std::ranges::any_of(type.parts, &Type::hasVariables);
  return add(type);
}

const Type* Types::add(Type type) {
  spend();
  type.id = known_.size();
  return *known_.insert(arena.make<Type>(type)).first;
}

// A long cond takes out one member after another. In their own order, that needs no copy.
const Type* Types::without(const Type* whole, const Type* member) {
  const TypeList all = whole->parts;
  const std::size_t index = std::ranges::lower_bound(all, member, isOlder) - all.begin();
  if (all.size() == 2) return all[1 - index];
  Type rest{.kind = Kind::Union,
            .parts = index == 0 ? all.subspan(1) : all.first(all.size() - 1),
            .hashOfParts = whole->hashOfParts - hashOfMember(member),
            .atomsTouched = whole->atomsTouched,
            .atomsOfMembers = whole->atomsOfMembers};
  std::vector<const Type*> copy;
  if (index > 0 && index + 1 < all.size()) {
    spend(all.size() / kMembersInAStep);
    copy.assign(all.begin(), all.end());
    copy.erase(copy.begin() + static_cast<long>(index));
    rest.parts = copy;
  }
  if (const auto found = known_.find(&rest); found != known_.end()) return *found;
  if (!copy.empty()) rest.parts = arena.keep(copy);
  const Type* added = add(rest);
  return unfolded_[added] = added;
}

const Type* Types::instance(const Definition& definition, TypeList arguments) {
  return make({.kind = definition.source != nullptr ? Kind::Data : Kind::Named,
               .parts = arguments,
               .definition = &definition});
}

const Type* Types::pair(const Type* head, const Type* tail) {
  return head == nothing || tail == nothing ? nothing : make(Kind::Pair, {head, tail});
}

const Type* Types::listOf(const Type* item) {
  return item == nothing ? null : make(Kind::List, {item});
}

const Type* Types::list(TypeList items, const Type* tail) {
  for (std::size_t i = items.size(); i-- > 0;) tail = pair(items[i], tail);
  return tail;
}

const Type* Types::arrow(const Signature& signature, const Remembered* remembered) {
  std::vector<const Type*> parts(signature.parameters.begin(), signature.parameters.end());
  for (const Type* part : {signature.rest, signature.result, signature.predicate}) {
    if (part != nullptr) parts.push_back(part);
  }
  return make({.kind = Kind::Arrow,
               .parts = parts,
               .hasRest = signature.rest != nullptr,
               .isPredicate = signature.predicate != nullptr,
               .remembered = remembered});
}

const Type* Types::unionOf(TypeList members) {
  Atoms set = 0;
  std::vector<const Type*> others;
  for (const Type* const& given : members) {
    for (const Type* member : given->kind == Kind::Union ? given->parts : TypeList(&given, 1)) {
      if (member == any || member == lenient) return member;
      member->kind == Kind::Atoms ? void(set |= member->atoms) : others.push_back(member);
    }
  }
  spend(others.size() / kMembersInAStep);
  std::erase_if(
      others, [&](const Type* it) { return it->kind == Kind::Literal && (it->atoms & ~set) == 0; });
  if (std::ranges::any_of(others, [](const Type* it) { return it->kind == Kind::List; }))
    set &= ~atom::kNull;
  if (set != 0 || others.empty()) others.push_back(atoms(set));
  if (!std::ranges::is_sorted(others, isOlder)) std::ranges::stable_sort(others, isOlder);
  others.erase(std::unique(others.begin(), others.end()), others.end());
  return others.size() == 1 ? others[0] : make({.kind = Kind::Union, .parts = others});
}

const Type* Types::unfold(const Type* type) {
  if (type->kind != Kind::Named && type->kind != Kind::Union) return type;
  // While it is worked out, a type that is a member of itself adds nothing.
  const auto [entry, isNew] = unfolded_.emplace(type, nothing);
  if (!isNew) return entry->second;
  spend();
  std::vector<const Type*> members;
  if (type->kind == Kind::Named) {
    members.push_back(
        unfold(substitute(type->definition->body, type->definition->parameters, type->parts)));
  } else {
    for (const Type* member : type->parts) members.push_back(unfold(member));
  }
  return unfolded_[type] = unionOf(members);
}

TypeList Types::membersOf(const Type* type) {
  type = unfold(type);
  if (type->kind == Kind::Union) return type->parts;
  TypeList& list = alone_[type];
  if (list.empty()) list = arena.keep({type});
  return list;
}

const Type* Types::substitute(const Type* type, TypeList variables, TypeList values) {
  if (!type->hasVariables) return type;
  Replacements done;
  for (std::size_t i = 0; i < variables.size(); ++i) done.emplace(variables[i], values[i]);
  return replace(type, done);
}

const Type* Types::replace(const Type* type, Replacements& done) {
  if (!type->hasVariables) return type;
  if (const auto found = done.find(type); found != done.end()) return found->second;
  if (type->kind == Kind::All && done.contains(type->parts[0])) return type;  // it binds them anew
  spend();
  std::vector<const Type*> parts;
  for (const Type* part : type->parts) parts.push_back(replace(part, done));
  Type copy = *type;
  copy.parts = parts;
  const Type* result = type->kind == Kind::Union  ? unionOf(parts)
                       : type->kind == Kind::List ? listOf(parts[0])
                       : type->kind == Kind::Pair ? pair(parts[0], parts[1])
                                                  : make(copy);
  return type->kind == Kind::Variable ? type : done[type] = result;
}

const Type* Types::fieldOf(const Type* data, std::size_t variant, std::size_t field) {
  return substitute(data->definition->fields[variant][field], data->definition->parameters,
                    data->parts);
}

void Types::spend(std::size_t steps) {
  checkStack();
  spent_ += steps;
  if (spent_ > kMostSteps)
    fail(limitReached("the types here grow too large to check")
             .hint("--no-types runs the file unchecked"));
}

}  // namespace interpretar::pl::types
