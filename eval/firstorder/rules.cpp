#include "eval/firstorder/rules.hpp"

#include "eval/racket/number.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::firstorder {

using rt::Value;
namespace number = racket::number;

Value operate(Operator op, Value left, Value right, const rt::Site& site) {
  currentPlace = site.whole;
  switch (op) {
    case Operator::Add: return number::add(left, right);
    case Operator::Subtract: return number::subtract(left, right);
    case Operator::Multiply: return number::multiply(left, right);
    case Operator::LessEqual:
      if (!racket::isReal(left) || !racket::isReal(right)) {
        fail({ErrorKind::Runtime, "Runtime error: <= expects real numbers",
              racket::isReal(left) ? site.right : site.left, "this is a complex number"});
      }
      return std::is_lteq(number::compare(left, right)) ? racket::kZero : racket::kOne;
  }
  __builtin_unreachable();
}

}  // namespace interpretar::firstorder
