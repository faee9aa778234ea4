#include "grammar/fr/builder.hpp"

#include <unordered_map>

#include "grammar/fr/read.hpp"
#include "grammar/fr/words.hpp"
#include "support/visit.hpp"

namespace interpretar::fr {
const Expr* MacroFunctions::functionOf(const CallOf& macro) {
  const Expr*& function = functions_[&macro];
  if (function == nullptr) {
    Source source(macro.source);
    Input input(source);
    Parsing parsing{input, arena_};
    sexpr::Forms forms;
    forms.readNext(parsing);
    function = parseForm(parsing, forms, Edition::Of2019, *this);
  }
  return function;
}

const Expr* Builder::term(Span span, Name word, const std::vector<const Expr*>& fields) {
  const TermWord& known = *findTermWord(word.symbol, edition_);
  const auto construct = [&](Construct core, const std::vector<const Expr*>& parts) {
    return make<Construction>(span, core, arena.keep(parts),
                              known.isMacro ? word.symbol : Symbol());
  };
  const Overloaded expand{
      [&](Construct core) { return construct(core, fields); },
      [&](OppositeOf it) {
        return construct(Construct::Opposite, {construct(it.construct, fields)});
      },
      [&](const CallOf& it) {
        return construct(Construct::Call,
                         {make<Helper>(word.span, macros_.functionOf(it)),
                          call(span, Procedure::List, {Symbol("list"), span}, fields)});
      }};
  return visit(expand, known.meaning);
}

}  // namespace interpretar::fr
