#include "eval/lambda/rules.hpp"

#include "eval/runtime/integer.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::lambda {

using rt::Value;
namespace integer = rt::integer;

Value applyBuiltIn(BuiltIn builtIn, rt::Values arguments, Span at) {
  currentPlace = at;
  switch (builtIn) {
    case BuiltIn::Plus: return integer::add(arguments[0], arguments[1]);
    case BuiltIn::Neg: return integer::negate(arguments[0]);
    case BuiltIn::Eq: return Value::boolean(integer::compare(arguments[0], arguments[1]) == 0);
    case BuiltIn::Lt: return Value::boolean(integer::compare(arguments[0], arguments[1]) < 0);
    case BuiltIn::If: return arguments[0] == rt::kTrue ? arguments[1] : arguments[2];
  }
  __builtin_unreachable();
}

}  // namespace interpretar::lambda
