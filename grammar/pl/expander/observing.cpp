// `time` and `trace`. Their built-ins are in eval/pl/builtins/observing.cpp.

#include "grammar/pl/expander/expansion.hpp"

namespace interpretar::pl {
namespace {

const Expr* callBuiltIn(Expansion& x, Span span, std::string_view name,
                        const std::vector<const Expr*>& arguments) {
  return x.make<Apply>(span, x.make<BuiltIn>(span, name), x.arena.keep(arguments));
}

const Expr* referenceTo(Expansion& x, const Variable* variable) {
  return x.make<Reference>(variable->name.span, variable->name.symbol, false, variable);
}

const Expr* letOne(Expansion& x, Span span, Variable* variable, const Expr* value,
                   const Expr* body) {
  return x.make<Let>(span, x.arena.keep(std::vector{variable}), x.arena.keep(std::vector{value}),
                     body);
}

// (when (#%trace 'f) (set! f (let ([old f]) (lambda arguments (#%traced 'f old arguments)))))
const Expr* traceOne(Expansion& x, Name name, const Expr* function) {
  const Span span = name.span;
  const Expr* quoted = x.literal(span, Symbol(name.symbol.text()));
  Variable* old = x.newVariable({name.symbol.renamed(), span});
  Variable* arguments = x.newVariable({Symbol("arguments").renamed(), span});
  const Expr* call =
      callBuiltIn(x, span, "#%traced", {quoted, referenceTo(x, old), referenceTo(x, arguments)});
  const Expr* wrapper = x.make<Lambda>(span, x.arena.keep(std::vector{arguments}), call,
                                       name.symbol, /*hasRest=*/true);
  return x.make<If>(span, callBuiltIn(x, span, "#%trace", {quoted, function}),
                    x.make<Assign>(span, *formOf<Reference>(function), span,
                                   letOne(x, span, old, function, wrapper)),
                    x.make<Void>(span, "trace"));
}

}  // namespace

// (let ([start (#%clocks)]) start (begin0 body (#%print-times start)))
const Expr* expandTime(Expansion& x, const Form& form) {
  const Span span = form.span;
  form.requireParts(1);
  Variable* start = x.newVariable({Symbol("start").renamed(), span});
  const std::vector<const Expr*> steps{
      expandBody(x, form, form.parts),
      x.make<Unchecked>(span, callBuiltIn(x, span, "#%print-times", {referenceTo(x, start)}))};
  // In pl lazy the clock is read only when `start` is needed, so that comes first.
  const std::vector<const Expr*> body{x.make<Unchecked>(span, referenceTo(x, start)),
                                      x.make<Begin0>(span, x.arena.keep(steps))};
  return letOne(x, span, start, x.make<Unchecked>(span, callBuiltIn(x, span, "#%clocks", {})),
                x.make<Body>(span, Variables(), x.arena.keep(body)));
}

const Expr* expandTrace(Expansion& x, const Form& form) {
  if (x.isInTestOrRepl) form.refuse(form.span, "it works only in a file; here, use :trace");
  std::vector<const Expr*> steps;
  for (const Datum* part : form.parts) {
    const Name name = form.name(part);
    if (x.meaningOf(name.symbol) == nullptr) form.refuse(name.span, "this file does not define it");
    const Expr* function = expand(x, part);
    steps.push_back(form.word == "trace"
                        ? traceOne(x, name, function)
                        : callBuiltIn(x, name.span, "#%untrace",
                                      {x.literal(name.span, Symbol(name.symbol.text()))}));
  }
  steps.push_back(x.make<Void>(form.span, form.word));
  return x.make<Unchecked>(form.span, x.make<Body>(form.span, Variables(), x.arena.keep(steps)));
}

}  // namespace interpretar::pl
