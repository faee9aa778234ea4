#include "eval/flang/fast/evaluator.hpp"

#include "eval/flang/fast/code.hpp"
#include "eval/flang/rules.hpp"
#include "eval/flang/values.hpp"
#include "eval/runtime/fast/walker.hpp"
#include "support/spelling.hpp"

namespace interpretar::flang {
namespace {

using rt::Value;

// Identifiers, `with` and `fun` are the Walker's or, under dynamic scope, WithDynamicScope's.
class Evaluator
    : public rt::WithDynamicScope<Evaluator,
                                  rt::WithOperators<Evaluator, rt::Walker<Evaluator, code::Node>>> {
 public:
  using WithDynamicScope::operator();

  template <rt::Position Where>
  [[gnu::always_inline]] Value operator()(const code::Call<Where>& node) {
    const Value callee = eval(node.function);
    if (!callee.is<rt::FlatClosure>()) failNotAFunction(callee, node.site->left);
    return call<Where, 1>(callee, rt::functionOf(callee), 1, node.site->whole,
                          [&](std::size_t /*index*/) { return eval(node.argument); });
  }

  Value operator()(const code::Cons& node) {
    const Value first = eval(node.first);
    return rt::cons(first, eval(node.second));
  }

  Value operator()(const code::Select& node) {
    const Value pair = eval(node.pair);
    if (!pair.isPair()) failNotAPair(node.part, pair, node.pairSpan);
    return force(node.part == Part::First ? pair.asPair().head : pair.asPair().tail, node.pairSpan);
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
  const Value result = Evaluator::run(main);
  runDeepPass(
      [&] { forceAll(result, [](Value part) { return Evaluator::force(part, currentPlace); }); });
  return result;
}

}  // namespace interpretar::flang
