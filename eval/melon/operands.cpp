#include "eval/melon/operands.hpp"

#include "eval/melon/errors.hpp"
#include "eval/runtime/integer.hpp"

namespace interpretar::melon {
namespace {

using rt::Value;

bool isBoolean(Value value) { return value.isBoolean(); }

void requireBoth(const Operands& it, bool (*fits)(Value), std::string_view wanted) {
  if (!fits(it.left)) failWrongType(nameOf(it.op), wanted, it.left, it.site.left);
  if (!fits(it.right)) failWrongType(nameOf(it.op), wanted, it.right, it.site.right);
}

}  // namespace

Value Operands::onIntegers(Arithmetic operation) const {
  requireBoth(*this, rt::isInteger, "dos enteros");
  currentPlace = site.whole;
  return operation(left, right);
}

Value Operands::dividing(Arithmetic operation) const {
  if (rt::isInteger(left) && right == Value::small(0)) failDivisionByZero(site.right);
  return onIntegers(operation);
}

bool Operands::onBooleans(const std::function<bool(bool, bool)>& operation) const {
  requireBoth(*this, isBoolean, "dos booleanos");
  return operation(left == rt::kTrue, right == rt::kTrue);
}

int Operands::order() const {
  requireBoth(*this, rt::isInteger, "dos enteros");
  return rt::integer::compare(left, right);
}

bool Operands::areEqual() const {
  requireBoth(*this, left.isBoolean() ? isBoolean : rt::isInteger, "dos enteros o dos booleanos");
  return left.isBoolean() ? left == right : order() == 0;
}

}  // namespace interpretar::melon
