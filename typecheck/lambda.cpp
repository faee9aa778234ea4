#include "typecheck/lambda.hpp"

#include "support/enumeration.hpp"
#include "typecheck/inference.hpp"

namespace interpretar::lambda {
namespace {

using types::Naming;
using types::Type;
using types::Unification;

Diagnostic unboundIdentifier(Name name) {
  return {ErrorKind::Unbound, formatted("Type error: unbound identifier {}", name.symbol.text()),
          name.span, "nothing binds this name"};
}

class Checker : types::Inference {
 public:
  static const char* ruleFor(const Numeral& /*it*/) { return "num"; }
  static const char* ruleFor(const Identifier& /*it*/) { return "var"; }
  static const char* ruleFor(const Apply& /*it*/) { return "app"; }
  static const char* ruleFor(const Abstraction& /*it*/) { return "abs"; }
  static const char* ruleFor(const Rec& /*it*/) { return "rec"; }
  static const char* ruleFor(const Let& /*it*/) { return "let"; }

  Checker() : Inference(types::Style::Bracketed) {
    for (const BuiltIn each : everyValue<BuiltIn>()) assume(Symbol(nameOf(each)), typeOf(each));
  }

  std::string check(const Program& program, std::span<const Program* const> definitions,
                    Trace* listener) {
    for (const Program* definition : definitions) define(definition->defines, definition->expr);
    store.restartNumbering();
    trace = listener;
    return printer(Naming::ByAppearance).show(infer(program.expr));
  }

  Type* operator()(const Numeral& /*it*/, Span /*at*/) { return store.integer(); }
  Type* operator()(const Identifier& it, Span at) {
    if (!isAssumed(it.name)) failIfHabit({it.name, at});
    return use({it.name, at}, unboundIdentifier);
  }

  Type* operator()(const Apply& it, Span at) {
    Type* function = infer(it.function);
    Type* argument = infer(it.argument);
    Type* result = store.fresh();
    Type* needed = store.arrow(argument, result);
    const Unification outcome = equate(function, needed, at);
    if (outcome != Unification::Done) failApplication(it, function, needed, outcome);
    return result;
  }

  Type* operator()(const Abstraction& it, Span /*at*/) {
    store.fresh();  // the course's messages count a variable for the result here
    Type* parameter = store.fresh();
    return store.arrow(parameter, inferAssuming(it.parameter.symbol, parameter, it.body));
  }

  Type* operator()(const Rec& it, Span at) {
    Type* self = store.fresh();
    Type* body = inferAssuming(it.self.symbol, self, it.body);
    const Unification outcome = equate(self, body, at);
    if (outcome != Unification::Done) failRec(it, self, body, outcome);
    return body;
  }

  Type* operator()(const Let& it, Span /*at*/) {
    const std::size_t outside = scopeMark();
    define(it.name.symbol, it.definition);
    Type* type = infer(it.body);
    endScope(outside);
    return type;
  }

 private:
  Type* typeOf(BuiltIn builtIn) {
    Type* const integer = store.integer();
    switch (builtIn) {
      case BuiltIn::Plus: return store.arrow(integer, store.arrow(integer, integer));
      case BuiltIn::Neg: return store.arrow(integer, integer);
      case BuiltIn::Eq:
      case BuiltIn::Lt: return store.arrow(integer, store.arrow(integer, store.boolean()));
      case BuiltIn::If: {
        Type* const any = store.fresh();
        any->level = types::kGeneric;
        return store.arrow(store.boolean(), store.arrow(any, store.arrow(any, any)));
      }
    }
    __builtin_unreachable();
  }

  Type* infer(const Expr* expr) { return inferWith(*this, expr); }

  Type* inferAssuming(Symbol name, Type* type, const Expr* body) {
    const std::size_t outside = scopeMark();
    assume(name, type);
    Type* result = infer(body);
    endScope(outside);
    return result;
  }

  void define(Symbol name, const Expr* definition) {
    ++store.level;
    beingDefined_.push_back(name);
    assume(name, infer(definition));
    beingDefined_.pop_back();
    --store.level;
    generaliseSince(scopeMark() - 1, definition->span);
  }

  [[gnu::noinline]] void failIfHabit(Name name) const {
    const std::string_view text = name.symbol.text();
    if (std::ranges::count(beingDefined_, name.symbol) > 0)
      fail(unboundIdentifier(name).hint(
          formatted("let is not recursive: write let {0} = rec {0}.lambda …", text)));
    if (text == "true" || text == "false" || text == "True" || text == "False")
      fail(unboundIdentifier(name).hint(
          "there are no boolean literals: write (eq 0 0) for true, and (eq 0 1) for false"));
  }

  // If the callee has a function type, the argument is to blame.
  [[noreturn, gnu::noinline]] void failApplication(const Apply& it, Type* function, Type* needed,
                                                   Unification outcome) {
    function = store.find(function);
    if (!function->is(types::Head::Arrow)) {
      Diagnostic error = mismatch(function, needed, outcome, it.function, needed, function);
      if (std::ranges::count(error.notes, it.argument->span, &Note::span) == 0)
        error.notes.push_back({"it is given this argument", it.argument->span});
      if (const std::string_view name = nameIn(it.argument);
          name == "plus" || name == "eq" || name == "lt")
        error.hint(formatted("there are no infix operators: write ({} a b)", name));
      fail(std::move(error));
    }
    Diagnostic error =
        mismatch(function, needed, outcome, it.argument, function->parts()[0], needed->parts()[0]);
    const std::string wanted =
        printer(Naming::AsMade).showBriefly(function->parts()[0], types::kLabelWidth);
    const auto* inner = formOf<Apply>(it.function);
    const auto* innermost = inner != nullptr ? formOf<Apply>(inner->function) : nullptr;
    error.notes.push_back(innermost != nullptr && nameIn(innermost->function) == "if"
                              ? Note{"the other branch is " + wanted, inner->argument->span}
                              : Note{"this takes " + wanted, it.function->span});
    fail(std::move(error));
  }

  [[noreturn, gnu::noinline]] void failRec(const Rec& it, Type* self, Type* body,
                                           Unification outcome) {
    Diagnostic error = mismatch(self, body, outcome, it.body, self, body);
    error.notes.push_back(
        {"this name stands for it, and is used at the expected type", it.self.span});
    fail(std::move(error));
  }

  // Empty unless it is an identifier.
  static std::string_view nameIn(const Expr* expr) {
    const auto* it = formOf<Identifier>(expr);
    return it != nullptr ? it->name.text() : "";
  }

  Diagnostic mismatch(Type* left, Type* right, Unification outcome, const Expr* blamed,
                      Type* expected, Type* found) {
    types::Printer types = printer(Naming::AsMade);
    Diagnostic error{
        ErrorKind::Type,
        formatted("Type error: cannot unify {} with {}", types.show(left), types.show(right)),
        blamed->span,
        formatted("expected {}, found {}", types.showBriefly(expected, types::kLabelWidth),
                  types.showBriefly(found, types::kLabelWidth))};
    if (const auto use = decidingUse(Symbol(nameIn(blamed)), blamed->span))
      error.notes.push_back({"it got its type from this use", use});
    if (outcome == Unification::Circular) error.hint("no type can contain itself");
    return error;
  }

  std::vector<Symbol> beingDefined_;
};

}  // namespace

std::string inferType(const Program& program, std::span<const Program* const> definitions,
                      Trace* trace) {
  return Checker().check(program, definitions, trace);
}

}  // namespace interpretar::lambda
