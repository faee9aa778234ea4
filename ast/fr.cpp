#include "ast/fr.hpp"

#include "ast/outline.hpp"
#include "ast/sexpr/datum_outline.hpp"

namespace interpretar::fr {
namespace {

struct Describer : Outliner<Describer> {
  Describer(Outline& outline, Edition itsEdition) : Outliner(outline), edition(itsEdition) {}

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
    form(signatureOf(it.construct, edition).word, at, it.fields);
  }

  Edition edition;
};

struct Spelling {
  std::string_view in2019;
  std::string_view in2021;
  std::string_view fields;
};

Spelling inBoth(std::string_view word, std::string_view fields) { return {word, word, fields}; }

Spelling spellingOf(Construct construct) {
  switch (construct) {
    case Construct::True: return inBoth("true", "");
    case Construct::False: return inBoth("false", "");
    case Construct::Empty: return inBoth("empty", "");
    case Construct::Zz: return {"zz", "int", "integer"};
    case Construct::Qq: return {"qq", "", "numerator denominator"};
    case Construct::Cc: return {"cc", "", "real imaginary"};
    case Construct::Pair: return inBoth("..", "first rest");
    case Construct::IfThenElse: return inBoth("if-then-else", "condition then else");
    case Construct::IsZz: return {"is-zz?", "?int", "e"};
    case Construct::IsQq: return {"is-qq?", "", "e"};
    case Construct::IsCc: return {"is-cc?", "", "e"};
    case Construct::IsBool: return {"is-bool?", "?bool", "e"};
    case Construct::IsSeq: return {"is-seq?", "", "e"};
    case Construct::IsProperSeq: return {"is-proper-seq?", "?seq", "e"};
    case Construct::IsEmpty: return {"is-empty?", "?empty", "e"};
    case Construct::Add: return inBoth("add", "e1 e2");
    case Construct::Mul: return inBoth("mul", "e1 e2");
    case Construct::Leq: return {"leq?", "?leq", "e1 e2"};
    case Construct::Rounding: return {"rounding", "", "e"};
    case Construct::Equal: return {"=?", "?=", "e1 e2"};
    case Construct::Left: return {"left", "head", "e"};
    case Construct::Right: return {"right", "tail", "e"};
    case Construct::Opposite: return inBoth("~", "e");
    case Construct::All: return {"all?", "?all", "sequence"};
    case Construct::Any: return {"any?", "?any", "sequence"};
    case Construct::Vars: return inBoth("vars", "names values body");
    case Construct::ValueOf: return inBoth("valof", "name");
    case Construct::Fun: return inBoth("fun", "name parameters body");
    case Construct::Proc: return inBoth("proc", "name body");
    case Construct::Closure: return inBoth("closure", "environment fun");
    case Construct::Call: return inBoth("call", "function arguments");
    case Construct::Ref: return inBoth("ref", "e");
    case Construct::Deref: return inBoth("deref", "cell");
    case Construct::Assign: return inBoth("assign", "cell e");
    case Construct::AndThen: return inBoth("and-then", "e1 e2");
    case Construct::RecFuns: return inBoth("rec-funs", "funs body");
    case Construct::Exception: return {"", "exception", "text"};
    case Construct::Trigger: return {"", "trigger", "exception"};
    case Construct::Triggered: return {"", "triggered", "exception"};
    case Construct::Handle: return {"", "handle", "exception body fallback"};
    case Construct::IsException: return {"", "?exception", "e"};
    case Construct::IsPair: return {"", "?..", "e"};
  }
  return {};
}

}  // namespace

Signature signatureOf(Construct construct, Edition edition) {
  const Spelling spelling = spellingOf(construct);
  return {edition == Edition::Of2019 ? spelling.in2019 : spelling.in2021, spelling.fields};
}

std::string_view nameOf(Construct construct) {
  const Spelling spelling = spellingOf(construct);
  return spelling.in2019.empty() ? spelling.in2021 : spelling.in2019;
}

void outline(const Program& program, Outline& outline) {
  Describer(outline, program.edition).add(program.form);
}

}  // namespace interpretar::fr
