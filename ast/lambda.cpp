#include "ast/lambda.hpp"

#include "ast/outline.hpp"

namespace interpretar::lambda {
namespace {

struct Describer : Outliner<Describer> {
  using Outliner::Outliner;

  void operator()(const Numeral& it, Span at) { node(it.digits, at); }
  void operator()(const Identifier& it, Span at) { node(it.name.text(), at); }
  void operator()(const Apply& it, Span at) { node("apply", at, it.function, it.argument); }
  void operator()(const Rec& it, Span at) { node("rec", at, it.self, it.body); }
  void operator()(const Let& it, Span at) { node("let", at, it.name, it.definition, it.body); }
  void operator()(const Abstraction& it, Span at) {
    node(it.passing == Passing::Lazy ? "lazy" : "lambda", at, it.parameter, it.body);
  }
};

}  // namespace

void outline(const Program& program, Outline& outline) { Describer(outline).add(program.expr); }

}  // namespace interpretar::lambda
