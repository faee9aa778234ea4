#pragma once

namespace interpretar::rt {

enum class Comparison { Less, LessEqual, Greater, GreaterEqual, Equal, NotEqual };

template <class T, class U>
constexpr bool holds(Comparison comparison, T left, U right) {
  switch (comparison) {
    case Comparison::Less: return left < right;
    case Comparison::LessEqual: return left <= right;
    case Comparison::Greater: return left > right;
    case Comparison::GreaterEqual: return left >= right;
    case Comparison::Equal: return left == right;
    case Comparison::NotEqual: return left != right;
  }
  __builtin_unreachable();
}

}  // namespace interpretar::rt
