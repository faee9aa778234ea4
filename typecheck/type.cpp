#include "typecheck/type.hpp"

#include <algorithm>

#include "support/diagnostic.hpp"

namespace interpretar::types {

bool Type::is(Head head) const {
  const auto* constructed = boost::variant2::get_if<Constructed>(&form);
  return constructed != nullptr && constructed->head == head;
}

std::span<Type* const> Type::parts() const {
  const auto* constructed = boost::variant2::get_if<Constructed>(&form);
  if (constructed == nullptr) return {};
  const std::span<Type* const> all = constructed->parts;
  switch (constructed->head) {
    case Head::Int:
    case Head::Bool: return {};
    case Head::List: return all.first(1);
    case Head::Arrow: return all;
  }
  __builtin_unreachable();
}

Type* Store::add(const Type& type) {
  if (++nodes_ > kMaxNodes) failTooManyNodes();
  return arena_.make<Type>(type);
}

Type* Store::construct(const Constructed& form) {
  Type* type = add({form});
  updateBounds(type);
  return type;
}

Type* Store::fresh(bool isEquality) {
  return add({Variable{nextNumber_++, isEquality}, nullptr, level, static_cast<int>(nodes_) + 1});
}

Type* Store::find(Type* type) {
  Type* root = type;
  while (root->link != nullptr) root = root->link;
  while (type != root && type->link != root) link(std::exchange(type, type->link), root);
  return root;
}

void Store::link(Type* type, Type* target) {
  trail_.emplace_back(type, std::exchange(type->link, target));
}

void Store::undo() {
  for (; !trail_.empty(); trail_.pop_back()) trail_.back().first->link = trail_.back().second;
}

void Store::updateBounds(Type* type) {
  type->level = 0;
  type->birth = -1;
  for (Type* part : type->parts()) {
    type->level = std::max(type->level, find(part)->level);
    type->birth = std::max(type->birth, find(part)->birth);
  }
}

void failTooManyNodes() {
  fail(limitReached(localised("the types need more than 5,000,000 nodes",
                              "los tipos necesitan más de 5.000.000 de nodos")));
}

}  // namespace interpretar::types
