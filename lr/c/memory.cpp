#include "lr/c/memory.hpp"

#include <utility>

#include "support/stack_guard.hpp"

namespace interpretar::lr::c {
namespace {

using boost::variant2::get_if;

// After a write beyond this, the array is unknown.
constexpr long kMostKnownCells = 1 << 16;

Value valueIfKnown(std::optional<long> number) { return number ? Value(*number) : Value(); }

// How a value compares with 0.
std::optional<long> signOf(const Value& value) {
  const NotZero* it = get_if<NotZero>(&value);
  return it != nullptr                 ? it->sign
         : pointerIn(value) != nullptr ? std::optional(1L)
                                       : numberIn(value);
}

}  // namespace

std::optional<long> numberIn(const Value& value) {
  const long* number = get_if<long>(&value);
  return number != nullptr ? std::optional(*number) : std::nullopt;
}

const Pointer* pointerIn(const Value& value) { return get_if<Pointer>(&value); }

std::optional<bool> truthOf(const Value& value) {
  const std::optional<long> sign = signOf(value);
  return sign ? std::optional(*sign != 0) : std::nullopt;
}

Pointer pointTo(Object object) { return {std::make_shared<Object>(std::move(object))}; }

Pointer newString(std::string_view text) {
  Object it{std::ssize(text) + 1, {}, 0L};
  it.cells.reserve(text.size());
  for (const char byte : text) it.cells.emplace_back(*convertInteger(byte, kChar));
  return pointTo(std::move(it));
}

Value load(const Value& pointer) {
  const Pointer* it = pointerIn(pointer);
  if (it == nullptr || it->cell < 0 || it->cell >= it->object->size) return {};
  return it->cell < std::ssize(it->object->cells) ? it->object->cells[it->cell] : it->object->rest;
}

std::optional<std::string> stringAt(const Value& value) {
  if (pointerIn(value) == nullptr) return std::nullopt;
  std::string text;
  for (Value at = value;; ++get_if<Pointer>(&at)->cell) {
    const std::optional<long> byte = numberIn(load(at));
    if (!byte || byte == 0) return byte ? std::optional(text) : std::nullopt;
    text += static_cast<char>(*byte);
  }
}

void Memory::store(const Value& pointer, const Value& value) {
  const Pointer* place = pointerIn(pointer);
  if (numberIn(pointer)) throw UndefinedBehaviour();
  if (place == nullptr) return escape(value);
  Object& object = *place->object;
  if (place->cell < 0 || place->cell >= object.size || object.isConstant)
    throw UndefinedBehaviour();
  if (place->cell >= kMostKnownCells) escape(pointer);
  if (object.hasEscaped) return escape(value);
  if (place->cell >= std::ssize(object.cells)) object.cells.resize(place->cell + 1, object.rest);
  changes_.push_back({*place, std::exchange(object.cells[place->cell], value), value});
}

void Memory::erase(const Value& pointer, bool escapes) {
  const Pointer* place = pointerIn(pointer);
  if (place == nullptr || place->object->hasEscaped) return;
  checkStack();
  Object& object = *place->object;
  if (!escapes && object.cells.empty() && object.rest == Value()) return;
  const auto old = std::make_shared<Object>(object);
  changes_.push_back({.place = *place, .allOld = old, .escapes = escapes});
  object.hasEscaped = escapes || object.isConstant;
  if (!object.isConstant) {
    object.cells.clear();
    object.rest = Unknown();
  }
  for (const Value& cell : old->cells) escape(cell);
}

void Memory::doubt(const Change& change) {
  if (change.allOld) return erase(change.place, change.escapes);
  escape(change.old);
  escape(change.stored);
  store(change.place, {});
}

void Memory::undo() {
  for (; !changes_.empty(); changes_.pop_back()) {
    Change& it = changes_.back();
    if (it.allOld) {
      *it.place.object = *it.allOld;
    } else if (!it.place.object->hasEscaped) {
      it.place.object->cells[it.place.cell] = it.old;
    }
  }
}

void Memory::restoreStatics() {
  for (std::size_t i = changes_.size(); i-- > 0;) {
    const Change it = changes_[i];
    Object& object = *it.place.object;
    if (!object.isStatic) continue;
    if (!it.allOld) store(it.place, it.old);
    if (it.allOld)
      changes_.push_back(
          {it.place, {}, {}, std::make_shared<Object>(std::exchange(object, *it.allOld))});
  }
}

Value Memory::convert(const Value& value, const Type& from, const Type& to) {
  const std::optional<long> number = numberIn(value);
  const std::optional<bool> truth = truthOf(value);
  if (to.bits == kBool.bits) return truth ? Value(*truth ? 1L : 0L) : Value();
  if (to.is(Type::Kind::Integer) && number) return valueIfKnown(convertInteger(*number, to));
  if (to.is(Type::Kind::Integer) && areAlike(from, to)) return value;
  if (to.is(Type::Kind::Pointer) && from.points() && areAlike(*from.element, *to.element))
    return value;
  escape(value);
  if (!to.is(Type::Kind::Pointer) || !truth) return {};
  return !*truth ? Value(0L) : from.points() ? Value(NotZero()) : Value();
}

Value Memory::operate(std::string_view sign, const Value& left, const Type& leftType,
                      const Value& right, const Type& rightType) {
  const std::optional<long> a = numberIn(left);
  const std::optional<long> b = numberIn(right);
  const Pointer* p = pointerIn(left);
  const Pointer* q = pointerIn(right);
  if (a && b && !leftType.points()) return valueIfKnown(compute(sign, *a, *b, leftType));
  if (p != nullptr && q != nullptr) {
    if (p->object != q->object) return {};
    const Value result = valueIfKnown(compute(sign, p->cell, q->cell, kLong));
    return sign == "-" ? operate("/", result, kLong, leftType.element->cells, kLong) : result;
  }
  if (isComparison(sign)) {
    const bool isAgainstZero = (a == 0 && signOf(right)) || (b == 0 && signOf(left));
    return isAgainstZero ? valueIfKnown(compute(sign, *signOf(left), *signOf(right), kLong))
                         : Value();
  }
  if (p != nullptr && b && rightType.is(Type::Kind::Integer)) {
    const auto cells = compute("*", *b, leftType.element->cells, kLong);
    if (const auto cell = cells ? compute(sign, p->cell, *cells, kLong) : std::nullopt)
      return Pointer{p->object, *cell};
  }
  // A stream only reads what << gives it.
  for (const Value* operand : {&left, &right}) escape(sign == "<<" ? Value() : *operand);
  return {};
}

}  // namespace interpretar::lr::c
