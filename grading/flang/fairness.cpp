// A FLANG program's answer, if the notes fix it.

#include "eval/flang/printer.hpp"
#include "eval/flang/rules.hpp"
#include "eval/flang/values.hpp"
#include "eval/runtime/silent_output.hpp"
#include "grading/flang/course.hpp"
#include "grading/racket/numbers.hpp"
#include "grammar/flang/read.hpp"

namespace interpretar::grading::flang {
namespace {

namespace ast = interpretar::flang;

std::size_t countBinders(const Tree& node) {
  return node.label == "with" || node.label == "fun" ? 1 : 0;
}

class FlangFairness final : public FairnessCheck<ast::Expr> {
 public:
  explicit FlangFairness(Variant variant)
      : FairnessCheck(variant.standard), isLazy_(variant.model == Model::Lazy) {}

 private:
  bool isSmallEnough(rt::Value value, Standard standard) const override {
    return isSmallNumber(value, standard);
  }

  void check(const ast::Expr* expr) override {
    if (const auto* it = formOf<ast::Arithmetic>(expr)) {
      const auto [left, right] = previewBoth(it->left, it->right);
      // If one operand fails, the other must be a number. Otherwise there would be two errors.
      if (!left || !right) require(racket::isNumber(left ? *left : *right));
      require(it->op != ast::Operator::Divide || right != racket::kZero);
    }
    if (isLazy_) return;
    if (const auto* it = formOf<ast::Cons>(expr)) previewBoth(it->first, it->second);
    if (const auto* it = formOf<ast::Call>(expr)) {
      const Outcome function = preview(it->function);
      if (!function || !function->is<ast::Suspended>())
        require(previewUnreached(it->argument).has_value());
    }
  }

  bool isLazy_;
};

}  // namespace

std::optional<Program> solve(std::string text, Variant variant) {
  return solveWith(std::move(text), [&](Parsing& parsing, Program& program) {
    const ast::Expr& tree = *ast::read(parsing, variant.level);
    program.keep(parsing, outlineOf(tree), countBinders);
    rt::SilentOutput silence;
    ast::CaptureWarning capture(silence);
    FlangFairness fairness(variant);
    rt::Value value;
    const auto error = catchProgramError(
        [&] { value = evaluateByRules(&tree, variant.model, capture, fairness.tracing()); });
    // The notes show capture as a flaw, which a student may fix. Their `run` returns only numbers.
    if (variant.standard == Standard::Specification)
      require(!capture.wasGiven() && (error || racket::isNumber(value)));
    if (error) fail(*error);
    return ast::show(value);
  });
}

}  // namespace interpretar::grading::flang
