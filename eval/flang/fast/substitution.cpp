#include "eval/flang/fast/substitution.hpp"

#include "eval/flang/fast/term.hpp"
#include "eval/flang/rules.hpp"
#include "eval/flang/values.hpp"
#include "support/visit.hpp"

namespace interpretar::flang {
namespace {

using rt::Value;

template <class Form>
bool hasForm(Value term) {
  return term.is<Term>() && formOf<Form>(term.as<Term>().origin) != nullptr;
}

bool mayHaveFree(Value term, const Term& binder) {
  return term.is<Term>() && (term.as<Term>().freeNames & binder.nameBit()) != 0 &&
         term.as<Term>().firstNameUsed <= binder.nameNumber;
}

// A free occurrence, in `term`, of the name that `binder` binds.
const Term* findFree(Value term, const Term& binder) {
  checkStack();
  if (!mayHaveFree(term, binder)) return nullptr;
  const Term& it = term.as<Term>();
  if (hasForm<Identifier>(term)) return it.name().symbol == binder.name().symbol ? &it : nullptr;
  for (std::size_t i = 0; i < it.parts.size(); ++i) {
    if (it.bindsIn(i) && it.name().symbol == binder.name().symbol) continue;
    if (const Term* found = findFree(it.parts[i], binder)) return found;
  }
  return nullptr;
}

// Each case gives the term's value, or the term that it rewrites to.
class Substituter {
 public:
  explicit Substituter(CaptureWarning& warning) : warning_(warning) {}

  Value eval(Value term) {
    while (!isValue(term)) term = step(term.as<Term>());
    return term;
  }

  Value operator()(const Number& /*it*/, const Term* term) { return Value(term); }

  Value operator()(const Identifier& it, const Term* term) {
    failUnbound({it.name, term->origin->span}, Model::Subst, {});
  }

  Value operator()(const Arithmetic& it, const Term* term) {
    const Value left = eval(term->parts[0]);
    const Value right = eval(term->parts[1]);
    return calculate(it.op, left, right, {term->origin->span, it.left->span, it.right->span});
  }

  Value operator()(const With& /*it*/, const Term* term) {
    return substitute(term->parts[1], *term, eval(term->parts[0]));
  }

  Value operator()(const Fun& /*it*/, const Term* term) { return Value(term); }

  Value operator()(const Call& it, const Term* term) {
    const Value function = eval(term->parts[0]);
    if (!hasForm<Fun>(function)) failNotAFunction(function, it.function->span);
    const Value argument = eval(term->parts[1]);
    currentPlace = term->origin->span;
    return substitute(function.as<Term>().parts[0], function.as<Term>(), argument);
  }

  Value operator()(const Cons& /*it*/, const Term* term) {
    const Value first = eval(term->parts[0]);
    return withParts(*term, first, eval(term->parts[1]));
  }

  Value operator()(const Select& it, const Term* term) {
    const Value pair = eval(term->parts[0]);
    if (!hasForm<Cons>(pair)) failNotAPair(it.part, pair, it.pair->span);
    return pair.as<Term>().parts[it.part == Part::First ? 0 : 1];
  }

 private:
  static bool isValue(Value term) { return !term.is<Term>() || term.as<Term>().isValue(); }

  Value step(const Term& term) {
    const Value next = rt::escaping([&] {
      checkDepth(++depth_);
      return onRoomyStack([&]() __attribute__((always_inline)) {
        return dispatch(*this, term.origin->form, &term);
      });
    });
    --depth_;
    return next;
  }

  // term[value/x], where `binder` binds x. As in the course, nothing is renamed.
  Value substitute(Value term, const Term& binder, Value value) {
    checkStack();
    if (!mayHaveFree(term, binder)) return term;
    const Term& it = term.as<Term>();
    if (hasForm<Identifier>(term)) return it.name().symbol == binder.name().symbol ? value : term;
    std::array parts = it.parts;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (it.bindsIn(i) && it.name().symbol == binder.name().symbol) continue;
      parts[i] = substitute(parts[i], binder, value);
      if (it.bindsIn(i) && parts[i] != it.parts[i]) warnOfCapture(value, it);
    }
    return parts == it.parts ? term : withParts(it, parts[0], parts[1]);
  }

  [[gnu::noinline]] void warnOfCapture(Value value, const Term& binder) {
    const Term* captured = warning_.wasGiven() ? nullptr : findFree(value, binder);
    if (captured != nullptr) warning_.give(captured->origin->span, binder.name());
  }

  CaptureWarning& warning_;
  std::size_t depth_ = 0;
};

}  // namespace

Value evaluateBySubstitution(const Expr* program, CaptureWarning& warning) {
  const Value term = toTerm(program);
  return rt::runEscapable([&] { return Substituter(warning).eval(term); });
}

}  // namespace interpretar::flang
