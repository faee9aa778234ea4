#include "ast/pl.hpp"

#include <unordered_map>

#include "ast/outline.hpp"
#include "ast/sexpr/datum_outline.hpp"

namespace interpretar::pl {
namespace {

struct Describer : Outliner<Describer> {
  using Outliner::Outliner;

  void operator()(const Quote& it, Span at) { node(labelOf(it.datum), at); }
  void operator()(const Void& /*it*/, Span at) { node("#<void>", at); }
  void operator()(const Reference& it, Span at) { addName({it.name, at}); }
  void operator()(const BuiltIn& it, Span at) { node(it.name, at); }
  void operator()(const Assign& it, Span at) {
    node("set!", at, named({it.target.name, it.targetSpan}), it.value);
  }
  void operator()(const Define& it, Span at) { node("define", at, named(it.name), it.value); }
  void operator()(const If& it, Span at) { node("if", at, it.condition, it.then, it.otherwise); }
  void operator()(const Or& it, Span at) { node("or", at, it.first, it.second); }
  void operator()(const Apply& it, Span at) { node("call", at, it.function, it.arguments); }
  void operator()(const Body& it, Span at) {
    it.steps.size() == 1 ? add(it.steps) : node("begin", at, it.steps);
  }
  void operator()(const Begin0& it, Span at) { node("begin0", at, it.steps); }
  void operator()(const Ascription& it, Span /*at*/) { add(it.expr); }
  void operator()(const Unchecked& it, Span /*at*/) { add(it.expr); }
  void operator()(const Instantiation& it, Span /*at*/) { add(it.expr); }
  void operator()(const Typed& it, Span /*at*/) { add(it.pattern); }
  void operator()(const Clause& it) { node("clause", it.span, it.pattern, it.body); }

  void operator()(const Lambda& it, Span at) {
    const auto parameters = [&] {
      for (const Variable* parameter : it.parameters) addName(parameter->name);
      if (it.hasRest) node("*", it.parameters.back()->name.span);
    };
    node("lambda", at, parameters, it.body);
  }

  void operator()(const Let& it, Span at) {
    const auto bindings = [&] {
      for (std::size_t i = 0; i < it.values.size(); ++i) {
        const Name name = it.variables[i]->name;
        node("bind", covering(name.span, it.values[i]->span), named(name), it.values[i]);
      }
    };
    node("let", at, bindings, it.body);
  }

  void operator()(const Match& it, Span at) {
    node(it.type != nullptr ? "cases" : "match", at, it.subject, it.clauses);
  }

  void operator()(const Anything& /*it*/, Span at) { node("_", at); }
  void operator()(const Capture& it, Span at) { addName({it.variable->name.symbol, at}); }
  void operator()(const SameAs& it, Span at) { addName({it.variable->name.symbol, at}); }
  void operator()(const VectorOf& it, Span at) { node("vector", at, it.list); }
  void operator()(const BoxOf& it, Span at) { node("box", at, it.contents); }
  void operator()(const VariantOf& it, Span at) {
    form(it.variant->name.symbol.text(), at, it.fields);
  }
  void operator()(const AllOf& it, Span at) { form("and", at, it.parts); }
  void operator()(const AnyOf& it, Span at) { form("or", at, it.parts); }
  void operator()(const NoneOf& it, Span at) { form("not", at, it.parts); }
  void operator()(const Satisfies& it, Span at) { node("?", at, it.predicate); }
  void operator()(const Through& it, Span at) { node("app", at, it.function, it.result); }

  void operator()(const ListOf& it, Span at) {
    it.rest != nullptr ? node("list*", at, it.elements, it.rest) : form("list", at, it.elements);
  }

  void operator()(const Element& it) {
    if (!it.repeats) return add(it.pattern);
    node(it.atLeast == 0 ? "..." : ".." + std::to_string(it.atLeast), it.pattern->span, it.pattern);
  }

  void operator()(const Variant& it) {
    node(it.name.symbol.text(), it.name.span, [&] {
      for (const Datum* type : it.fieldTypes) node(labelOf(type, false), type->span);
    });
  }

  void operator()(const TopLevel& form) {
    std::visit([&](const auto* it) { addForm(it); }, form);
  }
  void operator()(const Module& it) {
    it.forms.size() == 1 ? add(it.forms) : form("module", it.span, it.forms);
  }

  void addForm(const Expr* it) { add(it); }
  void addForm(const DataType* it) { node("define-type", it->name.span, it->name, it->variants); }
  void addForm(const Test* it) {
    const auto part = [&](std::string_view arrow, const Expr* expr) {
      return [=, this] {
        if (expr != nullptr) node(arrow, expr->span, expr);
      };
    };
    node("test", it->span, part("input:", it->input), it->subject, part("=>", it->value),
         part("=error>", it->error), part("=output>", it->output));
  }

  // Different names with the same spelling are shown as t, t·2, t·3.
  void addName(Name name) {
    auto& alike = numbers[name.symbol.text()];
    const std::size_t number = alike.emplace(name.symbol, alike.size() + 1).first->second;
    node(std::string(name.symbol.text()) + (number > 1 ? "·" + std::to_string(number) : ""),
         name.span);
  }
  std::function<void()> named(Name name) {
    return [this, name] { addName(name); };
  }

  std::unordered_map<std::string_view, std::unordered_map<Symbol, std::size_t>> numbers;
};

}  // namespace

void outline(const Module& module, Outline& outline) { Describer(outline).add(module); }

}  // namespace interpretar::pl
