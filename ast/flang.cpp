#include "ast/flang.hpp"

#include "ast/outline.hpp"

namespace interpretar::flang {
namespace {

struct Describer : Outliner<Describer> {
  using Outliner::Outliner;

  void operator()(const Number& it, Span at) { node(it.text, at); }
  void operator()(const Identifier& it, Span at) { node(it.name.text(), at); }
  void operator()(const Arithmetic& it, Span at) { node(nameOf(it.op), at, it.left, it.right); }
  void operator()(const With& it, Span at) { node("with", at, it.name, it.definition, it.body); }
  void operator()(const Fun& it, Span at) { node("fun", at, it.parameter, it.body); }
  void operator()(const Call& it, Span at) { node("call", at, it.function, it.argument); }
  void operator()(const Cons& it, Span at) { node("cons", at, it.first, it.second); }
  void operator()(const Select& it, Span at) { node(nameOf(it.part), at, it.pair); }
};

struct PartsOf {
  Parts operator()(const Number& /*it*/) const { return {}; }
  Parts operator()(const Identifier& /*it*/) const { return {}; }
  Parts operator()(const Arithmetic& it) const { return {it.left, it.right}; }
  Parts operator()(const With& it) const { return {it.definition, it.body}; }
  Parts operator()(const Fun& it) const { return {it.body}; }
  Parts operator()(const Call& it) const { return {it.function, it.argument}; }
  Parts operator()(const Cons& it) const { return {it.first, it.second}; }
  Parts operator()(const Select& it) const { return {it.pair}; }
};

}  // namespace

Parts partsOf(const Expr* expr) { return std::visit(PartsOf(), expr->form); }

void outline(const Expr& program, Outline& outline) { Describer(outline).add(&program); }

}  // namespace interpretar::flang
