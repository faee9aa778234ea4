#pragma once

#include <array>
#include <cstddef>
#include <utility>
#include <variant>

#include "support/stack_guard.hpp"

namespace interpretar {
namespace detail {

// A class that is one word is returned as the bare word, because GCC turns a tail call into a jump
// only if its result is not a class.
template <class Result>
concept IsWord = requires(Result result) {
  Result::fromBits(result.bits());
};

template <class Visitor, class Variant, class Indices, class... Extra>
struct JumpTable;

template <class Visitor, class Variant, std::size_t... Index, class... Extra>
struct JumpTable<Visitor, Variant, std::index_sequence<Index...>, Extra...> {
  using Result = decltype(std::declval<Visitor&>()(std::get<0>(std::declval<const Variant&>()),
                                                   std::declval<Extra>()...));

  template <std::size_t Chosen>
  static Result visitCase(Visitor& visitor, const Variant& variant, Extra... extra) {
    return visitor(formAt<Chosen>(variant), extra...);
  }

  template <std::size_t Chosen>
  [[gnu::flatten]] static std::uintptr_t visitCaseForWord(Visitor& visitor, const Variant& variant,
                                                          Extra... extra) {
    return visitor(formAt<Chosen>(variant), extra...).bits();
  }

  template <std::size_t Chosen>
  static const auto& formAt(const Variant& variant) {
    if (variant.index() != Chosen) __builtin_unreachable();
    return std::get<Chosen>(variant);
  }

  [[gnu::always_inline]] static Result jump(Visitor& visitor, const Variant& variant,
                                            Extra... extra) {
    if (variant.index() >= sizeof...(Index)) __builtin_unreachable();
    if constexpr (IsWord<Result>) {
      return Result::fromBits(kWordCases<Result>[variant.index()](visitor, variant, extra...));
    } else {
      return kCases<Result>[variant.index()](visitor, variant, extra...);
    }
  }

  template <class T>
  static constexpr std::array<T (*)(Visitor&, const Variant&, Extra...), sizeof...(Index)> kCases{
      &visitCase<Index>...};
  template <class T>
  static constexpr std::array<std::uintptr_t (*)(Visitor&, const Variant&, Extra...),
                              sizeof...(Index)>
      kWordCases{&visitCaseForWord<Index>...};
};

}  // namespace detail

// Like std::visit, but it is always one indexed jump to a separate function for each case. So a
// case does not pay for another's registers or stack, and a case that ends in another dispatch
// compiles to a jump.
template <class Visitor, class... Forms, class... Extra>
[[gnu::always_inline]] inline auto dispatch(Visitor& visitor, const std::variant<Forms...>& variant,
                                            Extra... extra) {
  using Table = detail::JumpTable<Visitor, std::variant<Forms...>,
                                  std::index_sequence_for<Forms...>, Extra...>;
  return Table::jump(visitor, variant, extra...);
}

// One step of a recursive pass over an AST: calls visitor(form, span, extra...).
template <class Visitor, class Node, class... Extra>
auto visitNode(Visitor& visitor, const Node* node, Extra... extra) {
  checkStack();
  return onRoomyStack([&]() __attribute__((always_inline)) {
    return dispatch(visitor, node->form, node->span, extra...);
  });
}

// A visitor made of lambdas.
template <class... Lambdas>
struct Overloaded : Lambdas... {
  using Lambdas::operator()...;
};
template <class... Lambdas>
Overloaded(Lambdas...) -> Overloaded<Lambdas...>;

// The node's form if it is a Form, or null.
template <class Form, class Node>
const Form* formOf(const Node* node) {
  return std::holds_alternative<Form>(node->form) ? &std::get<Form>(node->form) : nullptr;
}

}  // namespace interpretar
