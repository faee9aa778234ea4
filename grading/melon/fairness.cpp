// A MeLón program's answer, if the specification fixes it.

#include <algorithm>
#include <set>

#include "eval/melon/closure.hpp"
#include "eval/melon/printer.hpp"
#include "eval/melon/rules.hpp"
#include "grading/fairness.hpp"
#include "grading/melon/course.hpp"
#include "grammar/melon/read.hpp"

namespace interpretar::grading::melon {
namespace {

namespace ast = interpretar::melon;
using rt::Value;

std::size_t countBinders(const Tree& node) {
  return node.label == "clause" ? node.parts.size() - 1 : node.label == "let" ? 1 : 0;
}

bool isInFigure1(std::string_view token, std::string_view next, bool areAdjacent) {
  // In a grammar with one rule for each precedence level, a ! cannot follow these operators.
  const std::set<std::string_view> tighterThanNot{"-",  "::", "*",  "/", "+", "<",
                                                  "<=", ">",  ">=", "=", "<>"};
  if (token == "[") return next == "]" && areAdjacent;
  if (next == "!") return !tighterThanNot.contains(token);
  if (token == "-" && next == "-") return !areAdjacent;  // it may start a comment
  return !token.starts_with('0') && token != "_" && token != "True" && token != "False";
}

// Figure 2 says which of two equal names in one pattern wins, but it has no function of several
// parameters.
bool repeatsAParameter(const Tree& clause) {
  std::set<std::string_view> earlier;
  for (const Tree& parameter : std::span(clause.parts).first(clause.parts.size() - 1)) {
    std::set<std::string_view> names;
    for (const Tree* leaf : nodesOf(parameter)) {
      const bool isName = std::isalpha(leaf->label[0]) != 0;
      if (isName && leaf->label != "true" && leaf->label != "false") names.insert(leaf->label);
    }
    earlier.merge(names);
    if (!names.empty()) return true;
  }
  return false;
}

void requireFairText(const grading::Program& program) {
  require(program.text.find('#') == std::string::npos);
  for (std::size_t i = 0; i < program.tokens.size(); ++i) {
    const Span token = program.tokens[i];
    const Span next = i + 1 < program.tokens.size() ? program.tokens[i + 1] : Span();
    require(isInFigure1(program[token], program[next], token.end == next.begin));
  }
  for (const Tree* node : nodesOf(*program.tree))
    require(node->label != "clause" || !repeatsAParameter(*node));
}

bool canBeOperand(ast::Operator op, Value value) {
  switch (familyOf(op)) {
    case ast::Family::Arithmetic:
    case ast::Family::Order: return rt::isInteger(value);
    case ast::Family::Equality: return rt::isInteger(value) || value.isBoolean();
    case ast::Family::Logic: return value.isBoolean();
  }
  return false;
}

class MelonFairness final : public FairnessCheck<ast::Expr> {
 public:
  using FairnessCheck::FairnessCheck;

 private:
  void check(const ast::Expr* expr) override {
    if (const auto* it = formOf<ast::Cons>(expr)) previewBoth(it->head, it->tail);
    if (const auto* it = formOf<ast::Binary>(expr)) checkOperation(*it);
    if (const auto* it = formOf<ast::Apply>(expr)) checkApplication(*it, expr);
  }

  void checkOperation(const ast::Binary& it) {
    const auto [left, right] = previewBoth(it.left, it.right);
    // If one operand fails, the other must have the right type. Otherwise there would be two
    // errors.
    if (!left || !right) require(canBeOperand(it.op, left ? *left : *right));
    const bool isDecided = (it.op == ast::Operator::And && left == rt::kFalse) ||
                           (it.op == ast::Operator::Or && left == rt::kTrue);
    if (isDecided) require(right && right->isBoolean());
    if (it.op != ast::Operator::Divide) return;
    if (left && rt::isInteger(*left)) require(rt::integer::sign(*left) >= 0);
    if (right && rt::isInteger(*right)) require(rt::integer::sign(*right) > 0);
  }

  void checkApplication(const ast::Apply& it, const ast::Expr* whole) {
    const auto [function, argument] = previewBoth(it.function, it.argument);
    if (!function) return;
    if (!function->is<ast::Cls>()) return require(argument.has_value());
    // Another interpreter may wait for all the arguments before it finds that no clause is left.
    const ast::Cases& cases = function->as<ast::Cls>().code;
    if (argument && cases.arguments.size() + 1 < cases.clauses.front().parameters.size())
      require(preview(whole).has_value());
  }
};

}  // namespace

std::optional<Program> solve(std::string text, Standard standard) {
  return solveWith(std::move(text), [&](Parsing& parsing, Program& program) {
    const ast::Program& tree = *ast::read(parsing);
    program.keep(parsing, outlineOf(tree), countBinders);
    if (standard == Standard::Specification) requireFairText(program);
    MelonFairness fairness(standard);
    const Value value = evaluateByRules(tree, {}, fairness.tracing());
    // The specification does not say how a list or a function is printed.
    require(standard == Standard::Strict || rt::isInteger(value) || value.isBoolean());
    return ast::show(value);
  });
}

}  // namespace interpretar::grading::melon
