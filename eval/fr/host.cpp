#include "eval/fr/host.hpp"

#include "eval/fr/evaluator.hpp"
#include "eval/fr/rackunit.hpp"
#include "eval/racket/printer.hpp"
#include "eval/runtime/call_stack.hpp"
#include "support/enumeration.hpp"
#include "support/source.hpp"
#include "support/spelling.hpp"
#include "support/visit.hpp"

namespace interpretar::fr {

using racket::Style;

class Host::Visitor {
 public:
  Visitor(Host& host, rt::Context& context, Edition edition, bool isOnlyChecking, bool isDefinition)
      : host_(host),
        context_(context),
        edition_(edition),
        tests_(context, edition),
        isOnlyChecking_(isOnlyChecking),
        isDefinition_(isDefinition) {}

  Value eval(const Expr* expr) {
    const Value value = visitNode(*this, expr);
    if (formOf<Construction>(expr) != nullptr && isTerm(value) && !isInHelper_)
      value.as<Term>().source = expr;
    return value;
  }

  Value operator()(const Literal& it, Span /*at*/) { return racket::toValue(it.datum); }

  Value operator()(const Skipped& it, Span /*at*/) {
    if (it.isInterpreter && !isOnlyChecking_ && !std::exchange(host_.hasSkippedInterpreter_, true))
      context_.output.remark(
          "note: this file's own structs, functions and macros are skipped; our interpreter runs "
          "its tests. To test yours, use --against FILE\n");
    return rt::kVoid;
  }

  Value operator()(const Reference& it, Span at) {
    if (const auto* entry = host_.names_.find(it.name)) return entry->value;
    if (host_.failedNames_.contains(it.name))
      fail({ErrorKind::Runtime,
            formatted("{} has no value, as its define failed", it.name.text()),
            at,
            {},
            {},
            Cause::Cascade});
    const auto construct = valueNamed<Construct>(it.name.text());
    const bool lacksBrackets = construct && signatureOf(*construct, edition_).arity() == 0;
    fail(Diagnostic{ErrorKind::Unbound, formatted("{}: undefined", it.name.text()), at,
                    "no define gives this name"}
             .hint(lacksBrackets ? formatted("the term is written ({})", it.name.text())
                                 : spellingHint(it.name, host_.names_.visibleNames())));
  }

  Value operator()(const Define& it, Span /*at*/) {
    host_.names_.bind(it.name.symbol, eval(it.value));
    return rt::kVoid;
  }

  Value operator()(const Construction& it, Span at) {
    if (!it.macro.empty()) host_.macroUses_[at.begin] = it.macro;
    std::array<Value, 3> fields;
    for (std::size_t i = 0; i < it.fields.size(); ++i) fields[i] = eval(it.fields[i]);
    return makeTerm(it.construct, {fields.data(), it.fields.size()});
  }

  Value operator()(const Helper& it, Span /*at*/) {
    Value& helper = host_.helpers_[it.function];
    if (helper == rt::kUnassigned) {
      isInHelper_ = true;
      helper = context_.space.keep(eval(it.function));
      isInHelper_ = false;
    }
    return helper;
  }

  Value operator()(const Call& it, Span at) {
    const rt::LocalVector<> arguments = evalAll(it.arguments);
    switch (it.procedure) {
      case Procedure::List: return racket::makeList(arguments);
      case Procedure::Cons: return racket::makePair(arguments[0], arguments[1]);
      case Procedure::IsEqual: return Value::boolean(areEqual(arguments[0], arguments[1]));
      case Procedure::Fri:
        return interpret(arguments[0], arguments.size() > 1 ? arguments[1] : rt::kNil, at);
      case Procedure::RunTests: return runTests(arguments[0], at);
      case Procedure::Display: return print(arguments, Style::Display, "");
      case Procedure::Print: return print(arguments, Style::Print, "");
      case Procedure::PrintLine: return print(arguments, Style::Print, "\n");
      case Procedure::DisplayLine:
      case Procedure::Newline: return print(arguments, Style::Display, "\n");
    }
    __builtin_unreachable();
  }

  Value operator()(const Check& it, Span at) {
    const auto operands = [&] { return evalAll(it.operands); };
    const auto message = [&] { return it.message != nullptr ? eval(it.message) : rt::kVoid; };
    if (!isOnlyChecking_) {
      tests_.check(it, at, operands, message);
    } else if (it.assertion != Assertion::Raises) {  // check-exn may be testing for an unbound name
      operands();
      message();
    }
    return rt::kVoid;
  }

  Value operator()(const TestCase& it, Span at) {
    const Value name = eval(it.name);
    const rt::DynamicScope::Mark outside = host_.names_.mark();
    const auto body = [&] { runBody(it.body); };
    isOnlyChecking_
        ? body()
        : tests_.testCase(racket::show(name, Style::Display, extensionOf(edition_)), at, body);
    host_.names_.restore(outside);
    return rt::kVoid;
  }

  Value operator()(const TestSuite& it, Span /*at*/) {
    eval(it.name);
    if (isOnlyChecking_) runBody(it.body);
    return rt::create<Suite>(&it);
  }

 private:
  rt::LocalVector<> evalAll(Exprs exprs) {
    rt::LocalVector<> values;
    for (const Expr* expr : exprs) values.push_back(eval(expr));
    return values;
  }

  // The body's definitions are local. With `runsSuites`, the suites that it names are run too.
  void runBody(Exprs body, bool runsSuites = false) {
    const rt::DynamicScope::Mark outside = host_.names_.openExtent();
    for (const Expr* form : body) {
      const Value value = eval(form);
      if (runsSuites && value.is<Suite>()) runBody(value.as<Suite>().source->body, true);
    }
    host_.names_.restore(outside);
  }

  Value interpret(Value term, Value environment, Span at) {
    if (isOnlyChecking_) {
      checkVariables(term, environment, at, edition_);
      return truth(true);  // any value will do, since nothing is evaluated
    }
    const bool keeps = host_.keepsCode_ = host_.keepsCode_ || isDefinition_;
    try {
      return fri(term, environment, at,
                 {keeps ? &context_.space : &ownSpace_, context_.trace,
                  keeps ? &host_.procs_ : &ownProcs_, edition_, &host_.handlers_});
    } catch (Failure& failure) {
      blameMacro(failure.diagnostic);
      if (rt::leavesRoomToShow(failure.diagnostic)) addCalls(failure.diagnostic, edition_);
      throw;
    }
  }

  // The user never wrote the constructs that a macro expands to, so the error names the macro
  // instead.
  void blameMacro(Diagnostic& error) const {
    const auto use = host_.macroUses_.find(error.span.begin);
    if (error.kind != ErrorKind::Runtime || use == host_.macroUses_.end()) return;
    error.headline.replace(0, error.headline.find(':'), use->second.text());
  }

  [[gnu::noinline]] Value runTests(Value suite, Span at) {
    if (isOnlyChecking_) return rt::kVoid;
    if (!suite.is<Suite>()) {
      fail({ErrorKind::Runtime, "run-tests: contract violation", at,
            "expected a test-suite, given " + showBriefly(suite, edition_)});
    }
    return Value::small(tests_.runTests([&] { runBody(suite.as<Suite>().source->body, true); }));
  }

  [[gnu::noinline]] Value print(rt::Values values, Style style, std::string_view end) {
    if (isOnlyChecking_) return rt::kVoid;
    context_.output.print(
        (values.empty() ? "" : racket::show(values[0], style, extensionOf(edition_))).append(end));
    return rt::kVoid;
  }

  Host& host_;
  rt::Context& context_;
  Edition edition_;
  Rackunit tests_;
  rt::Workspace ownSpace_;
  Procs ownProcs_;
  bool isOnlyChecking_;
  bool isDefinition_;
  bool isInHelper_ = false;
};

Host::Host() { names_.bind(Symbol("null"), rt::kNil); }

void Host::run(const Program& program, rt::Context& context) { visit(program, context, false); }
void Host::check(const Program& program, rt::Context& context) { visit(program, context, true); }

ShownBindings Host::definitions(Edition edition) const {
  ShownBindings shown;
  for (const Symbol name : names_.visibleNames())
    shown.insert(shown.begin(),
                 {std::string(name.text()), showBriefly(names_.find(name)->value, edition)});
  std::erase_if(shown, [](const ShownBinding& it) { return it.name == "null"; });
  return shown;
}

void Host::visit(const Program& program, rt::Context& context, bool isOnlyChecking) {
  const auto* define = formOf<Define>(program.form);
  Visitor visitor(*this, context, program.edition, isOnlyChecking, define != nullptr);
  const rt::DynamicScope::Mark topLevel = names_.mark();
  Value value;
  try {
    value = visitor.eval(program.form);
  } catch (const Failure& failure) {
    names_.restore(topLevel);
    // A definition that fails its check still counts as one, or each use would be reported too.
    if (isOnlyChecking && define != nullptr) names_.bind(define->name.symbol, truth(true));
    if (define != nullptr) failedNames_.insert(define->name.symbol);
    if (context.trace != nullptr && rt::leavesRoomToShow(failure.diagnostic))
      context.trace->recordRecentEvents();
    if (failure.diagnostic.cause != Cause::Cascade) throw;
    const Span span = program.form->span;
    return context.output.remark(formatted("note: a form on line {} is skipped: {}\n",
                                           Source::containing(span).lineAndColumn(span.begin).line,
                                           failure.diagnostic.headline));
  }
  if (!isOnlyChecking && value != rt::kVoid)
    context.output.answer(racket::show(value, Style::Print, extensionOf(program.edition)));
}

}  // namespace interpretar::fr
