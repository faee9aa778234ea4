#pragma once

#include <unordered_map>
#include <vector>

#include "ast/fr.hpp"
#include "grammar/sexpr/datum_builder.hpp"
#include "grammar/tree_builder.hpp"

namespace interpretar::fr {

struct CallOf;

// Some macros expand to a call of a function that is written in FR. Each such function is parsed at
// its first use, and lasts as long as this object.
class MacroFunctions {
 public:
  const Expr* functionOf(const CallOf& macro);

 private:
  Arena arena_;
  std::unordered_map<const CallOf*, const Expr*> functions_;
};

// What the grammar's actions call.
class Builder : public TreeBuilder<Expr, Expr>, public sexpr::DatumBuilder {
 public:
  Builder(Arena& nodes, Edition edition, MacroFunctions& macros)
      : TreeBuilder(nodes), DatumBuilder(nodes), edition_(edition), macros_(macros) {}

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
  MacroFunctions& macros_;
};

}  // namespace interpretar::fr
