#include "eval/pl/values.hpp"

#include <algorithm>

#include "eval/pl/arguments.hpp"

namespace interpretar::pl {
namespace {

std::optional<racket::Struct> asStruct(Value value) {
  if (!value.is<Instance>()) return std::nullopt;
  const Instance& instance = value.as<Instance>();
  return racket::Struct{instance.variant->name.symbol.text(), rt::itemsOf(instance),
                        rt::kUnassigned, instance.variant};
}

std::string showOpaque(Value value) {
  if (!isProcedure(value)) return "#<promise>";
  const std::string_view name = nameOfProcedure(value);
  return name.empty() ? "#<procedure>" : formatted("#<procedure:{}>", name);
}

constexpr racket::Extension kExtension{asStruct, showOpaque, true};

Value construct(const Arguments& fields) {
  auto* instance = rt::createWithItems<Instance>(fields.size(), fields.callee().variant);
  std::copy(fields.begin(), fields.end(), rt::itemsOf(*instance).begin());
  return Value(instance);
}

}  // namespace

Value makePrimitive(const Primitive& model, rt::Values kept) {
  auto* made = new (rt::allocate(sizeof(Primitive) + kept.size_bytes())) Primitive(model);
  made->size = kept.size();
  std::copy(kept.begin(), kept.end(), rt::itemsOf(*made).begin());
  return Value(made);
}

Value constructorOf(const Variant& variant) {
  const auto count = static_cast<std::uint32_t>(variant.fieldTypes.size());
  Primitive model(variant.name.symbol.text(), count, count, construct);
  model.variant = &variant;
  return makePrimitive(model);
}

Value predicateOf(const DataType& type) {
  Primitive model(type.predicate.text(), 1, 1, [](const Arguments& a) {
    return Value::boolean(isOfType(a[0], a.callee().variant->type));
  });
  model.variant = type.variants.data();
  return makePrimitive(model);
}

bool isConstructor(Value value) {
  return value.is<Primitive>() && value.as<Primitive>().code == construct;
}

std::string_view nameOfProcedure(Value procedure) {
  return procedure.is<Primitive>() ? procedure.as<Primitive>().name
                                   : rt::functionOf(procedure).name.text();
}

bool areEqual(Value a, Value b) { return a == b || racket::areEqual(a, b, kExtension); }
std::string show(Value value, racket::Style style) {
  return racket::show(value, style, kExtension);
}
std::string showInTrace(Value value, bool hidesMutable) {
  return racket::showInTrace(value, kExtension, hidesMutable);
}
std::string showBriefly(Value value, std::size_t width, racket::Style style) {
  return racket::showBriefly(value, width, kExtension, style);
}

}  // namespace interpretar::pl
