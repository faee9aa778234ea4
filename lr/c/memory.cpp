#include "lr/c/memory.hpp"

#include <algorithm>
#include <utility>

#include "support/stack_guard.hpp"

namespace interpretar::lr::c {
namespace {

using boost::variant2::get_if;

// After a write this far beyond all earlier ones, the array is unknown.
constexpr long kLargestGap = 1 << 16;
constexpr long kLongestShortString = 256;
constexpr long kMostLongBytesRead = 10'000'000;

Value valueOf(char byte) { return *convertInteger(byte, kChar); }

Value write(const Pointer& place, const Value& value) {
  Object& object = *place.object;
  if (place.cell >= object.nonZeroBegin)
    object.nonZeroEnd = std::min(object.nonZeroEnd, place.cell);
  return std::exchange(object.cells[place.cell], value);
}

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

Pointer newString(Text text) {
  const auto size = text.size() + 1;
  return pointTo({.size = size, .rest = 0L, .unwritten = std::move(text)});
}

Value load(const Value& pointer) {
  const Pointer* it = pointerIn(pointer);
  if (it == nullptr || it->cell < 0 || it->cell >= it->object->size) return {};
  const Object& object = *it->object;
  if (it->cell < object.unwritten.size()) return valueOf(object.unwritten.view()[it->cell]);
  return it->cell < std::ssize(object.cells) ? object.cells[it->cell] : object.rest;
}

std::optional<long> lengthAt(const Value& value) {
  const Pointer* start = pointerIn(value);
  if (start == nullptr || start->cell < 0) return std::nullopt;
  Object& object = *start->object;
  long& end = object.nonZeroEnd;
  if (start->cell < object.nonZeroBegin || start->cell > end)
    object.nonZeroBegin = end = start->cell;
  if (const std::string_view text = object.unwritten.view(); end < std::ssize(text))
    end = static_cast<long>(std::min(text.find('\0', end), text.size()));
  for (;; ++end) {
    const std::optional<long> byte = numberIn(load(Pointer{start->object, end}));
    if (!byte || byte == 0) return byte ? std::optional(end - start->cell) : std::nullopt;
  }
}

std::optional<std::string> stringAt(const Value& value) {
  const std::optional<long> length = lengthAt(value);
  if (!length) return std::nullopt;
  std::string text;
  for (Value at = value; std::ssize(text) < *length; ++get_if<Pointer>(&at)->cell)
    text += static_cast<char>(*numberIn(load(at)));
  return text;
}

bool Memory::affordsToRead(const Value& string) {
  const long length = lengthAt(string).value_or(0);
  if (length <= kLongestShortString) return true;
  if (longBytesRead_ <= kMostLongBytesRead) longBytesRead_ += length;
  return longBytesRead_ <= kMostLongBytesRead;
}

void Memory::store(const Value& pointer, const Value& value) {
  const Pointer* place = pointerIn(pointer);
  if (numberIn(pointer)) throw UndefinedBehaviour();
  if (place == nullptr) return escape(value);
  Object& object = *place->object;
  if (place->cell < 0 || place->cell >= object.size || object.isConstant)
    throw UndefinedBehaviour();
  for (const Text text = std::exchange(object.unwritten, {}); const char byte : text.view())
    object.cells.push_back(valueOf(byte));
  if (place->cell >= std::ssize(object.cells) + kLargestGap) escape(pointer);
  if (object.hasEscaped) return escape(value);
  if (place->cell >= std::ssize(object.cells)) object.cells.resize(place->cell + 1, object.rest);
  changes_.push_back({*place, write(*place, value), value});
}

void Memory::erase(const Value& pointer, bool escapes) {
  const Pointer* place = pointerIn(pointer);
  if (place == nullptr || place->object->hasEscaped) return;
  checkStack();
  Object& object = *place->object;
  if (!escapes && object.cells.empty() && object.unwritten.empty() && object.rest == Value())
    return;
  const auto old = std::make_shared<Object>(object);
  changes_.push_back({.place = *place, .allOld = old, .escapes = escapes});
  object.hasEscaped = escapes || object.isConstant;
  if (!object.isConstant) {
    object.cells.clear();
    object.unwritten = {};
    object.nonZeroEnd = object.nonZeroBegin;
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
      write(it.place, it.old);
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
