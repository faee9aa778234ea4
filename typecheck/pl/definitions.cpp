// The definitions and `:` forms of a body or of the whole file.

#include <algorithm>
#include <list>

#include "support/spelling.hpp"
#include "support/visit.hpp"
#include "typecheck/pl/errors.hpp"
#include "typecheck/pl/printer.hpp"

namespace interpretar::pl::types {
namespace {

using Bindings = std::unordered_map<Symbol, Binding*>;

// Runs the check of one top-level form, and keeps its error.
void guarded(Checker& c, Span form, const std::function<void()>& checkIt) {
  currentPlace = form;
  c.types.startForm();
  auto error = catchProgramError(checkIt);
  if (error) c.errors.push_back(std::move(*error));
}

std::optional<std::string> hintForColon(const Declaration& it) {
  const std::string_view name = it.name.symbol.text();
  const auto* first = formOf<Symbol>(it.type[0]);
  if (name.size() > 1 && name.ends_with(':'))
    return formatted("put a space before the second colon: (: {} : …)",
                     name.substr(0, name.size() - 1));
  if (first != nullptr && first->text().size() > 1 && first->text().starts_with(':'))
    return "put a space after the second colon";
  return std::nullopt;
}

const Type* readDeclaration(Checker& c, const Declaration& it) {
  const auto* colon = formOf<Symbol>(it.type[0]);
  const bool hasColon = colon != nullptr && colon->text() == ":";
  if (hasColon && isBareType(it.type.subspan(1)))
    return c.typeReader.readBare(it.type.subspan(1), c.scope);
  if (it.type.size() == 1) return c.read(it.type[0]);
  fail(Diagnostic{ErrorKind::Type, "type declaration: too many types after identifier", it.span,
                  "this takes one type"}
           .hint(hasColon ? "a function's type needs an ->, and any other needs its brackets"
                          : hintForColon(it).value_or(
                                formatted("write a second colon, as in (: {} : Number -> Number), "
                                          "or brackets around the type",
                                          it.name.symbol.text()))));
}

void annotate(Checker& c, Binding& binding, const Type* type, Span annotation) {
  if (binding.local.type != nullptr && !c.subtyping.areEqual(binding.local.type, type)) {
    Diagnostic error = typeError(formatted("Duplicate type annotation of {} for {}", toText(type),
                                           binding.name.symbol.text()),
                                 annotation, "this disagrees with the first");
    error.notes.push_back(
        {"it is declared " + toText(binding.local.type) + " here", binding.annotation});
    fail(std::move(error));
  }
  binding.local.type = type;
  binding.annotation = annotation;
}

void declare(Checker& c, const Declaration& it, const Bindings& bindings) {
  const auto found = bindings.find(it.name.symbol);
  if (found != bindings.end()) return annotate(c, *found->second, readDeclaration(c, it), it.span);
  readDeclaration(c, it);
  if (it.isBound || c.builtIns.find(Symbol(it.name.symbol.text())) != nullptr) return;
  std::vector<Symbol> defined;
  for (const auto& [name, binding] : bindings) defined.push_back(name);
  std::ranges::sort(defined, [](Symbol a, Symbol b) { return a.id() < b.id(); });
  const auto hint = hintForColon(it);
  fail(typeError(formatted("Declaration for `{0}' provided, but `{0}' has no definition",
                           it.name.symbol.text()),
                 it.name.span, "nothing defines this name")
           .hint(hint ? hint : spellingHint(it.name.symbol, defined)));
}

// A `: Type` before its value or its body makes a name known everywhere, as a `:` form does.
void readOwnAnnotation(Checker& c, Binding& binding) {
  const Define& define = *binding.definition;
  const auto* lambda = formOf<Lambda>(define.value);
  if (define.type != nullptr) {
    annotate(c, binding, c.read(define.type), define.type->span);
  } else if (lambda != nullptr && lambda->result != nullptr && binding.local.type == nullptr) {
    annotate(c, binding, declaredTypeOf(c, *lambda),
             covering(define.name.span, lambda->result->span));
  }
}

// Gives what is known of the value; Void if it has been checked already.
Result checkDefinition(Checker& c, Binding& binding) {
  const Define* define = std::exchange(binding.definition, nullptr);
  if (define == nullptr) return {c.types.voidType};
  if (binding.annotation)
    return check(c, define->value,
                 {binding.local.type, Expected::Reason::Annotation, binding.name.symbol,
                  binding.annotation});
  const TypeScope* outer = std::exchange(c.scope, binding.scope);
  binding.isBeingInferred = true;
  Result value{c.types.lenient};
  const auto error = catchProgramError([&] { value = check(c, define->value); });
  c.scope = outer;
  binding.isBeingInferred = false;
  binding.local.type = binding.local.isAssigned ? c.sets.widen(value.type) : value.type;
  if (error) fail(*error);
  if (!binding.isTopLevel) binding.local.value = value;
  return value;
}

Result checkSteps(Checker& c, const Body& body, const Bindings& bindings,
                  const Expected& expected) {
  std::list<Narrowing::Branch> learnt;
  const Expected ofStatement{body.dropsValues ? nullptr : c.types.voidType,
                             Expected::Reason::Statement};
  for (const Expr* step : body.steps.first(body.steps.size() - 1)) {
    const auto* define = formOf<Define>(step);
    Binding* binding = define != nullptr ? bindings.at(define->name.symbol) : nullptr;
    const Result result =
        binding != nullptr ? checkDefinition(c, *binding) : check(c, step, ofStatement);
    const Fact* fact = binding != nullptr ? c.narrowing.afterwards(result) : nullptr;
    if (result.type == c.types.nothing || !learnt.emplace_back(c.narrowing, fact).isReachable())
      return {c.types.nothing};
  }
  return check(c, body.steps.back(), expected);
}

void defineVariants(Checker& c, const DataType& source) {
  const Definition& definition = *c.typeReader.find(source.name.symbol);
  const auto typeWith = [&](TypeList arguments) {
    return c.types.make({.kind = Kind::Data, .parts = arguments, .definition = &definition});
  };
  const auto define = [&](Name name, const Type* type, Span annotation) {
    c.globals[name.symbol] = {name, {type}, annotation};
  };
  const Type* anyOfThem = typeWith(std::vector(definition.parameters.size(), c.types.lenient));
  define({source.predicate, source.name.span},
         c.types.arrow({{&c.types.any, 1}, nullptr, c.types.boolean, anyOfThem}), source.name.span);
  for (std::size_t i = 0; i < source.variants.size(); ++i) {
    const Variant& variant = source.variants[i];
    std::vector<const Type*> parts(definition.parameters.begin(), definition.parameters.end());
    parts.push_back(
        c.types.arrow({definition.fields[i], nullptr, typeWith(definition.parameters)}));
    define(variant.name,
           parts.size() == 1 ? parts[0] : c.types.make({.kind = Kind::All, .parts = parts}),
           variant.fieldTypes.empty()
               ? variant.name.span
               : covering(variant.name.span, variant.fieldTypes.back()->span));
  }
}

void checkTest(Checker& c, const Test& test) {
  const Expected text{c.types.atoms(atom::kString)};
  if (test.input != nullptr) check(c, test.input, text);
  check(c, test.subject);
  if (test.value != nullptr) check(c, test.value);
  if (test.error != nullptr) check(c, test.error, text);
  if (test.output != nullptr) check(c, test.output);
}

const Define* definitionIn(const TopLevel& form) {
  const auto* expr = std::get_if<const Expr*>(&form);
  return expr != nullptr ? formOf<Define>(*expr) : nullptr;
}

// Gives all top-level names their annotations.
void declareAll(Checker& c, const Module& module, Leniency leniency) {
  std::vector<const DataType*> dataTypes;
  Bindings bindings;
  for (const TopLevel& form : module.forms) {
    if (const auto* type = std::get_if<const DataType*>(&form)) dataTypes.push_back(*type);
    if (const Define* define = definitionIn(form))
      bindings[define->name.symbol] =
          &(c.globals[define->name.symbol] = {
                .name = define->name, .definition = define, .isTopLevel = true});
  }
  c.typeReader.define(module.aliases, dataTypes, [&](Diagnostic error) {
    if (!leniency.toTypeDefinitions) c.errors.push_back(std::move(error));
  });
  for (const DataType* type : dataTypes)
    guarded(c, type->name.span, [&] { defineVariants(c, *type); });
  for (const Symbol name : module.assigned) {
    if (c.globals.contains(name)) c.globals.at(name).local.isAssigned = true;
  }
  for (const Declaration& declaration : module.declarations)
    guarded(c, declaration.span, [&] { declare(c, declaration, bindings); });
  for (const TopLevel& form : module.forms) {
    if (const Define* define = definitionIn(form))
      guarded(c, define->name.span,
              [&] { readOwnAnnotation(c, c.globals.at(define->name.symbol)); });
  }
}

}  // namespace

Local& localOf(Checker& c, Binding& binding, Span use) {
  if (binding.isBeingInferred) refuseRecursion(binding, use);
  if (binding.local.type == nullptr) checkDefinition(c, binding);
  return binding.local;
}

Result checkBody(Checker& c, const Body& body, const Expected& expected) {
  Bindings bindings;
  for (const Variable* variable : body.defined)
    bindings[variable->name.symbol] = &c.bind(variable, nullptr);
  for (const Declaration& declaration : body.declarations) declare(c, declaration, bindings);
  for (const Expr* step : body.steps) {
    if (const auto* define = formOf<Define>(step)) {
      Binding& binding = *bindings.at(define->name.symbol);
      binding.definition = define;
      binding.scope = c.scope;
      readOwnAnnotation(c, binding);
    }
  }
  return checkSteps(c, body, bindings, expected);
}

void checkModule(Checker& c, const Module& module, Leniency leniency) {
  declareAll(c, module, leniency);
  if (!c.errors.empty())
    return;  // with a type missing, most later errors would only follow from it
  // As in the real pl, the definitions with no annotation come first.
  for (const TopLevel& form : module.forms) {
    const Define* define = definitionIn(form);
    Binding* binding = define != nullptr ? &c.globals.at(define->name.symbol) : nullptr;
    if (binding == nullptr || binding->annotation) continue;
    if (leniency.toBareDefinitions) {
      binding->definition = nullptr;
      binding->local.type = c.types.lenient;
    }
    guarded(c, define->name.span, [&] { checkDefinition(c, *binding); });
  }
  const std::unordered_set<const Expr*> statements(module.statements.begin(),
                                                   module.statements.end());
  const Overloaded checkForm{
      [](const DataType* /*type*/) {},
      [&](const Test* test) { guarded(c, test->span, [&] { checkTest(c, *test); }); },
      [&](const Expr* expr) {
        guarded(c, expr->span, [&] {
          if (const auto* define = formOf<Define>(expr))
            checkDefinition(c, c.globals.at(define->name.symbol));
          check(c, expr,
                {statements.contains(expr) ? c.types.voidType : nullptr,
                 Expected::Reason::Statement});
        });
      }};
  for (const TopLevel& form : module.forms) std::visit(checkForm, form);
}

}  // namespace interpretar::pl::types
