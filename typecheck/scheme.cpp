#include "typecheck/scheme.hpp"

#include "support/stack_guard.hpp"

namespace interpretar::types {
namespace {

Type* copyGeneric(Store& store, Type* type) {
  checkStack();
  type = store.find(type);
  if (type->level != kGeneric) return type;
  if (!store.visit(type)) return type->copy;
  if (const Variable* variable = type->variable()) {
    return type->copy = store.fresh(variable->isEquality);
  }
  Constructed form = boost::variant2::get<Constructed>(type->form);
  for (std::size_t i = 0; i < type->parts().size(); ++i) {
    form.parts[i] = copyGeneric(store, form.parts[i]);
  }
  return type->copy = store.construct(form);
}

}  // namespace

void generalise(Store& store, Type* type) {
  checkStack();
  type = store.find(type);
  // A node that has been visited already passes one of these two tests.
  if (type->level <= store.level || type->level == kGeneric) return;
  if (type->variable() != nullptr) {
    type->level = kGeneric;
    return;
  }
  for (Type* part : type->parts()) generalise(store, part);
  store.updateBounds(type);
}

Type* instantiate(Store& store, Type* scheme) {
  store.startPass();
  return copyGeneric(store, scheme);
}

}  // namespace interpretar::types
