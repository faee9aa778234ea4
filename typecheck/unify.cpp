#include "typecheck/unify.hpp"

#include <algorithm>

#include "support/stack_guard.hpp"

namespace interpretar::types {
namespace {

struct Unifier {
  Store& store;
  const std::function<void(Type*, Type*)>& onBind;

  Unification unify(Type* left, Type* right) {
    checkStack();
    left = store.find(left);
    right = store.find(right);
    if (left == right) return Unification::Done;
    if (left->variable() != nullptr && right->variable() != nullptr) return merge(left, right);
    if (left->variable() != nullptr) return bind(left, right);
    if (right->variable() != nullptr) return bind(right, left);

    if (!right->is(boost::variant2::get<Constructed>(left->form).head)) return Unification::Clash;
    for (std::size_t i = 0; i < left->parts().size(); ++i) {
      const Unification outcome = unify(left->parts()[i], right->parts()[i]);
      if (outcome != Unification::Done) return outcome;
    }
    // If another path reaches these two, they will be one node.
    store.link(right, left);
    return Unification::Done;
  }

  // Of two variables, an equality variable is kept, and otherwise the earlier one.
  Unification merge(Type* left, Type* right) {
    const Variable a = *left->variable();
    const Variable b = *right->variable();
    const bool leftStays = a.isEquality != b.isEquality ? a.isEquality : a.number < b.number;
    return leftStays ? bind(right, left) : bind(left, right);
  }

  Unification bind(Type* variable, Type* value) {
    if (variable->variable()->isEquality && !value->parts().empty()) {
      return Unification::NotComparable;
    }
    store.startPass();
    if (occurs(variable, value)) return Unification::Circular;
    if (onBind) onBind(variable, value);
    store.link(variable, value);
    return Unification::Done;
  }

  // The occurs check. Code that can see `variable` will soon see the variables of `type` too. So
  // this also lowers their levels to its level, and makes them at least as old as it is.
  bool occurs(Type* variable, Type* type) {
    checkStack();
    type = store.find(type);
    if (type == variable) return true;
    const bool isSettled = type->level <= variable->level && type->birth < variable->birth;
    if (isSettled || !store.visit(type)) return false;
    if (type->variable() != nullptr) {
      type->level = std::min(type->level, variable->level);
      // Make it older than necessary, so that the next check of this type, for an older variable,
      // can skip it.
      if (type->birth > variable->birth) type->birth = 0;
      return false;
    }
    for (Type* part : type->parts()) {
      if (occurs(variable, part)) return true;
    }
    store.updateBounds(type);
    return false;
  }
};

}  // namespace

Unification unify(Store& store, Type* left, Type* right,
                  const std::function<void(Type*, Type*)>& onBind) {
  store.checkpoint();
  const Unification outcome = Unifier{store, onBind}.unify(left, right);
  if (outcome != Unification::Done) store.undo();
  return outcome;
}

}  // namespace interpretar::types
