#include "ast/fr.hpp"

#include "ast/outline.hpp"
#include "ast/sexpr/datum_outline.hpp"

namespace interpretar::fr {
namespace {

struct Describer : Outliner<Describer> {
  using Outliner::Outliner;

  void operator()(const Literal& it, Span at) { node(labelOf(it.datum), at); }
  void operator()(const Reference& it, Span at) { node(it.name.text(), at); }
  void operator()(const Helper& it, Span at) { placeAllAt(at, it.function); }
  void operator()(const Call& it, Span at) { form(it.word.symbol.text(), at, it.arguments); }
  void operator()(const Check& it, Span at) { node(it.word.text(), at, it.operands, it.message); }
  void operator()(const TestCase& it, Span at) { node("test-case", at, it.name, it.body); }
  void operator()(const TestSuite& it, Span at) { node("test-suite", at, it.name, it.body); }
  void operator()(const Define& it, Span at) { node("define", at, it.name, it.value); }
  void operator()(const Skipped& it, Span at) { form(it.word.text(), at, Exprs()); }
  void operator()(const Construction& it, Span at) {
    form(signatureOf(it.construct).word, at, it.fields);
  }
};

}  // namespace

void outline(const Expr& program, Outline& outline) { Describer(outline).add(&program); }

}  // namespace interpretar::fr
