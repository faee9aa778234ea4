#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace interpretar {

// The binary operators of all the languages. Each language has some, and its own rules for them.
enum class Operator : std::uint8_t {
  Add,
  Subtract,
  Multiply,
  Divide,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Equal,
  NotEqual,
  And,
  Or,
};

constexpr std::array<std::string_view, 12> kOperatorSigns{
    "+", "-", "*", "/", "<", "<=", ">", ">=", "=", "<>", "/\\", "\\/"};

constexpr std::string_view signOf(Operator op) {
  return kOperatorSigns[static_cast<std::size_t>(op)];
}

constexpr bool isArithmetic(Operator op) { return op <= Operator::Divide; }
constexpr bool isLogical(Operator op) { return op >= Operator::And; }
constexpr bool isEquality(Operator op) { return op == Operator::Equal || op == Operator::NotEqual; }

// Whether a comparison holds of two things that C++ can compare.
template <class T, class U>
constexpr bool holds(Operator comparison, T left, U right) {
  switch (comparison) {
    case Operator::Less: return left < right;
    case Operator::LessEqual: return left <= right;
    case Operator::Greater: return left > right;
    case Operator::GreaterEqual: return left >= right;
    case Operator::Equal: return left == right;
    default: return left != right;
  }
}

}  // namespace interpretar
