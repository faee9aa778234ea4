#include "eval/lambda/fast/evaluator.hpp"

#include "eval/lambda/fast/code.hpp"
#include "eval/lambda/rules.hpp"
#include "eval/runtime/fast/walker.hpp"

namespace interpretar::lambda {
namespace {

using rt::Value;

// Only well-typed programs run, so no case checks a type.
class Evaluator
    : public rt::WithCurrying<Evaluator,
                              rt::WithOperators<Evaluator, rt::Walker<Evaluator, code::Node>>> {
 public:
  using WithCurrying::operator();

  Value operator()(const code::If& node) {
    return eval(eval(node.condition) == rt::kTrue ? node.then : node.otherwise);
  }

  Value operator()(const code::Rec& node) {
    const Value self = slot(node.slot) = rt::create<rt::Thunk>(rt::kUnassigned);
    return self.as<rt::Thunk>().settle(eval(node.body));
  }

  Value operator()(const code::Perform& node) {
    return applyBuiltIn(node.builtIn, {slots() + 1, function().arity}, node.span);
  }

  [[gnu::noinline]] static Value operate(Value left, Value right, const rt::Site& site) {
    const auto builtIn = rt::operatorAt<BuiltIn>(site);
    const std::array operands{left, right};  // (neg n) has become 0 - n
    return applyBuiltIn(builtIn, rt::Values(operands).last(arityOf(builtIn)), site.whole);
  }

  [[noreturn]] static void failNotAFunction(Value /*value*/, Span span) {
    fail({ErrorKind::Type, "Type error: this is not a function", span});
  }
};

}  // namespace

Value evaluate(Value main) { return Evaluator::run(main); }

}  // namespace interpretar::lambda
