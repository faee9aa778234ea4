#include "lr/c/memory.hpp"

#include <climits>
#include <utility>

namespace interpretar::lr::c {
namespace {

// A write beyond this leaves the array unknown.
constexpr long kMostCells = 1 << 16;

// Unsigned arithmetic wraps, where signed would be undefined.
Value compute(std::string_view sign, long left, long right) {
  const auto a = static_cast<unsigned long>(left);
  const auto b = static_cast<unsigned long>(right);
  if (sign == "+") return static_cast<long>(a + b);
  if (sign == "-") return static_cast<long>(a - b);
  if (sign == "*") return static_cast<long>(a * b);
  if (sign == "&") return static_cast<long>(a & b);
  if (sign == "|") return static_cast<long>(a | b);
  if (sign == "^") return static_cast<long>(a ^ b);
  if (sign == "<<" && b < 64) return static_cast<long>(a << b);
  if (sign == ">>" && b < 64) return left >> b;
  if (sign == "/" && right != 0 && left != LONG_MIN) return left / right;
  if (sign == "%" && right != 0 && left != LONG_MIN) return left % right;
  if (sign == "==") return fromTruth(left == right);
  if (sign == "!=") return fromTruth(left != right);
  if (sign == "<") return fromTruth(left < right);
  if (sign == "<=") return fromTruth(left <= right);
  if (sign == ">") return fromTruth(left > right);
  if (sign == ">=") return fromTruth(left >= right);
  return {};
}

}  // namespace

std::optional<long> numberIn(const Value& value) {
  const long* number = boost::variant2::get_if<long>(&value);
  return number != nullptr ? std::optional(*number) : std::nullopt;
}

const Pointer* pointerIn(const Value& value) { return boost::variant2::get_if<Pointer>(&value); }

std::optional<bool> truthOf(const Value& value) {
  if (pointerIn(value) != nullptr) return true;
  const std::optional<long> number = numberIn(value);
  return number ? std::optional(*number != 0) : std::nullopt;
}

Value fromTruth(bool truth) { return truth ? 1L : 0L; }

Pointer pointTo(Cells cells) { return {std::make_shared<Cells>(std::move(cells))}; }

Pointer newString(std::string_view text) {
  Cells cells{{}, 0L, Holding::SignedByte};
  for (const char byte : text) cells.values.push_back(converted(long{byte}, cells.holding));
  return pointTo(std::move(cells));
}

std::optional<std::string> stringAt(const Value& value) {
  const Pointer* start = pointerIn(value);
  if (start == nullptr || start->index < 0) return std::nullopt;
  const Cells& cells = *start->cells;
  std::string text;
  for (auto i = static_cast<std::size_t>(start->index); i < cells.values.size(); ++i) {
    const std::optional<long> byte = numberIn(cells.values[i]);
    if (!byte || byte == 0) return byte ? std::optional(text) : std::nullopt;
    text += static_cast<char>(*byte);
  }
  return numberIn(cells.rest) == 0 ? std::optional(text) : std::nullopt;
}

Value load(const Value& pointer) {
  const Pointer* it = pointerIn(pointer);
  if (it == nullptr || it->index < 0) return {};
  const Cells& cells = *it->cells;
  return it->index < std::ssize(cells.values) ? cells.values[it->index] : cells.rest;
}

Value converted(const Value& value, Holding holding) {
  const std::optional<long> number = numberIn(value);
  switch (holding) {
    case Holding::Anything: return value;
    case Holding::SignedByte: return number ? Value(asSignedChar(*number)) : Value();
    case Holding::UnsignedByte: return number ? Value(*number & 0xFF) : Value();
    case Holding::Nothing: return {};
  }
  __builtin_unreachable();
}

Value operate(std::string_view sign, const Value& left, const Value& right) {
  const auto a = numberIn(left);
  const auto b = numberIn(right);
  const Pointer* p = pointerIn(left);
  const Pointer* q = pointerIn(right);
  if (a && b) return compute(sign, *a, *b);
  if (p != nullptr && q != nullptr)
    return p->cells == q->cells ? compute(sign, p->index, q->index) : Value();
  if (p != nullptr && b && (sign == "+" || sign == "-"))
    return Pointer{p->cells, *numberIn(compute(sign, p->index, *b))};
  const bool isAgainstNull = (p != nullptr && b == 0) || (q != nullptr && a == 0);
  return isAgainstNull && (sign == "==" || sign == "!=") ? fromTruth(sign == "!=") : Value();
}

void Memory::store(const Value& pointer, const Value& value) {
  const Pointer* place = pointerIn(pointer);
  if (place == nullptr) return;
  if (place->index < 0 || place->index >= kMostCells) return forget(pointer);
  Cells& cells = *place->cells;
  while (place->index >= std::ssize(cells.values)) cells.values.push_back(cells.rest);
  changes_.push_back(
      {*place, std::exchange(cells.values[place->index], converted(value, cells.holding))});
}

void Memory::forget(const Value& pointer) {
  const Pointer* place = pointerIn(pointer);
  if (place == nullptr) return;
  changes_.push_back({*place, {}, std::make_shared<Cells>(std::move(*place->cells))});
  place->cells->values.clear();
  place->cells->rest = Unknown();
}

void Memory::undo() {
  for (; !changes_.empty(); changes_.pop_back()) {
    Change& it = changes_.back();
    if (it.allOld) {
      *it.place.cells = std::move(*it.allOld);
    } else {
      it.place.cells->values[it.place.index] = std::move(it.old);
    }
  }
}

}  // namespace interpretar::lr::c
