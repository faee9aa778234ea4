#include "lr/c/types.hpp"

#include <climits>
#include <compare>

#include "lr/c/tokens.hpp"

namespace interpretar::lr::c {
namespace {

// A larger object has an unknown type, so that no size can overflow.
constexpr long kMostCells = 1L << 28;

long roundedUp(long bytes, long alignment) {
  return (bytes + alignment - 1) / alignment * alignment;
}

bool compare(std::string_view sign, std::strong_ordering order) {
  return std::is_eq(order)   ? isOneOf(sign, {"==", "<=", ">="})
         : std::is_lt(order) ? isOneOf(sign, {"!=", "<", "<="})
                             : isOneOf(sign, {"!=", ">", ">="});
}

// False if the true result does not fit.
template <class Number>
bool calculate(char sign, Number a, Number b, Number& result) {
  switch (sign) {
    case '+': return !__builtin_add_overflow(a, b, &result);
    case '-': return !__builtin_sub_overflow(a, b, &result);
    case '*': return !__builtin_mul_overflow(a, b, &result);
    case '<': return !__builtin_mul_overflow(a, 1UL << b, &result) && a >= Number{0};
    case '>': result = a >> b; break;
    case '/': result = a / b; break;
    case '%': result = a % b; break;
    case '&': result = a & b; break;
    case '|': result = a | b; break;
    default: result = a ^ b;
  }
  return true;
}

}  // namespace

const Type* pointerTo(const Type* element, Arena& arena) {
  return arena.make<Type>(Type{.kind = Type::Kind::Pointer, .bytes = 8, .element = element});
}

const Type* arrayOf(const Type* element, std::optional<long> length, Arena& arena) {
  if (!length || *length < 1 || *length > kMostCells / element->cells) return &kUnknownType;
  return arena.make<Type>(Type{.kind = Type::Kind::Array,
                               .bytes = *length * element->bytes,
                               .element = element,
                               .cells = *length * element->cells,
                               .alignment = element->alignment});
}

Type aggregateOf(Type::Kind kind, std::vector<Field> fields, Arena& arena) {
  Type it{.kind = kind, .cells = 0, .alignment = 1};
  const bool isUnion = kind == Type::Kind::Union;
  bool hasSize = true;
  for (Field& field : fields) {
    field.firstCell = it.cells;
    it.cells += field.type->cells;
    hasSize = hasSize && field.type->bytes > 0;
    if (hasSize) {
      const long start = isUnion ? 0 : roundedUp(it.bytes, field.type->alignment);
      it.bytes = std::max(it.bytes, start + field.type->bytes);
      it.alignment = std::max(it.alignment, field.type->alignment);
    }
    // The members of a union overlap, which we follow only for those of one cell.
    if (isUnion && !field.type->isScalar()) field.type = &kUnknownType;
  }
  it.bytes = hasSize ? roundedUp(it.bytes, it.alignment) : 0;
  it.fields = arena.keep(fields);
  return fields.empty() || it.cells > kMostCells ? Type() : it;
}

bool areAlike(const Type& a, const Type& b) {
  if (&a == &b) return true;
  return a.kind == b.kind && a.bits == b.bits && a.isSigned == b.isSigned && a.cells == b.cells &&
         (a.element == nullptr || areAlike(*a.element, *b.element)) &&
         std::ranges::equal(a.fields, b.fields, {}, &Field::name, &Field::name);
}

const Type* commonType(const Type* a, const Type* b) {
  const auto rank = [](const Type* it) {
    return it->bits == kEnum.bits ? 2 * kInt.bits + 1 : 2 * it->bits + (it->isSigned ? 0 : 2);
  };
  return std::ranges::max(&kInt, std::ranges::max(a, b, {}, rank), {}, rank);
}

std::optional<long> convertInteger(long number, const Type& type) {
  if (type.bits == kBool.bits) return number != 0 ? 1 : 0;
  if (type.bits == kEnum.bits)
    return number >= 0 && number <= INT_MAX ? std::optional(number) : std::nullopt;
  const int unused = 64 - type.bits;
  const unsigned long high = static_cast<unsigned long>(number) << unused;
  return type.isSigned ? static_cast<long>(high) >> unused : static_cast<long>(high >> unused);
}

bool isComparison(std::string_view sign) {
  return isOneOf(sign, {"==", "!=", "<", "<=", ">", ">="});
}

std::optional<long> compute(std::string_view sign, long left, long right, const Type& operands) {
  const bool wraps = !operands.isSigned && operands.bits != kEnum.bits;
  const auto a = static_cast<unsigned long>(left);
  const auto b = static_cast<unsigned long>(right);
  if (isComparison(sign)) return compare(sign, wraps ? a <=> b : left <=> right) ? 1 : 0;
  if (sign.size() == 2 && (right < 0 || right >= operands.bits)) return std::nullopt;
  const bool divides = sign == "/" || sign == "%";
  if (divides && right == 0) return std::nullopt;
  if (divides && !wraps && right == -1 && !compute("-", 0, left, operands)) return std::nullopt;
  if (wraps) {
    unsigned long result = 0;
    calculate(sign[0], a, b, result);
    return convertInteger(static_cast<long>(result), operands);
  }
  long result = 0;
  if (!calculate(sign[0], left, right, result) || convertInteger(result, operands) != result)
    return std::nullopt;
  return result;
}

}  // namespace interpretar::lr::c
