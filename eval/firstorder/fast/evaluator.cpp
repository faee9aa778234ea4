#include "eval/firstorder/fast/evaluator.hpp"

#include "eval/firstorder/fast/code.hpp"
#include "eval/firstorder/rules.hpp"
#include "eval/racket/number.hpp"
#include "eval/runtime/fast/walker.hpp"

namespace interpretar::firstorder {
namespace {

using rt::Value;

// The Walker evaluates variables, `let` and calls. Every value is a number.
class Evaluator : public rt::WithOperators<Evaluator, rt::Walker<Evaluator, code::Node>> {
 public:
  [[gnu::noinline]] static Value operate(Value left, Value right, const rt::Site& site) {
    return firstorder::operate(rt::operatorAt<Operator>(site), left, right, site);
  }

  static bool decide(Value left, Value right, const rt::Site& site) {
    return racket::number::isZero(operate(left, right, site));
  }
};

}  // namespace

Value evaluate(Value main) { return Evaluator::run(main); }

}  // namespace interpretar::firstorder
