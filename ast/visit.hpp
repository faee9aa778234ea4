#pragma once

#include <array>
#include <cstddef>
#include <utility>
#include <variant>

#include "ast/stack_guard.hpp"

namespace interpretar {
namespace detail {

template <class Visitor, class Variant, class Indices, class... Extra>
struct JumpTable;

template <class Visitor, class Variant, std::size_t... Index, class... Extra>
struct JumpTable<Visitor, Variant, std::index_sequence<Index...>, Extra...> {
  using Result = decltype(std::declval<Visitor&>()(std::get<0>(std::declval<const Variant&>()),
                                                   std::declval<Extra>()...));

  template <std::size_t Chosen>
  static Result visitCase(Visitor& visitor, const Variant& variant, Extra... extra) {
    if (variant.index() != Chosen) __builtin_unreachable();
    return visitor(*std::get_if<Chosen>(&variant), extra...);
  }

  static constexpr std::array kCases{&visitCase<Index>...};
};

}  // namespace detail

// Like std::visit, but always one indexed jump to a function of the case's own. So a case pays for
// no other's registers or stack, and one that ends in another dispatch compiles to a jump.
template <class Visitor, class... Forms, class... Extra>
[[gnu::always_inline]] inline auto dispatch(Visitor& visitor, const std::variant<Forms...>& variant,
                                            Extra... extra) {
  using Table = detail::JumpTable<Visitor, std::variant<Forms...>,
                                  std::index_sequence_for<Forms...>, Extra...>;
  if (variant.index() >= sizeof...(Forms)) __builtin_unreachable();
  return Table::kCases[variant.index()](visitor, variant, extra...);
}

// One step of a recursive pass over an AST: calls visitor(form, span, extra...).
template <class Visitor, class Node, class... Extra>
auto visitNode(Visitor& visitor, const Node* node, Extra... extra) {
  checkStack();
  return dispatch(visitor, node->form, node->span, extra...);
}

// The node's form if it is a Form, or null.
template <class Form, class Node>
const Form* formOf(const Node* node) {
  return std::get_if<Form>(&node->form);
}

}  // namespace interpretar
