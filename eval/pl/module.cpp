#include "eval/pl/module.hpp"

#include "eval/pl/evaluator.hpp"
#include "eval/pl/resolver.hpp"
#include "eval/pl/world.hpp"

namespace interpretar::pl {

ResolvedModule::ResolvedModule(const Module& module, rt::Context& context) : context_(context) {
  for (const Name& name : module.defined) world.declare(name.symbol, context.space);
  for (const TopLevel& form : module.forms) {
    if (const auto* expr = std::get_if<const Expr*>(&form)) {
      steps_.emplace_back(resolveExpr(*expr));
    } else if (const auto* type = std::get_if<const DataType*>(&form)) {
      steps_.emplace_back(*type);
    } else {
      const Test* test = std::get<const Test*>(form);
      steps_.emplace_back(ResolvedTest{test, resolveExpr(test->input), resolveExpr(test->subject),
                                       resolveExpr(test->value), resolveExpr(test->error),
                                       resolveExpr(test->output)});
    }
  }
}

Value ResolvedModule::resolveExpr(const Expr* expr) {
  if (expr == nullptr) return rt::kUnassigned;
  currentPlace = expr->span;
  const rt::Resolved resolved = resolve(expr, context_);
  resolved.check();
  return context_.space.keep(resolved.main);
}

bool ResolvedModule::run() {
  world.output = &context_.output;
  Tester tester(context_);
  for (const auto& step : steps_) {
    if (const auto* main = std::get_if<Value>(&step)) {
      const Value value = evaluate(*main);
      if (value != rt::kVoid) context_.output.answer(show(value, racket::Style::Print));
    } else if (const auto* type = std::get_if<const DataType*>(&step)) {
      defineType(**type);
    } else {
      tester.run(std::get<ResolvedTest>(step));
    }
    context_.output.flush();
  }
  return tester.summarise();
}

void ResolvedModule::defineType(const DataType& type) {
  world.declare(type.predicate, context_.space).contents = predicateOf(type);
  for (const Variant& variant : type.variants) {
    world.declare(variant.name.symbol, context_.space).contents = constructorOf(variant);
  }
}

}  // namespace interpretar::pl
