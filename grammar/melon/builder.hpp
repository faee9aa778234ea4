#pragma once

#include <vector>

#include "ast/melon.hpp"
#include "grammar/tree_builder.hpp"

namespace interpretar::melon {

// What the grammar's actions call.
class Builder : public TreeBuilder<Expr, Program> {
 public:
  using TreeBuilder::TreeBuilder;

  template <class Form, class... Parts>
  const Pattern* pattern(Span span, Parts... parts) {
    return arena_.node<Pattern, Form>(span, parts...);
  }

  // [a, b] is a::b::[], in expressions and in patterns.
  template <class Pair, class Node>
  const Node* list(Span span, const std::vector<const Node*>& items) {
    const Node* rest = arena_.node<Node, Nil>(Span{span.end - 1, span.end});
    for (std::size_t i = items.size(); i-- > 0;) {
      const Span from{i == 0 ? span.begin : items[i]->span.begin, span.end};
      rest = arena_.node<Node, Pair>(from, items[i], rest);
    }
    return rest;
  }

  Clause clause(Span span, const std::vector<const Pattern*>& parameters, const Expr* body) {
    return {span, arena_.keep(parameters), body};
  }

  const Expr* fun(Span span, const std::vector<Clause>& clauses);
  void program(const Expr* expr) { result = arena_.make<Program>(expr, false); }
  void definition(Span span, const Pattern* pattern, const Expr* definition);
};

}  // namespace interpretar::melon
