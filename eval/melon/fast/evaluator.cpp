#include "eval/melon/fast/evaluator.hpp"

#include "eval/melon/errors.hpp"
#include "eval/melon/fast/clauses.hpp"
#include "eval/melon/fast/code.hpp"
#include "eval/melon/rules.hpp"
#include "eval/runtime/fast/walker.hpp"

namespace interpretar::melon {
namespace {

using rt::Value;

// The Walker evaluates variables, `let` and `fun`. WithCurrying evaluates applications.
class Evaluator
    : public rt::WithCurrying<Evaluator,
                              rt::WithOperators<Evaluator, rt::Walker<Evaluator, code::Node>>> {
 public:
  using WithCurrying::operator();

  Value operator()(const code::If& node) {
    return eval(boolean(node.condition, "if", node.conditionSpan) ? node.then : node.otherwise);
  }

  Value operator()(const code::Not& node) {
    return Value::boolean(!boolean(node.operand, "!", node.span));
  }

  Value operator()(const code::Negate& node) {
    const Value operand = eval(node.operand);
    if (!rt::isInteger(operand)) failWrongType("-", "un entero", operand, node.span);
    return rt::integer::negate(operand);
  }

  template <bool Neutral>
  Value operator()(const code::Logical<Neutral>& node) {
    const Value left = eval(node.left);
    const Value right = eval(node.right);
    if (!left.isBoolean() || !right.isBoolean()) [[unlikely]]
      return operate(left, right, *node.site);
    return left == Value::boolean(Neutral) ? right : left;
  }

  Value operator()(const code::Cons& node) {
    const Value head = eval(node.head);
    return rt::cons(head, eval(node.tail));
  }

  Value operator()(const code::ConsAhead& node) {
    if (!hasLoop()) [[unlikely]]
      return Value::fromBits(inLoop([this, &node] { return consAhead(node); }));
    return consAhead(node);
  }

  template <class Test>
  Value operator()(const code::Match<Test>& node) {
    return jumpTo(node.choose(slots()));
  }

  // Most function bodies start with a row of tests, so the call itself runs those.
  [[gnu::always_inline]] Value jumpTo(const rt::Code* next) {
    while (true) {
      if (const auto* pair = as<code::Match<code::IsPair>>(next)) {
        next = pair->choose(slots());
      } else if (const auto* constant = as<code::Match<code::IsConstant>>(next)) {
        next = constant->choose(slots());
      } else {
        return evalExpecting<rt::Local, rt::Constant>(next);
      }
    }
  }

  Value operator()(const code::NoClause& /*node*/) {
    requireSomeClause(slots(), function().arity, rt::frameStack.newestSite);
    __builtin_unreachable();
  }

  Value operator()(const code::NoMatch& node) { failNoMatch(slot(node.slot), node.pattern); }

  Value operator()(const code::Tie& node) {
    slot(node.cell).as<rt::Cell>().contents = slot(node.value);
    return eval(node.next);
  }

  [[gnu::noinline]] static Value operate(Value left, Value right, const rt::Site& site) {
    return melon::operate({rt::operatorAt<Operator>(site), left, right, site});
  }

  static constexpr bool kMayRefuseArguments = true;

  static void checkPartial(Value* frame, std::size_t count, const rt::CallSite* last) {
    if (rt::functionOf(frame[0]).mayRefuseEarly) requireSomeClause(frame, count, last);
  }

  [[noreturn]] static void failNotAFunction(Value value, Span span) {
    melon::failNotAFunction(value, span);
  }

  [[noreturn]] static void failUnassigned(Name name) { failFake(name); }

 private:
  [[gnu::always_inline]] Value consAhead(const code::ConsAhead& node) {
    loop().append(rt::cons(eval(node.head), rt::kNil));
    return eval(node.tail);
  }

  [[gnu::always_inline]] bool boolean(const rt::Code* code, const char* user, const Span& span) {
    const Value value = eval(code);
    if (!value.isBoolean()) [[unlikely]]
      failWrongType(user, "un booleano", value, span);
    return value == rt::kTrue;
  }
};

}  // namespace

Value evaluate(Value main) { return Evaluator::run(main); }

}  // namespace interpretar::melon
