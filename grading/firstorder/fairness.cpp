// A first-order program's answer, if the specification fixes it.

#include <set>

#include "eval/firstorder/fast/resolver.hpp"
#include "eval/firstorder/rules.hpp"
#include "eval/racket/number_text.hpp"
#include "grading/firstorder/course.hpp"
#include "grading/racket/numbers.hpp"
#include "grammar/firstorder/read.hpp"

namespace interpretar::grading::firstorder {
namespace {

namespace ast = interpretar::firstorder;

std::size_t countBinders(const Tree& node) {
  if (node.label == "fun") return node.parts.size() - 1;
  return node.label == "let" || node.label == "call" ? 1 : 0;
}

void requireFairTree(const Tree& program) {
  std::set<std::string_view> functions;
  std::set<std::string_view> variables{"define", "for", "fun", "then", "else", "be", "in", "="};
  for (const Tree* node : nodesOf(program)) {
    for (const Tree& part : node->parts) {
      const bool isFirst = &part == &node->parts.front();
      // What <= gives when it does not hold is the student's choice.
      require(part.label != "<=" || (node->label == "ifz" && isFirst));
      if (!part.parts.empty()) continue;
      if (racket::number::parse(part.label)) require(isPlainInteger(part.label));
      (isFirst && (node->label == "fun" || node->label == "call") ? functions : variables)
          .insert(part.label);
    }
  }
  // The specification does not say whether functions and variables share their names.
  for (const std::string_view name : functions) require(!variables.contains(name));
}

class FirstOrderFairness final : public FairnessCheck<ast::Expr> {
 public:
  using FairnessCheck::FairnessCheck;

 private:
  bool isSmallEnough(rt::Value value, Standard standard) const override {
    return isSmallNumber(value, standard);
  }

  void check(const ast::Expr* expr) override {
    if (const auto* it = formOf<ast::Binary>(expr)) previewBoth(it->left, it->right);
    const auto* call = formOf<ast::Call>(expr);
    if (call == nullptr || preview(expr)) return;
    // We may stop before any argument. Another interpreter may start with the last.
    require(std::ranges::count_if(call->arguments, [&](auto it) { return !preview(it); }) <= 1);
  }
};

}  // namespace

std::optional<Program> solve(std::string text, Standard standard) {
  return solveWith(std::move(text), [&](Parsing& parsing, Program& program) {
    const ast::Program& tree = *ast::Reader().read(parsing)->program;
    program.keep(parsing, outlineOf(tree), countBinders);
    if (standard == Standard::Specification) requireFairTree(*program.tree);
    const ast::Functions functions(tree.definitions);
    FirstOrderFairness fairness(standard);
    const rt::Value value = evaluateByRules(functions, tree.body, fairness.tracing());
    // Another interpreter may or may not report an error in code that never runs.
    rt::Workspace space;
    require(standard == Standard::Strict ||
            resolve(functions, tree.body, space).firstFault == nullptr);
    return racket::number::toString(value);
  });
}

}  // namespace interpretar::grading::firstorder
