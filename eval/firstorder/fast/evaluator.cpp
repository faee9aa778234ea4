#include "eval/firstorder/fast/evaluator.hpp"

#include "eval/firstorder/fast/code.hpp"
#include "eval/racket/number.hpp"
#include "eval/runtime/fast/walker.hpp"

namespace interpretar::firstorder {
namespace {

using rt::Value;

// Variables, `let` and calls are the Walker's, and every value is a number.
class Evaluator : public rt::WithOperators<Evaluator, rt::Walker<Evaluator, code::Node>> {
 public:
  [[gnu::noinline]] static Value operate(Operator op, Value left, Value right,
                                         const rt::Site& site) {
    if (op == Operator::LessEqual && !(racket::isReal(left) && racket::isReal(right))) {
      fail({ErrorKind::Runtime, "Runtime error: <= expects real numbers",
            racket::isReal(left) ? site.right : site.left, "this is a complex number"});
    }
    currentPlace = site.whole;
    return racket::number::operate(op, left, right);
  }
};

}  // namespace

Value evaluate(Value main) { return Evaluator::run(main); }

}  // namespace interpretar::firstorder
