#include "eval/fr/evaluator.hpp"

#include <algorithm>

#include "eval/fr/analyser.hpp"
#include "eval/fr/free_variables.hpp"
#include "eval/runtime/dynamic_scope.hpp"
#include "support/spelling.hpp"
#include "support/visit.hpp"

namespace interpretar::fr {
namespace {

using code::Node;
using rt::dynamicScope;

// A call gives this instead of a value; the nearest Extent then evaluates the callee's body.
constexpr Value kBodyIsNext{Value::Constant::CallInPlace};

// Inside a macro's helper the place stays that of the macro.
Span locate(const Node* node) {
  return node->span.end != 0 ? currentPlace = node->span : currentPlace;
}

Diagnostic undefinedVariable(Symbol name, Span span, const std::vector<Symbol>& visible) {
  return Diagnostic{ErrorKind::Unbound, "valof: undefined variable " + quotedName(name), span,
                    "nothing binds this name here"}
      .hint(spellingHint(name, visible));
}

[[noreturn, gnu::noinline]] void failUndefined(Symbol name, const Node* at) {
  fail(undefinedVariable(name, locate(at), dynamicScope.visibleNames()));
}

[[noreturn, gnu::noinline]] void failWrongType(const Node* at, Value first,
                                               Value second = rt::kUnassigned) {
  fail({ErrorKind::Runtime,
        formatted("{}: wrong type argument", signatureOf(constructOf(at->term)).word), locate(at),
        "it got " + showBriefly(first) +
            (second != rt::kUnassigned ? " and " + showBriefly(second) : "")});
}

[[noreturn, gnu::noinline]] void failArity(const Node* at, std::size_t expected,
                                           std::size_t given) {
  fail({ErrorKind::Runtime, "call: arity mismatch", locate(at),
        formatted("the callee takes {}, not {}", counted(expected, "argument"), given)});
}

// Of a repeated name the first wins, so it is bound last.
void bindAll(std::span<const Symbol> names, const Value* values) {
  for (std::size_t i = names.size(); i-- > 0;) dynamicScope.bind(names[i], values[i]);
}

void bindAll(std::span<const FunValue::Variable> variables) {
  for (std::size_t i = variables.size(); i-- > 0;)
    dynamicScope.bind(variables[i].name, variables[i].value);
}

// Keeps the fun's free variables that are bound here. Those younger than `outerAge` are siblings.
void capture(FunValue& closure, std::uint64_t outerAge = UINT64_MAX) {
  for (const Name& free : formOf<code::Fun>(closure.fun)->freeVariables) {
    if (const auto* entry = dynamicScope.find(free.symbol)) {
      closure.add({free.symbol, entry->age > outerAge, entry->value});
    }
  }
  std::sort(closure.variables().begin(), closure.variables().end(),
            [](const auto& a, const auto& b) {
              return dynamicScope.find(a.name)->age > dynamicScope.find(b.name)->age;
            });
}

FunValue& emptyFunValue(const Node* fun) {
  return makeFunValue(fun, fun->term, formOf<code::Fun>(fun)->freeVariables.size());
}

// A proc sees its caller's variables, so all variables are found by name. A function's body is
// isolated from them, and sees only what the call binds.
template <bool IsTraced>
class Evaluator {
 public:
  explicit Evaluator(Trace* trace) : trace_(trace) {}

  Value evalIn(std::span<const FunValue::Variable> environment, Value term, Span span) {
    const rt::DynamicScope::Mark outside = dynamicScope.openExtent();
    dynamicScope.isolate();
    bindAll(environment);
    const Value result = (*this)(code::Extent{analyse(term, span)}, nullptr);
    dynamicScope.restore(outside);
    return result;
  }

  Value operator()(const code::Itself& it, const Node* /*at*/) { return it.value; }
  Value operator()(const code::Proc& /*it*/, const Node* at) { return at->term; }

  Value operator()(const code::Malformed& it, const Node* at) {
    fail({ErrorKind::Runtime, racket::textOf(it.headline), locate(at), it.label});
  }

  Value operator()(const code::ValueOf& it, const Node* at) {
    const auto* entry = dynamicScope.find(it.name);
    if (entry == nullptr) failUndefined(it.name, at);
    return entry->value;
  }

  Value operator()(const code::Unary& it, const Node* at) {
    const Value operand = eval(it.operand);
    const Value result = it.operation(operand);
    if (result == kWrongType) failWrongType(at, operand);
    return result;
  }

  Value operator()(const code::Binary& it, const Node* at) {
    const Value left = eval(it.left);
    const Value right = eval(it.right);
    if (left.isWrapped() && right.isWrapped()) {
      if (const Value result = operateOnSmall(it.construct, left.asWrapped(), right.asWrapped());
          result != kWrongType)
        return result;
    }
    locate(at);
    const Value result = it.operation(left, right);
    if (result == kWrongType) failWrongType(at, left, right);
    return result;
  }

  Value operator()(const code::If& it, const Node* /*at*/) {
    return eval(is(Construct::False, evalOperand(it.condition)) ? it.otherwise : it.then);
  }

  Value operator()(const code::AndThen& it, const Node* /*at*/) {
    eval(it.first);
    return eval(it.second);
  }

  Value operator()(const code::Vars& it, const Node* /*at*/) {
    withValues(it.values, [&](const Value* values) { bindAll(it.names, values); });
    return eval(it.body);
  }

  [[gnu::noinline]] Value operator()(const code::Fun& it, const Node* at) {
    if (it.duplicate != nullptr) return eval(it.duplicate);
    FunValue& closure = emptyFunValue(at);
    capture(closure);
    return Value(&closure);
  }

  Value operator()(const code::RecFuns& it, const Node* /*at*/) {
    bindRecursively(it.funs);
    return eval(it.body);
  }

  Value operator()(const code::Call& it, const Node* at) {
    const Value callee = eval(it.callee);
    if (!callee.is<FunValue>()) return callProc(callee, it, at);
    const code::Fun& fun = *formOf<code::Fun>(callee.as<FunValue>().fun);
    if (fun.parameters.size() != it.arguments.size())
      failArity(at, fun.parameters.size(), it.arguments.size());
    withValues(it.arguments, [&](const Value* arguments) {
      dynamicScope.isolate();
      bindAll(callee.as<FunValue>().variables());
      if (!fun.name.empty()) dynamicScope.bind(fun.name, callee);
      bindAll(fun.parameters, arguments);
    });
    locate(at);
    next_ = fun.body;
    return kBodyIsNext;
  }

  Value operator()(const code::Extent& it, const Node* /*at*/) {
    const rt::DynamicScope::Mark outside = dynamicScope.openExtent();
    const auto* call = IsTraced ? nullptr : formOf<code::Call>(it.inner);
    Value result = call != nullptr ? (*this)(*call, it.inner) : eval(it.inner);
    while (result == kBodyIsNext) result = eval(next_);
    dynamicScope.restore(outside);
    return result;
  }

 private:
  [[gnu::always_inline]] Value eval(const Node* node) {
    if constexpr (IsTraced) {
      if (isListening(trace_) && formOf<code::Extent>(node) == nullptr) return evalTraced(node);
    }
    if (const auto* variable = formOf<code::ValueOf>(node)) return (*this)(*variable, node);
    if (const auto* constant = formOf<code::Itself>(node)) return constant->value;
    checkStack();
    return dispatch(*this, node->form, node);
  }

  // Arguments and conditions are mostly arithmetic, which is quicker in line than by a jump.
  [[gnu::always_inline]] Value evalOperand(const Node* node) {
    const auto* binary = IsTraced ? nullptr : formOf<code::Binary>(node);
    return binary != nullptr ? (*this)(*binary, node) : eval(node);
  }

  template <class Use>
  void withValues(code::Nodes nodes, Use use) {
    std::array<Value, 4> few;
    Value* values = nodes.size() <= few.size() ? few.data() : makeRoom(nodes.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) values[i] = evalOperand(nodes[i]);
    use(values);
  }

  [[gnu::noinline]] static Value* makeRoom(std::size_t count) {
    return static_cast<Value*>(rt::allocate(count * sizeof(Value)));
  }

  [[gnu::noinline]] Value callProc(Value callee, const code::Call& it, const Node* at) {
    const auto* proc =
        is(Construct::Proc, callee) ? formOf<code::Proc>(analyse(callee, {})) : nullptr;
    if (proc == nullptr) failWrongType(at, callee);
    if (!it.arguments.empty()) failArity(at, 0, it.arguments.size());
    if (!proc->name.empty()) dynamicScope.bind(proc->name, callee);
    locate(at);
    next_ = proc->body;
    return kBodyIsNext;
  }

  [[gnu::noinline]] static void bindRecursively(code::Nodes funs) {
    const std::uint64_t outerAge = dynamicScope.bindingsMade();
    rt::LocalVector<FunValue*> closures;
    for (std::size_t i = funs.size(); i-- > 0;) {
      closures.push_back(&emptyFunValue(funs[i]));
      const Symbol name = formOf<code::Fun>(funs[i])->name;
      if (!name.empty()) dynamicScope.bind(name, Value(closures.back()));
    }
    for (FunValue* closure : closures) capture(*closure, outerAge);
  }

  [[gnu::noinline]] Value evalTraced(const Node* node) {
    constexpr std::size_t kMostShown = 6;
    ShownBindings bindings;
    const bool isConstant = formOf<code::Itself>(node) != nullptr;
    for (const Symbol name : dynamicScope.visibleNames(isConstant ? 0 : kMostShown)) {
      bindings.push_back({std::string(name.text()), showBriefly(dynamicScope.find(name)->value)});
    }
    const Span span = node->span.end != 0 ? node->span : currentPlace;
    trace_->step(evalInEnvironment(showBriefly(node->term), bindings), span, bindings);
    ++trace_->depth;
    checkStack();
    const Value result = dispatch(*this, node->form, node);
    --trace_->depth;
    if (!isConstant && result != kBodyIsNext && isListening(trace_))
      trace_->result(showBriefly(result), span);
    return result;
  }

  Trace* trace_;
  const Node* next_ = nullptr;
};

rt::LocalVector<FunValue::Variable> environmentOf(Value environment, Span span) {
  auto entries = entriesOf(environment);
  if (!entries) {
    fail({ErrorKind::Runtime, "fri: wrong type argument", span,
          "each entry of the environment must be (cons name value), with a string for the name"});
  }
  return std::move(*entries);
}

template <bool IsTraced>
Value evaluate(Value term, Value environment, Span span, Trace* trace) {
  Evaluator<IsTraced> evaluator(trace);
  auto entries = environmentOf(environment, span);
  for (FunValue::Variable& entry : entries) entry.value = evaluator.evalIn({}, entry.value, span);
  return evaluator.evalIn(entries, term, span);
}

}  // namespace

Value fri(Value term, Value environment, Span span, Trace* trace) {
  currentPlace = span;
  return (trace != nullptr ? evaluate<true> : evaluate<false>)(term, environment, span, trace);
}

void checkVariables(Value term, Value environment, Span span) {
  std::vector<Symbol> bound;
  for (const FunValue::Variable& entry : environmentOf(environment, span)) {
    checkVariables(entry.value, rt::kNil, span);
    bound.push_back(entry.name);
  }
  for (const Name& free : lexicallyFreeVariables(term)) {
    if (std::find(bound.begin(), bound.end(), free.symbol) == bound.end()) {
      fail(undefinedVariable(free.symbol, free.span, bound));
    }
  }
}

}  // namespace interpretar::fr
