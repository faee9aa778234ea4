#include "ast/firstorder.hpp"

#include "ast/outline.hpp"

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

}  // namespace

void outline(const Program& program, Outline& outline) { Describer(outline).add(program); }

}  // namespace interpretar::firstorder
