#include "eval/lambda/fast/evaluator.hpp"

#include "eval/lambda/fast/code.hpp"
#include "eval/lambda/rules.hpp"
#include "eval/runtime/fast/walker.hpp"
#include "eval/runtime/integer.hpp"
#include "support/unicode.hpp"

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

  [[gnu::noinline]] static Value operate(Value left, Value right, const rt::Site& site) {
    const auto builtIn = rt::operatorAt<BuiltIn>(site);
    const std::array operands{left, right};  // (neg n) has become 0 - n
    return applyBuiltIn(builtIn, rt::Values(operands).last(arityOf(builtIn)), site.whole);
  }

  [[noreturn]] static void failNotAFunction(Value /*value*/, const rt::Argument& argument) {
    fail({ErrorKind::Type, "Type error: this is not a function", argument.applied});
  }

  static void checkPartial(const rt::Function& /*function*/, rt::Values /*arguments*/,
                           Span /*span*/) {}
};

}  // namespace

Value evaluate(Value main) { return Evaluator::run(main); }

std::string show(Value value) {
  if (rt::isInteger(value)) return rt::integer::toString(value);
  return value == rt::kTrue ? "true" : value == rt::kFalse ? "false" : "fn";
}

std::string showBriefly(Value value) {
  return rt::isInteger(value) ? abbreviate(rt::integer::toBriefString(value), kTraceWidth)
                              : show(value);
}

}  // namespace interpretar::lambda
