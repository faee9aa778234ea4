#include "eval/fr/evaluator.hpp"

#include "eval/fr/code.hpp"
#include "eval/fr/errors.hpp"
#include "eval/fr/free_variables.hpp"
#include "eval/fr/resolver.hpp"
#include "eval/runtime/fast/walker.hpp"
#include "support/spelling.hpp"

namespace interpretar::fr {
namespace {

using rt::Position;

// The Walker evaluates variables and `vars`.
class Evaluator
    : public rt::WithObserver<Evaluator,
                              rt::WithOperators<Evaluator, rt::Walker<Evaluator, code::Node>>> {
 public:
  using WithObserver::operator();
  static constexpr bool kSamplesCalls = true;

  Value operator()(const code::Unary& node) {
    const Value operand = eval(node.operand);
    const Value result = node.operation(operand);
    if (result == kWrongType) mayFail([&] { refuseOperands(*node.culprit, operand); });
    return result;
  }

  [[gnu::noinline]] static Value operate(Value left, Value right, const rt::Site& site) {
    const auto [operation, culprit] = rt::operatorAt<code::Binary>(site);
    currentPlace = site.whole;
    const Value result = operation(left, right);
    if (result == kWrongType) refuseOperands(*culprit, left, right);
    return result;
  }

  static bool decide(Value left, Value right, const rt::Site& site) {
    return is(Construct::True, operate(left, right, site));
  }

  Value operator()(const code::If& node) {
    if (is(Construct::False, eval(node.condition))) return eval(node.otherwise);
    return eval(node.then);
  }

  Value operator()(const code::AndThen& node) {
    eval(node.first);
    return eval(node.second);
  }

  Value operator()(const code::Trigger& node) {
    node.culprit->handlers->trigger(exceptionOf(node.exception, *node.culprit));
  }

  Value operator()(const code::Handle& node) {
    const Value result = Value::fromBits(tryBody(node));
    if (result != rt::kUnassigned) return result;
    return eval(node.fallback);
  }

  Value operator()(const code::MakeFun& node) { return capture(makeClosure(*node.function)); }

  Value operator()(const code::RecFuns& node) {
    const std::span<Value> closures(slots() + node.first, node.functions.size());
    for (std::size_t i = 0; i < closures.size(); ++i)
      closures[i] = Value(&makeClosure(*node.functions[i]));
    for (const Value closure : closures) capture(closure.as<rt::FlatClosure>());
    return eval(node.body);
  }

  template <Position Where, std::size_t Count>
  Value operator()(const code::Apply<Where, Count>& node) {
    const Value callee = evalExpecting<rt::Local, rt::Captured>(node.callee);
    if (!callee.is<rt::FlatClosure>())
      return Value::fromBits(callProc<Where>(callee, node.arguments, node.procCall, *node.culprit));
    const rt::Function& function = rt::functionOf(callee);
    if (function.arity != countOf<Count>(node.arguments))
      return Value::fromBits(refuseCount(*node.culprit, function.arity, node.arguments.count));
    return call<Where, Count>(callee, node.arguments, function.body);
  }

 private:
  [[gnu::noinline, gnu::cold]] std::uintptr_t refuseCount(const Culprit& culprit,
                                                          std::size_t wanted, std::size_t given) {
    return mayFail([&]() -> std::uintptr_t { refuseArity(culprit, wanted, given); });
  }

  Value exceptionOf(const rt::Code* code, const Culprit& culprit) {
    const Value exception = eval(code);
    if (!isException(exception)) refuseOperands(culprit, exception);
    return exception;
  }

  // Returns kUnassigned if the fallback must run.
  [[gnu::noinline]] std::uintptr_t tryBody(const code::Handle& node) {
    Handlers& handlers = *node.culprit->handlers;
    Handler handler{nullptr, rt::kUnassigned, {}};
    if (node.exception != nullptr) {
      handler.exception = exceptionOf(node.exception, *node.culprit);
      handler.outer = handlers.innermost;
    }
    Value* const segment = rt::frameStack.currentSegment();
    const volatile std::size_t depth = node.trace != nullptr ? node.trace->depth : 0;
    handlers.innermost = &handler;
    if (setjmp(handler.jump) != 0) return arrive(node, segment, depth).bits();
    const Value result = eval(node.body);
    handlers.innermost = handler.outer;
    return result.bits();
  }

  // Undoes what a jump to the innermost handler has left half done.
  [[gnu::noinline]] static Value arrive(const code::Handle& node, Value* segment,
                                        std::size_t depth) {
    Handlers& handlers = *node.culprit->handlers;
    const Value exception = handlers.innermost->exception;
    handlers.innermost = handlers.innermost->outer;
    rt::frameStack.closeSegment(segment);
    if (isListening(node.trace))
      node.trace->recordDetail({.text = "trigger " + showBriefly(exception, Edition::Of2021),
                                .span = node.culprit->span});
    if (node.trace != nullptr) node.trace->unwindTo(depth);
    return node.fallback != nullptr ? rt::kUnassigned
                                    : makeTerm(Construct::Triggered, {&exception, 1});
  }

  template <Position Where>
  [[gnu::noinline, gnu::flatten]] std::uintptr_t callProc(Value proc,
                                                          const rt::Arguments& arguments,
                                                          ProcCall* call, const Culprit& culprit) {
    const rt::CallSite& site = *arguments.site;
    if (!is(Construct::Proc, proc) || !field(proc, 0).is<racket::String>())
      mayFail([&] { refuseOperands(culprit, proc); });
    if (call == nullptr) return refuseCount(culprit, 0, arguments.count);
    Value* frame = slots() + site.offset;
    frame[0] = call->prepare(proc);
    for (std::size_t i = 0; i < call->visible.size(); ++i)
      frame[i + 1] = valueAt(call->visible[i].from);
    return callFilled<Where>(frame, call->visible.size(), site, rt::functionOf(frame[0]).body)
        .bits();
  }
};

rt::LocalVector<rt::Definition> environmentOf(Value environment, Span span) {
  auto entries = entriesOf(environment);
  if (!entries) {
    fail(wrongType(
        "fri", span,
        "each entry of the environment must be (cons name value), with a string for the name"));
  }
  return std::move(*entries);
}

}  // namespace

Value fri(Value term, Value environment, Span span, const ResolverContext& context) {
  const auto evaluate = [&](Value what, const std::vector<Symbol>& names, rt::Values values) {
    currentPlace = span;
    return Evaluator::run(resolve(what, names, span, context), values);
  };
  std::vector<Symbol> names;
  rt::LocalVector<> values;
  for (const auto& [name, entry] : environmentOf(environment, span)) {
    names.push_back(name);
    values.push_back(evaluate(entry, {}, {}));
    if (is(Construct::Triggered, values.back())) return values.back();
  }
  return evaluate(term, names, values);
}

void addCalls(Diagnostic& error, Edition edition) {
  rt::frameStack.addCallsTo(
      error, {code::kCallPattern, [=](Value it) { return showBriefly(it, edition); }, {}, true});
}

void checkVariables(Value term, Value environment, Span span, Edition edition) {
  std::vector<Symbol> bound;
  for (const auto& [name, entry] : environmentOf(environment, span)) {
    checkVariables(entry, rt::kNil, span, edition);
    bound.push_back(name);
  }
  if (edition == Edition::Of2021) return;  // in 2021 it is an exception, which a test may expect
  for (const Name& free : lexicallyFreeVariables(term)) {
    if (std::find(bound.begin(), bound.end(), free.symbol) == bound.end()) {
      fail(undefinedVariable(free).hint(spellingHint(free.symbol, bound)));
    }
  }
}

}  // namespace interpretar::fr
