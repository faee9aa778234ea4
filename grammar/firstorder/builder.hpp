#pragma once

#include <vector>

#include "ast/firstorder.hpp"
#include "grammar/tree_builder.hpp"

namespace interpretar::firstorder {

// What the grammar's actions call.
class Builder : public TreeBuilder<Expr, Program> {
 public:
  using TreeBuilder::TreeBuilder;

  const Expr* call(Span span, Name function, const std::vector<const Expr*>& arguments) {
    return make<Call>(span, function, arena_.keep(arguments));
  }

  Definition definition(Span span, Name name, const std::vector<Name>& parameters,
                        const Expr* body);
  void program(Span span, const std::vector<Definition>& definitions, const Expr* body);
  void bare(const Expr* body) {
    result = arena_.make<Program>(Program{body->span, {}, body, true});
  }
};

}  // namespace interpretar::firstorder
