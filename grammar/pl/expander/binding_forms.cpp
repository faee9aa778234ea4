// Definitions, lambda and the lets. Their type annotations are kept as data.

#include "ast/sexpr/datum_outline.hpp"
#include "grammar/pl/expander/expansion.hpp"

namespace interpretar::pl {
namespace {

// Whether the parts start with `: Type`.
bool startsAnnotated(const Expansion& x, Data parts) {
  const bool hasTypes = x.dialect == Dialect::Plain || x.dialect == Dialect::Lazy;
  return hasTypes && parts.size() >= 2 && wordOf(parts[0]) == ":";
}

Data withoutAnnotation(const Expansion& x, Data parts) {
  return startsAnnotated(x, parts) ? parts.subspan(2) : parts;
}

const Datum* annotationIn(const Expansion& x, Data parts) {
  return startsAnnotated(x, parts) ? parts[1] : nullptr;
}

// `x` or `[x : Type]`
Variable* readParameter(Expansion& x, const Form& form, const Datum* parameter) {
  const auto items = itemsOf(parameter);
  const Datum* type = items && !items->empty() ? annotationIn(x, items->subspan(1)) : nullptr;
  return x.newVariable(form.name(type != nullptr ? items->front() : parameter), type);
}

const Expr* makeLambda(Expansion& x, const Form& form, sexpr::List list, Data body, Symbol name) {
  // `(a . [r : Type *])` reads as `(a r : Type *)`.
  const std::size_t count = list.items.size();
  if (list.tail != nullptr && x.dialect != Dialect::Lazy) {
    form.refuse(list.tail->span, "a rest parameter is written (a . [rest : Type *])");
  }
  const Datum* restType = nullptr;
  if (count >= 4 && startsAnnotated(x, list.items.last(3)) && wordOf(list.items.back()) == "*") {
    restType = list.items[count - 2];
    list = {list.items.first(count - 4), list.items[count - 4]};
  }
  std::vector<Variable*> parameters;
  for (const Datum* parameter : list.items) {
    if (x.isWord(parameter, ":"))
      form.refuse(parameter->span, "a typed parameter is written [name : Type]");
    parameters.push_back(readParameter(x, form, parameter));
  }
  if (list.tail != nullptr) parameters.push_back(x.newVariable(form.name(list.tail), restType));
  const Expansion::Scope scope(x);
  const Variables variables = x.bind(parameters);
  return x.make<Lambda>(form.span, variables, expandBody(x, form, withoutAnnotation(x, body)), name,
                        list.tail != nullptr, annotationIn(x, body));
}

struct Bindings {
  std::vector<Variable*> variables;
  std::vector<const Datum*> values;
};

// `([x e] [y : Type e] …)`
Bindings readBindings(Expansion& x, const Form& form) {
  form.requireParts(2);
  if (formOf<Symbol>(form.parts[0]) != nullptr) {
    form.refuse(form.parts[0]->span, "there is no named let; define a helper function instead");
  }
  Bindings bindings;
  for (const Datum* binding : form.list(form.parts[0])) {
    const Data items = form.list(binding, 2);
    if (withoutAnnotation(x, items.subspan(1)).size() != 1)
      form.refuse(binding->span, "expected [name expr]");
    bindings.variables.push_back(
        x.newVariable(form.name(items[0]), annotationIn(x, items.subspan(1))));
    bindings.values.push_back(items.back());
  }
  return bindings;
}

Exprs expandValues(Expansion& x, const Bindings& bindings) {
  std::vector<const Expr*> values;
  for (std::size_t i = 0; i < bindings.values.size(); ++i) {
    values.push_back(expand(x, bindings.values[i], bindings.variables[i]->name.symbol));
  }
  return x.arena.keep(values);
}

const Expr* expandLetBody(Expansion& x, const Form& form) {
  const Expr* body = expandBody(x, form, withoutAnnotation(x, form.parts.subspan(1)));
  const Datum* type = annotationIn(x, form.parts.subspan(1));
  return type != nullptr && x.dialect == Dialect::Plain ? x.make<Ascription>(body->span, body, type)
                                                        : body;
}

// (let f ([x e] …) body) is ((letrec ([f (lambda (x …) body)]) f) e …).
[[gnu::noinline]] const Expr* expandNamedLet(Expansion& x, const Form& form) {
  const Name name = form.name(form.parts[0]);
  const Form rest{form.span, form.word, form.shape, form.parts.subspan(1)};
  const Bindings bindings = readBindings(x, rest);
  const Exprs values = expandValues(x, bindings);
  const Expansion::Scope scope(x);
  const Variables self = x.bind({x.newVariable(name)});
  const Variables parameters = x.bind(bindings.variables);
  const Expr* lambda =
      x.make<Lambda>(form.span, parameters, expandLetBody(x, rest), name.symbol, false);
  const Exprs steps = x.arena.keep(
      {x.make<Define>(form.span, name, lambda), x.make<Reference>(name.span, name.symbol)});
  return x.make<Apply>(form.span, x.make<Body>(form.span, self, steps), values);
}

}  // namespace

Name definedName(const Expansion& x, const Form& define) {
  define.requireParts(2);
  if (isSchlac(x.dialect)) return schlacName(x, define, define.parts[0]);
  const auto* header = formOf<sexpr::List>(define.parts[0]);
  return define.name(header != nullptr && !header->items.empty() ? header->items[0]
                                                                 : define.parts[0]);
}

const Expr* expandDefine(Expansion& x, const Form& define) {
  const Name name = definedName(x, define);
  if (isSchlac(x.dialect)) return x.make<Define>(define.span, name, expandSchlacValue(x, define));
  if (const auto* header = formOf<sexpr::List>(define.parts[0])) {
    return x.make<Define>(define.span, name,
                          makeLambda(x, define, {header->items.subspan(1), header->tail},
                                     define.parts.subspan(1), name.symbol));
  }
  const Datum* type = annotationIn(x, define.parts.subspan(1));
  const std::size_t count = type != nullptr ? 4 : 2;
  define.requireParts(count, count);
  return x.make<Define>(define.span, name, expand(x, define.parts.back(), name.symbol), type);
}

Declaration readDeclaration(const Form& form) {
  form.requireParts(2);
  const auto* name = formOf<Symbol>(form.parts[0]);
  return {form.span,
          {name != nullptr ? *name : Symbol(labelOf(form.parts[0], false)), form.parts[0]->span},
          form.parts.subspan(1)};
}

const Expr* expandLambda(Expansion& x, const Form& form, Symbol name) {
  if (isSchlac(x.dialect)) return expandSchlacLambda(x, form, name);
  form.requireParts(2);
  const auto* list = formOf<sexpr::List>(form.parts[0]);
  return makeLambda(x, form, list != nullptr ? *list : sexpr::List{{}, form.parts[0]},
                    form.parts.subspan(1), name);
}

const Expr* expandLet(Expansion& x, const Form& form) {
  if (x.dialect == Dialect::Lazy && !form.parts.empty() &&
      formOf<Symbol>(form.parts[0]) != nullptr) {
    return expandNamedLet(x, form);
  }
  const Bindings bindings = readBindings(x, form);
  const Exprs values = expandValues(x, bindings);
  const Expansion::Scope scope(x);
  const Variables variables = x.bind(bindings.variables);
  return x.make<Let>(form.span, variables, values, expandLetBody(x, form));
}

const Expr* expandLetStar(Expansion& x, const Form& form) {
  const Bindings bindings = readBindings(x, form);
  const Expansion::Scope scope(x);
  std::vector<Let> lets;
  for (std::size_t i = 0; i < bindings.values.size(); ++i) {
    const Exprs value = expandValues(x, {{bindings.variables[i]}, {bindings.values[i]}});
    lets.push_back({x.bind({bindings.variables[i]}), value, nullptr});
  }
  if (lets.empty()) lets.emplace_back();
  const Expr* body = expandLetBody(x, form);
  for (; !lets.empty(); lets.pop_back())
    body = x.make<Let>(form.span, lets.back().variables, lets.back().values, body);
  return body;
}

const Expr* expandLetrec(Expansion& x, const Form& form) {
  const Bindings bindings = readBindings(x, form);
  const Expansion::Scope scope(x);
  const Variables variables = x.bind(bindings.variables);
  std::vector<const Expr*> steps;
  for (const Expr* value : expandValues(x, bindings)) {
    const Name name = variables[steps.size()]->name;
    steps.push_back(x.make<Define>(covering(name.span, value->span), name, value,
                                   variables[steps.size()]->type));
  }
  steps.push_back(expandLetBody(x, form));
  return x.make<Body>(form.span, variables, x.arena.keep(steps));
}

}  // namespace interpretar::pl
