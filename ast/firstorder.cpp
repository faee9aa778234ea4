#include "ast/firstorder.hpp"

#include "ast/outline.hpp"
#include "ast/sexpr/atom_text.hpp"
#include "ast/writer.hpp"

namespace interpretar::firstorder {
namespace {

struct Describer : Outliner<Describer> {
  using Outliner::Outliner;

  void operator()(const Number& it, Span at) { node(it.text, at); }
  void operator()(const Variable& it, Span at) { node(it.name.text(), at); }
  void operator()(const Binary& it, Span at) { node(nameOf(it.op), at, it.left, it.right); }
  void operator()(const IfZero& it, Span at) { node("ifz", at, it.test, it.then, it.otherwise); }
  void operator()(const Let& it, Span at) { node("let", at, it.name, it.definition, it.body); }
  void operator()(const Call& it, Span at) { node("call", at, it.function, it.arguments); }
  void operator()(const Definition& it) { node("fun", it.span, it.name, it.parameters, it.body); }
  void operator()(const Program& it) {
    it.isBare ? add(it.body) : node("define", it.span, it.definitions, it.body);
  }
};

std::string written(Symbol name) { return sexpr::writeSymbol(abbreviate(name.text(), kCodeWidth)); }

struct SourceWriter : Writer<SourceWriter> {
  void operator()(const Number& it, Span /*at*/) { write(it.text); }
  void operator()(const Variable& it, Span /*at*/) { write(written(it.name)); }

  void operator()(const Binary& it, Span /*at*/) {
    write("{", it.left, " ", nameOf(it.op), " ", it.right, "}");
  }

  void operator()(const IfZero& it, Span /*at*/) {
    write("{ifz ", it.test, " then ", it.then, " else ", it.otherwise, "}");
  }

  void operator()(const Let& it, Span /*at*/) {
    write("{let ", written(it.name.symbol), " be ", it.definition, " in ", it.body, "}");
  }

  void operator()(const Call& it, Span /*at*/) {
    write("{", written(it.function.symbol), " (");
    separated(it.arguments, " ", [&](const Expr* argument) { write(argument); });
    write(")}");
  }
};

}  // namespace

std::string toText(const Expr* expr) {
  SourceWriter writer;
  writer.write(expr);
  return writer.text();
}

void outline(const Program& program, Outline& outline) { Describer(outline).add(program); }

}  // namespace interpretar::firstorder
