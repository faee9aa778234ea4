#include "eval/flang/fast/evaluator.hpp"

#include "eval/flang/fast/code.hpp"
#include "eval/flang/rules.hpp"
#include "eval/flang/values.hpp"
#include "eval/runtime/fast/walker.hpp"
#include "support/spelling.hpp"

namespace interpretar::flang {
namespace {

using rt::Value;

// The Walker evaluates identifiers, `with` and `fun`. Under dynamic scope, WithDynamicScope does.
class Evaluator
    : public rt::WithDynamicScope<Evaluator,
                                  rt::WithOperators<Evaluator, rt::Walker<Evaluator, code::Node>>> {
 public:
  using WithDynamicScope::operator();

  template <rt::Position Where>
  [[gnu::always_inline]] Value operator()(const code::Call<Where>& node) {
    const Value callee = evalExpecting<rt::Local, rt::Captured>(node.function);
    if (!callee.is<rt::FlatClosure>()) failNotAFunction(callee, node.functionSpan);
    return call<Where, 1>(callee, node.argument, rt::functionOf(callee).body);
  }

  Value operator()(const code::Cons& node) {
    const Value first = eval(node.first);
    return rt::cons(first, eval(node.second));
  }

  Value operator()(const code::Select& node) {
    const Value pair = eval(node.pair);
    if (!pair.isPair()) failNotAPair(node.part, pair, node.pairSpan);
    return node.part == Part::First ? pair.asPair().head : pair.asPair().tail;
  }

  static Value operate(Value left, Value right, const rt::Site& site) {
    return calculate(rt::operatorAt<Operator>(site), left, right, site);
  }

  [[noreturn, gnu::noinline]] static Value notInDynamicScope(Name name) {
    fail(noBinding(name).hint(spellingHint(name.symbol, rt::dynamicScope.visibleNames())));
  }
};

}  // namespace

Value evaluate(Value main) {
  return Evaluator::run(main, {}, [](Value result) {
    forceAll(result, [](Value part) {
      part = rt::peek(part);
      return part.is<rt::Thunk>() ? Evaluator::forceFromOutside(part.as<rt::Thunk>()) : part;
    });
    return result;
  });
}

}  // namespace interpretar::flang
