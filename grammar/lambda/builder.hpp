#pragma once

#include "ast/lambda.hpp"
#include "grammar/tree_builder.hpp"

namespace interpretar::lambda {

// What the grammar's actions call.
class Builder : public TreeBuilder<Expr, Program> {
 public:
  using TreeBuilder::TreeBuilder;

  // An application's brackets are part of its text.
  const Expr* bracketed(Span span, const Expr* inner) {
    return std::holds_alternative<Apply>(inner->form) ? arena_.make<Expr>(span, inner->form)
                                                      : inner;
  }

  void program(const Expr* expr, Symbol defines = {}) {
    result = arena_.make<Program>(expr, defines);
  }
};

}  // namespace interpretar::lambda
