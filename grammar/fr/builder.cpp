#include "grammar/fr/builder.hpp"

#include <unordered_map>

#include "grammar/fr/read.hpp"
#include "grammar/fr/words.hpp"
#include "support/visit.hpp"

namespace interpretar::fr {
namespace {

// It is parsed at its first use.
const Expr* functionOf(const CallOf& macro) {
  static Arena arena;
  static std::unordered_map<const CallOf*, const Expr*> functions;
  const Expr*& function = functions[&macro];
  if (function == nullptr) {
    Source source(macro.source);
    Input input(source);
    Parsing parsing{input, arena};
    EditionFinder edition(Edition::Of2019);
    function = read(parsing, edition).form;
  }
  return function;
}

}  // namespace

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
                         {make<Helper>(word.span, functionOf(it)),
                          call(span, Procedure::List, {Symbol("list"), span}, fields)});
      }};
  return visit(expand, known.meaning);
}

}  // namespace interpretar::fr
