#include "eval/pl/module.hpp"

#include "eval/pl/evaluator.hpp"
#include "eval/pl/module_instance.hpp"
#include "eval/pl/resolver.hpp"
#include "support/source.hpp"
#include "support/visit.hpp"

namespace interpretar::pl {

ResolvedModule::ResolvedModule(const Module& module, rt::Context& context) : context_(context) {
  for (const Name& name : module.defined) currentModule.declare(name.symbol, context.space);
  const Overloaded resolveForm{
      [&](const Expr* expr) { steps_.emplace_back(expr->span, resolveExpr(expr)); },
      [&](const DataType* type) { steps_.emplace_back(type->name.span, type); },
      [&](const Test* test) {
        steps_.emplace_back(test->span,
                            ResolvedTest{test, resolveExpr(test->input), resolveExpr(test->subject),
                                         resolveExpr(test->value), resolveExpr(test->error),
                                         resolveExpr(test->output)});
      }};
  for (const TopLevel& form : module.forms) std::visit(resolveForm, form);
}

Value ResolvedModule::resolveExpr(const Expr* expr) {
  if (expr == nullptr) return rt::kUnassigned;
  currentPlace = expr->span;
  const rt::Resolved resolved = resolve(expr, context_);
  resolved.check();
  return context_.space.keep(resolved.main);
}

bool ResolvedModule::run() {
  currentModule.output = &context_.output;
  currentModule.input = context_.input;
  currentModule.isTraced.clear();
  Tester tester(context_);
  const Overloaded runStep{[&](Value main) {
                             const Value value = evaluate(main);
                             if (value != rt::kVoid)
                               context_.output.answer(show(value, racket::Style::Print));
                           },
                           [&](const DataType* type) { defineType(*type); },
                           [&](const ResolvedTest& test) {
                             context_.output.beginTest(summarise(test.source->written->span),
                                                       test.source->span);
                             tester.run(test);
                             context_.output.endTest();
                           }};
  for (const auto& [span, step] : steps_) {
    currentModule.tracedFrames.clear();  // an error may have left some
    try {
      visit(runStep, step);
    } catch (Failure& failure) {
      // The prelude has no text to point at, so the error points at the form that called it.
      if (failure.diagnostic.span == currentModule.prelude) failure.diagnostic.span = span;
      std::erase_if(failure.diagnostic.notes,
                    [](const Note& it) { return it.span && it.span == currentModule.prelude; });
      if (holds_alternative<ResolvedTest>(step) && failure.diagnostic.span != span)
        failure.diagnostic.notes.push_back({"in this test", span});
      throw;
    }
    context_.output.flush();
  }
  return tester.summarise();
}

void ResolvedModule::defineType(const DataType& type) {
  currentModule.declare(type.predicate, context_.space).contents = predicateOf(type);
  for (const Variant& variant : type.variants) {
    currentModule.declare(variant.name.symbol, context_.space).contents = constructorOf(variant);
  }
}

}  // namespace interpretar::pl
