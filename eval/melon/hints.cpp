#include "eval/melon/hints.hpp"

#include <vector>

#include "eval/melon/regrouping.hpp"
#include "support/source.hpp"
#include "support/visit.hpp"

namespace interpretar::melon {
namespace {

using Hint = std::optional<std::string>;

bool touches(Span a, Span b) { return a.begin < b.end && b.begin < a.end; }
bool isInside(Span part, Span whole) { return covering(part, whole) == whole; }

std::string text(const Expr* expr) {
  constexpr std::size_t kWidth = 24;
  return summarise(expr->span, kWidth);
}

// `n + 1::xs`
Hint consInOperand(const Expr* expr, const Diagnostic& error) {
  const auto* binary = formOf<Binary>(expr);
  if (binary == nullptr || familyOf(binary->op) != Family::Arithmetic ||
      error.kind != ErrorKind::Type)
    return {};
  const auto* cons = formOf<Cons>(binary->right);
  // Brackets make no node, but the spans show them.
  if (cons == nullptr || error.span != binary->right->span ||
      cons->head->span.begin != error.span.begin || binary->right->span.end != expr->span.end) {
    return {};
  }
  return formatted(":: agrupa antes que {1}; quizá quisiste ({0} {1} {2})::{3}", text(binary->left),
                   nameOf(binary->op), text(cons->head), text(cons->tail));
}

// `xs = []`
Hint comparedWithNil(const Expr* expr, const Diagnostic& error) {
  const auto* binary = formOf<Binary>(expr);
  if (binary == nullptr || familyOf(binary->op) != Family::Equality ||
      error.kind != ErrorKind::Type)
    return {};
  const Expr* list = formOf<Nil>(binary->right) != nullptr  ? binary->left
                     : formOf<Nil>(binary->left) != nullptr ? binary->right
                                                            : nullptr;
  if (list == nullptr || (error.span != binary->left->span && error.span != binary->right->span &&
                          error.span != expr->span))
    return {};
  const bool asksIfEmpty = binary->op == Operator::Equal;
  return formatted("una lista se mira con un patrón: fun [] -> {} | x::xs -> {} nuf ({})",
                   asksIfEmpty, !asksIfEmpty, text(list));
}

// `let even = … odd … in let odd = …`
Hint definedLater(const Expr* expr, const Diagnostic& error) {
  const auto* first = formOf<Let>(expr);
  if (first == nullptr || error.kind != ErrorKind::Unbound ||
      !isInside(error.span, first->definition->span))
    return {};
  const std::string name = summarise(error.span);
  for (const Let* later = formOf<Let>(first->body); later != nullptr;
       later = formOf<Let>(later->body)) {
    const auto* variable = formOf<Variable>(later->pattern);
    if (variable == nullptr || variable->name.text() != name) continue;
    return formatted(
        "{0} se define después; dos funciones que se llaman entre sí van en un solo let: "
        "let {1}::{0} = fun … nuf :: fun … nuf",
        name, summarise(first->pattern->span));
  }
  return {};
}

}  // namespace

void addHints(Diagnostic& error, const Program& program) {
  // Each expression is paired with the end of the chain of operators that it is part of.
  std::vector<std::pair<const Expr*, std::uint32_t>> pending{
      {program.expr, program.expr->span.end}};
  Hint hint;
  while (!pending.empty()) {
    const auto [expr, end] = pending.back();
    pending.pop_back();
    if (!touches(expr->span, error.span)) continue;
    for (const auto trap : {consInOperand, comparedWithNil, definedLater}) {
      if (Hint found = trap(expr, error)) hint = std::move(found);
    }
    // In a chain of operators, the hint for the first one covers all the others.
    if (Hint found = hint ? Hint() : regroupedArguments(expr, end, error)) hint = std::move(found);
    const bool isOperation = formOf<Binary>(expr) != nullptr || formOf<Cons>(expr) != nullptr;
    for (const Expr* part : partsOf(expr))
      pending.emplace_back(part, isOperation ? end : part->span.end);
  }
  error.hint(hint);
}

}  // namespace interpretar::melon
