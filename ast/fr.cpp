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

Signature signatureOf(Construct construct) {
  switch (construct) {
    case Construct::True: return {"true", ""};
    case Construct::False: return {"false", ""};
    case Construct::Empty: return {"empty", ""};
    case Construct::Zz: return {"zz", "integer"};
    case Construct::Qq: return {"qq", "numerator denominator"};
    case Construct::Cc: return {"cc", "real imaginary"};
    case Construct::Pair: return {"..", "first rest"};
    case Construct::IfThenElse: return {"if-then-else", "condition then else"};
    case Construct::IsZz: return {"is-zz?", "e"};
    case Construct::IsQq: return {"is-qq?", "e"};
    case Construct::IsCc: return {"is-cc?", "e"};
    case Construct::IsBool: return {"is-bool?", "e"};
    case Construct::IsSeq: return {"is-seq?", "e"};
    case Construct::IsProperSeq: return {"is-proper-seq?", "e"};
    case Construct::IsEmpty: return {"is-empty?", "e"};
    case Construct::Add: return {"add", "e1 e2"};
    case Construct::Mul: return {"mul", "e1 e2"};
    case Construct::Leq: return {"leq?", "e1 e2"};
    case Construct::Rounding: return {"rounding", "e"};
    case Construct::Equal: return {"=?", "e1 e2"};
    case Construct::Left: return {"left", "e"};
    case Construct::Right: return {"right", "e"};
    case Construct::Opposite: return {"~", "e"};
    case Construct::All: return {"all?", "sequence"};
    case Construct::Any: return {"any?", "sequence"};
    case Construct::Vars: return {"vars", "names values body"};
    case Construct::ValueOf: return {"valof", "name"};
    case Construct::Fun: return {"fun", "name parameters body"};
    case Construct::Proc: return {"proc", "name body"};
    case Construct::Closure: return {"closure", "environment fun"};
    case Construct::Call: return {"call", "function arguments"};
    case Construct::Ref: return {"ref", "e"};
    case Construct::Deref: return {"deref", "cell"};
    case Construct::Assign: return {"assign", "cell e"};
    case Construct::AndThen: return {"and-then", "e1 e2"};
    case Construct::RecFuns: return {"rec-funs", "funs body"};
  }
  return {};
}

void outline(const Expr& program, Outline& outline) { Describer(outline).add(&program); }

}  // namespace interpretar::fr
