// A lambda program's answer, if the specification fixes it.

#include "grading/fairness.hpp"
#include "eval/lambda/printer.hpp"
#include "eval/lambda/rules.hpp"
#include "grading/lambda/course.hpp"
#include "grammar/lambda/read.hpp"
#include "support/enumeration.hpp"
#include "support/visit.hpp"
#include "typecheck/lambda.hpp"

namespace interpretar::grading::lambda {
namespace {

namespace ast = interpretar::lambda;
using ast::Expr;

std::size_t countBinders(const Tree& node) { return node.label == "apply" ? 0 : 1; }

// Finds what the specification leaves open. It also rewrites the program as ML would type it, where
// a `let` that computes something is not generalised.
class MlRewriter {
 public:
  MlRewriter(Arena& arena, const Source& source) : arena_(arena), source_(source) {}

  // `arguments` counts those that are written after the expression.
  const Expr* of(const Expr* expr, int arguments = 0) { return visitNode(*this, expr, arguments); }

  const Expr* operator()(const ast::Numeral& it, Span at, int /*arguments*/) {
    return make(at, it);
  }

  const Expr* operator()(const ast::Identifier& it, Span at, int arguments) {
    const auto builtIn = valueNamed<ast::BuiltIn>(it.name.text());
    const bool isBound = std::ranges::count(bound_, it.name) > 0;
    hasUnboundName = hasUnboundName || (!isBound && !builtIn);
    passesIf = passesIf || (!isBound && builtIn == ast::BuiltIn::If && arguments < 3);
    return make(at, it);
  }

  const Expr* operator()(const ast::Apply& it, Span at, int arguments) {
    // The grammar has a pair of brackets for each application, and no others.
    require(source_.text(at).starts_with('(') && at.begin < it.function->span.begin);
    ++applications;
    return make(at, ast::Apply{of(it.function, arguments + 1), of(it.argument)});
  }

  const Expr* operator()(const ast::Abstraction& it, Span at, int /*arguments*/) {
    return make(at, ast::Abstraction{it.passing, it.parameter, under(it.parameter, it.body)});
  }

  const Expr* operator()(const ast::Rec& it, Span at, int /*arguments*/) {
    require(formOf<ast::Abstraction>(it.body) !=
            nullptr);  // the specification speaks of "recursive abstractions"
    hasRec = true;
    return make(at, ast::Rec{it.self, under(it.self, it.body)});
  }

  const Expr* operator()(const ast::Let& it, Span at, int /*arguments*/) {
    const Expr* definition = of(it.definition);
    const Expr* body = under(it.name, it.body);
    if (formOf<ast::Apply>(definition) == nullptr && formOf<ast::Let>(definition) == nullptr)
      return make(at, ast::Let{it.name, definition, body});
    return make(at,
                ast::Apply{make(at, ast::Abstraction{Passing::Eager, it.name, body}), definition});
  }

  bool hasUnboundName = false;
  bool passesIf = false;
  bool hasRec = false;
  std::ptrdiff_t applications = 0;

 private:
  template <class Form>
  const Expr* make(Span at, const Form& form) {
    return arena_.make<Expr>(at, form);
  }

  const Expr* under(Name name, const Expr* body) {
    bound_.push_back(name.symbol);
    const Expr* result = of(body);
    bound_.pop_back();
    return result;
  }

  Arena& arena_;
  const Source& source_;
  std::vector<Symbol> bound_;
};

void requireFairness(const ast::Program& program, const Parsing& parsing) {
  const Source& source = parsing.input.source();
  MlRewriter rewriter(parsing.arena, source);
  const ast::Program asInMl{rewriter.of(program.expr), {}};
  const std::string_view text =
      source.text(covering(parsing.tokens.front().span, parsing.tokens.back().span));
  require(text.ends_with(';') && std::ranges::count(text, '(') == rewriter.applications);
  // Where `if` is a value, another interpreter may evaluate both branches. Without rec, both end.
  require(!rewriter.passesIf || !rewriter.hasRec);

  std::string type;
  const auto error = catchProgramError([&] { type = inferType(program); });
  // With an unbound name too, either error may be found first.
  if (error) return require(!rewriter.hasUnboundName || error->kind == ErrorKind::Unbound);
  require(!catchProgramError([&] { require(inferType(asInMl) == type); }));
}

}  // namespace

std::optional<Program> solve(std::string text, Standard standard) {
  return solveWith(std::move(text), [&](Parsing& first, Program& program) {
    if (standard == Standard::Specification) require(program.text.find('#') == std::string::npos);
    std::string answer;
    while (true) {
      Parsing parsing{first.input, first.arena};
      const ast::Program* tree = ast::read(parsing);
      if (tree == nullptr) return answer;
      program.keep(parsing, outlineOf(*tree), countBinders);
      if (standard == Standard::Specification) requireFairness(*tree, parsing);
      const std::string type = inferType(*tree);
      FairnessCheck<Expr> fairness(standard);
      answer = formatted("{}:{}", ast::show(evaluateByRules(*tree, {}, fairness.tracing())), type);
    }
  });
}

}  // namespace interpretar::grading::lambda
