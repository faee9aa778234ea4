#include "eval/melon/hints.hpp"

#include <vector>

#include "support/source.hpp"
#include "support/visit.hpp"

namespace interpretar::melon {
namespace {

using Hint = std::optional<std::string>;

bool touches(Span a, Span b) { return a.begin < b.end && b.begin < a.end; }

std::string text(const Expr* expr) {
  constexpr std::size_t kWidth = 24;
  return summarise(expr->span, kWidth);
}

// Brackets leave no node, but they show in the spans.
bool startsBare(const Expr* part, const Expr* whole) {
  return part->span.begin == whole->span.begin;
}

// `n + 1::xs`
Hint consInOperand(const Expr* expr, const Diagnostic& error) {
  const auto* binary = formOf<Binary>(expr);
  if (binary == nullptr || familyOf(binary->op) != Family::Arithmetic ||
      error.kind != ErrorKind::Type)
    return {};
  const auto* cons = formOf<Cons>(binary->right);
  if (cons == nullptr || error.span != binary->right->span ||
      !startsBare(cons->head, binary->right) || binary->right->span.end != expr->span.end) {
    return {};
  }
  return formatted(":: agrupa antes que {1}; quizá quisiste ({0} {1} {2})::{3}", text(binary->left),
                   nameOf(binary->op), text(cons->head), text(cons->tail));
}

// `f x::xs`
Hint consAfterArgument(const Expr* expr, const Diagnostic& error) {
  const auto* cons = formOf<Cons>(expr);
  const auto* apply = cons != nullptr ? formOf<Apply>(cons->head) : nullptr;
  if (apply == nullptr || !startsBare(cons->head, expr) || error.span != cons->head->span ||
      error.kind == ErrorKind::Limit) {
    return {};
  }
  return formatted("{0} {1}::{2} es ({0} {1})::{2}; quizá quisiste {0} ({1}::{2})",
                   text(apply->function), text(apply->argument), text(cons->tail));
}

// `f n-1`
Hint arithmeticAfterArgument(const Expr* expr, const Diagnostic& error) {
  const auto* binary = formOf<Binary>(expr);
  if (binary == nullptr || familyOf(binary->op) != Family::Arithmetic ||
      error.kind != ErrorKind::Limit)
    return {};
  // In `n * f n-1` the application is the last operand on the left.
  const Expr* last = binary->left;
  if (const auto* inner = formOf<Binary>(last)) last = inner->right;
  const auto* apply = formOf<Apply>(last);
  if (apply == nullptr || formOf<Variable>(apply->argument) == nullptr ||
      formOf<Integer>(binary->right) == nullptr || error.span != last->span) {
    return {};
  }
  return formatted("{0} {1}{2}{3} es ({0} {1}) {2} {3}; quizá quisiste {0} ({1} {2} {3})",
                   text(apply->function), text(apply->argument), nameOf(binary->op),
                   text(binary->right));
}

struct Children {
  std::vector<const Expr*>& found;

  void add(std::initializer_list<const Expr*> parts) { found.insert(found.end(), parts); }
  void operator()(const Apply& it) { add({it.function, it.argument}); }
  void operator()(const Negate& it) { add({it.operand}); }
  void operator()(const Not& it) { add({it.operand}); }
  void operator()(const Cons& it) { add({it.head, it.tail}); }
  void operator()(const Binary& it) { add({it.left, it.right}); }
  void operator()(const Let& it) { add({it.definition, it.body}); }
  void operator()(const If& it) { add({it.condition, it.then, it.otherwise}); }
  void operator()(const Fun& it) {
    for (const Clause& clause : it.clauses) add({clause.body});
  }
  void operator()(const Integer& /*it*/) {}
  void operator()(const Boolean& /*it*/) {}
  void operator()(const Nil& /*it*/) {}
  void operator()(const Variable& /*it*/) {}
};

}  // namespace

void addPrecedenceHint(Diagnostic& error, const Program& program) {
  std::vector<const Expr*> pending{program.expr};
  while (!pending.empty()) {
    const Expr* expr = pending.back();
    pending.pop_back();
    if (!touches(expr->span, error.span)) continue;
    for (const auto trap : {consInOperand, consAfterArgument, arithmeticAfterArgument}) {
      error.hint(trap(expr, error));
    }
    std::visit(Children{pending}, expr->form);
  }
}

}  // namespace interpretar::melon
