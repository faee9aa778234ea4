#include "grammar/pl/expander/expander.hpp"

#include <boost/variant2/variant.hpp>
#include <unordered_set>

#include "grammar/pl/read.hpp"

namespace interpretar::pl {
namespace {

// A definition is seen by its whole file, so one pass finds them all before another expands. But in
// pl broken and in a prelude, it is seen only by what follows it, and is stored under a name of its
// own: a later definition of that name then changes nothing for what came before.
class ModuleExpander {
 public:
  ModuleExpander(Expansion& x, bool isSequential) : x_(x), isSequential_(isSequential) {}

  const Module* expandAll(Data forms) {
    for (const Datum* form : forms) {
      x_.macroWork = 0;
      survey(form);
    }
    if (x_.dialect != Dialect::Dynamic && !isSequential_) requireDistinct(declared_);
    for (const Pending& form : pending_) {
      x_.macroWork = 0;
      expanded_.push_back(visit(*this, form));
    }
    for (Declaration& each : declarations_)
      each.isBound = x_.meaningOf(each.name.symbol) != nullptr;
    const Span span =
        forms.empty() ? currentPlace : covering(forms.front()->span, forms.back()->span);
    return x_.arena.make<Module>(span, x_.arena.keep(values_), x_.arena.keep(expanded_),
                                 x_.arena.keep(aliases_), x_.arena.keep(declarations_),
                                 x_.arena.keep(x_.assigned), x_.arena.keep(statements_));
  }

  TopLevel operator()(const DataType* type) { return type; }

  TopLevel operator()(const Form& define) {
    const Expr* expr = expandDefine(x_, define);
    if (!isSequential_) return expr;
    const Define& it = *formOf<Define>(expr);
    return x_.make<Define>(
        expr->span, Name{declareValue(it.name, it.name.symbol.renamed()), it.name.span}, it.value);
  }

  TopLevel operator()(const Datum* datum) {
    if (const auto test = formNamed(x_, datum, "test")) return expandTest(x_, *test);
    const Expr* expr = pl::expand(x_, datum);
    if (insideBegin_.contains(datum)) statements_.push_back(expr);
    return expr;
  }

 private:
  using Pending = boost::variant2::variant<const Datum*, Form, const DataType*>;

  void survey(const Datum* datum) {
    checkStack();
    datum = expandMacros(x_, datum);
    if (const auto forms = sequenceIn(x_, datum)) {
      for (const Datum* const& form : *forms) {
        if (&form != &forms->back()) insideBegin_.insert(form);
        survey(form);
      }
    } else {
      surveyOne(datum);
    }
  }

  [[gnu::noinline]] void surveyOne(const Datum* datum) {
    const Horizon horizon = isSequential_ ? x_.topLevel.definedSoFar() : kWholeFile;
    if (const auto macro = readMacro(x_, datum, horizon)) {
      declare(macro->first, {.macro = macro->second});
    } else if (const auto define = formNamed(x_, datum, "define")) {
      const Name name = definedName(x_, *define);
      if (!isSequential_) declareValue(name, name.symbol);
      add(*define);
    } else if (const auto declaration = formNamed(x_, datum, ":")) {
      declarations_.push_back(readDeclaration(*declaration));
    } else if (const auto type = formNamed(x_, datum, "define-type")) {
      defineType(*type);
    } else {
      add(datum);
    }
  }

  void add(const Pending& form) {
    isSequential_ ? expanded_.push_back(visit(*this, form)) : pending_.push_back(form);
  }

  void defineType(const Form& form) {
    form.requireParts(2);
    const bool hasParameters = formOf<sexpr::List>(form.parts[0]) != nullptr;
    const Name name =
        form.name(hasParameters ? form.list(form.parts[0], 1).front() : form.parts[0]);
    const Data parameters = hasParameters ? form.list(form.parts[0]).subspan(1) : Data();
    if (wordOf(form.parts[1]) == "=") {
      form.requireParts(3);
      aliases_.push_back({name, parameters, form.parts.subspan(2)});
      return declare(name, {.isType = true});
    }
    auto* type = x_.arena.make<DataType>(
        DataType{name, Symbol(formatted("{}?", name.symbol.text())), {}, parameters});
    std::vector<Variant> variants;
    for (const Datum* variant : form.parts.subspan(1)) {
      const Data items = form.list(variant, 1);
      variants.push_back({form.name(items[0]), items.subspan(1), type});
    }
    type->variants = x_.arena.keep(variants);
    declare(name, {.type = type, .isType = true});
    declareValue({type->predicate, name.span}, type->predicate);
    for (const Variant& variant : type->variants)
      declareValue(variant.name, variant.name.symbol, &variant);
    add(type);
  }

  Symbol declareValue(Name name, Symbol stored, const Variant* variant = nullptr) {
    declare(name, {.stored = stored, .variant = variant});
    values_.push_back({stored, name.span});
    return stored;
  }

  void declare(Name name, const Meaning& meaning) {
    x_.topLevel.define(name.symbol, meaning);
    declared_.push_back(name);
  }

  Expansion& x_;
  bool isSequential_;
  std::vector<Pending> pending_;
  std::vector<TopLevel> expanded_;
  std::vector<Name> declared_;
  std::vector<Name> values_;
  std::vector<Alias> aliases_;
  std::vector<Declaration> declarations_;
  std::unordered_set<const Datum*> insideBegin_;
  std::vector<const Expr*> statements_;
};

// A prelude has no vectors, boxes or dots.
const Datum* placedAt(Span span, const Datum* datum, Arena& arena) {
  const auto items = itemsOf(datum);
  if (!items) return arena.make<Datum>(span, datum->form);
  std::vector<const Datum*> placed;
  for (const Datum* item : *items) placed.push_back(placedAt(span, item, arena));
  return arena.make<Datum>(span, sexpr::List{arena.keep(placed)});
}

}  // namespace

const Module* Expander::expandPrelude(Span languageLine, Arena& arena) {
  std::vector<const Datum*> forms;
  if (dialect_ == Dialect::SchlacPlus) {
    for (const Datum* form : readText(schlacPrelude(), arena))
      forms.push_back(placedAt(languageLine, form, arena));
  }
  Expansion x(arena, names_, dialect_, areSameNumber_);
  return ModuleExpander(x, true).expandAll(forms);
}

const Module* Expander::expand(Data forms, bool atPrompt, Arena& arena) {
  Expansion x(arena, names_, dialect_, areSameNumber_);
  x.isInTestOrRepl = atPrompt;
  return ModuleExpander(x, dialect_ == Dialect::Broken).expandAll(forms);
}

}  // namespace interpretar::pl
