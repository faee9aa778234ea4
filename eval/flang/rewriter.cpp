#include "eval/flang/rewriter.hpp"

#include "eval/flang/values.hpp"
#include "eval/racket/number_text.hpp"
#include "support/visit.hpp"

namespace interpretar::flang {
namespace {

const Expr* onHeap(const Expr& expr) { return new (rt::allocate(sizeof expr)) Expr(expr); }

// Hexadecimal is written and read in linear time, unlike decimal.
std::string_view numeralOf(rt::Value number) {
  const std::string text = racket::isFraction(number) ? "#x" + racket::number::toString(number, 16)
                                                      : racket::number::toString(number);
  auto* kept = static_cast<char*>(rt::allocateBlock(text.size(), rt::Memory::Atomic));
  return {kept, text.copy(kept, text.size())};
}

}  // namespace

const Expr* Rewriter::asExpr(rt::Value value, Span span) {
  checkStack();
  trace_.spend(1, span);
  if (value.is<Suspended>()) return onHeap({span, value.as<Suspended>().code->form});
  if (!value.isPair()) return onHeap({span, Number{numeralOf(value)}});
  return onHeap({span, Cons{asExpr(value.asPair().head, span), asExpr(value.asPair().tail, span)}});
}

const Expr* Rewriter::rebuild(const Expr* original, const decltype(Expr::form)& form) {
  trace_.spend(1, original->span);
  const Expr changed{original->span, form};
  return partsOf(&changed) == partsOf(original) ? original : onHeap(changed);
}

void Rewriter::noteCapture(rt::Value value, Name binder) {
  if (warning_.wasGiven() || racket::isNumber(value)) return;
  if (const Expr* free = findFree(asExpr(value, binder.span), binder.symbol))
    warning_.give(free->span, binder);
}

const Expr* Rewriter::findFree(const Expr* expr, Symbol name) {
  checkStack();
  trace_.spend(1, expr->span);
  if (const auto* it = formOf<Identifier>(expr)) return it->name == name ? expr : nullptr;
  if (const auto* it = formOf<Fun>(expr); it != nullptr && it->parameter.symbol == name)
    return nullptr;
  if (const auto* it = formOf<With>(expr); it != nullptr && it->name.symbol == name)
    return findFree(it->definition, name);
  for (const Expr* part : partsOf(expr)) {
    if (const Expr* found = part != nullptr ? findFree(part, name) : nullptr) return found;
  }
  return nullptr;
}

}  // namespace interpretar::flang
