// The body of a function, a let or a clause: definitions, then expressions.

#include "grammar/pl/expander/expansion.hpp"

namespace interpretar::pl {
namespace {

// A definition is visible in its whole body, so a first pass finds them all, and a second expands
// the forms.
class BodyExpander {
 public:
  explicit BodyExpander(Expansion& x) : x_(x) {}

  // In the dialects that use Racket's own bodies, a macro may give definitions anywhere, even
  // inside a `begin`.
  [[gnu::noinline]] void classify(const Datum* written, bool isFromMacro) {
    checkStack();
    const Datum* datum = x_.dialect != Dialect::Plain ? expandMacros(x_, written) : written;
    isFromMacro = isFromMacro || datum != written;
    const bool mayDefine = !isSchlac(x_.dialect) && (isFromMacro || !hasExpression_ || isDynamic());
    const auto forms = isFromMacro ? sequenceIn(x_, datum) : std::nullopt;
    if (forms && !forms->empty()) {
      for (const Datum* form : *forms) classify(form, true);
    } else if (const auto define = mayDefine ? formNamed(x_, datum, "define") : std::nullopt) {
      addDefinition(*define);
    } else if (const auto declaration = mayDefine ? formNamed(x_, datum, ":") : std::nullopt) {
      declarations_.push_back(readDeclaration(*declaration));
    } else {
      hasExpression_ = true;
      steps_.push_back({datum, {}});
    }
  }

  const Expr* expandAll(const Form& form) {
    if (steps_.empty() || (steps_.back().define && !isDynamic()))
      form.refuse(form.span, hasExpression_ ? "the body must end in an expression"
                                            : "the body needs an expression");
    requireDistinct(names_);
    std::vector<const Expr*> steps;
    steps.reserve(steps_.size());
    for (const Step& step : steps_)
      steps.push_back(step.define ? expandDefine(x_, *step.define) : expand(x_, step.expression));
    if (x_.dialect != Dialect::Plain) declarations_.clear();
    for (Declaration& each : declarations_)
      each.isBound = x_.meaningOf(each.name.symbol) != nullptr;
    if (steps.size() == 1 && declarations_.empty()) return steps.front();
    return x_.make<Body>(covering(steps.front()->span, steps.back()->span), x_.arena.keep(defined_),
                         x_.arena.keep(steps), x_.arena.keep(declarations_),
                         form.word == "when" || form.word == "unless");
  }

 private:
  struct Step {
    const Datum* expression;
    std::optional<Form> define;
  };

  // Under dynamic scope a definition is just a step, and may stand anywhere.
  bool isDynamic() const { return x_.dialect == Dialect::Dynamic; }

  void addDefinition(const Form& define) {
    const Name name = definedName(x_, define);
    steps_.push_back({nullptr, define});
    Variable* variable = x_.newVariable(name);
    x_.bind({variable});
    if (isDynamic()) return;
    defined_.push_back(variable);
    names_.push_back(name);
  }

  Expansion& x_;
  std::vector<Step> steps_;
  std::vector<Variable*> defined_;
  std::vector<Name> names_;
  std::vector<Declaration> declarations_;
  bool hasExpression_ = false;
};

}  // namespace

const Expr* expandBody(Expansion& x, const Form& form, Data body) {
  const Expansion::Scope scope(x);
  BodyExpander expander(x);
  for (const Datum* datum : body) expander.classify(datum, false);
  return expander.expandAll(form);
}

}  // namespace interpretar::pl
