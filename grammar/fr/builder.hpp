#pragma once

#include <vector>

#include "ast/fr.hpp"
#include "grammar/sexpr/datum_builder.hpp"
#include "grammar/tree_builder.hpp"

namespace interpretar::fr {

// What the grammar's actions call.
class Builder : public TreeBuilder<Expr, Expr>, public sexpr::DatumBuilder {
 public:
  Builder(Arena& nodes, Edition edition)
      : TreeBuilder(nodes), DatumBuilder(nodes), edition_(edition) {}

  // A construction, or the expansion of a macro.
  const Expr* term(Span span, Name word, const std::vector<const Expr*>& fields);

  // An argument that was left out is null.
  const Expr* call(Span span, Procedure procedure, Name word, std::vector<const Expr*> arguments) {
    std::erase(arguments, nullptr);
    return make<Call>(span, procedure, word, arena.keep(arguments));
  }

  const Expr* check(Span span, Assertion assertion, Name word,
                    const std::vector<const Expr*>& operands, const Expr* message) {
    return make<Check>(span, assertion, word.symbol, arena.keep(operands), message);
  }

  template <class Form>
  const Expr* group(Span span, const Expr* name, const std::vector<const Expr*>& body) {
    return make<Form>(span, name, arena.keep(body));
  }

 private:
  Edition edition_;
};

}  // namespace interpretar::fr
