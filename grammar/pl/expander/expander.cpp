#include "grammar/pl/expander/expander.hpp"

#include <algorithm>
#include <boost/variant2/variant.hpp>
#include <unordered_set>

#include "grammar/pl/read.hpp"

namespace interpretar::pl {
namespace {

enum class Definitions {
  // Each definition is visible in its whole file, so a first pass finds them all.
  Whole,
  // In pl broken and in a prelude, each is seen only by what follows it, and is stored under a name
  // of its own: a later definition of that name then changes nothing for what came before.
  Sequential,
  // In a file of tests, each is visible in the whole file and has a name of its own. It is left out
  // unless it is used.
  OnDemand,
};

class ModuleExpander {
 public:
  ModuleExpander(Expansion& x, Definitions definitions, std::span<const Symbol> apart = {})
      : x_(x), definitions_(definitions), apart_(apart) {}

  const Module* expandAll(Data forms) {
    for (const Datum* form : forms) {
      x_.macroWork = x_.macroGrowth = 0;
      x_.beginForm({});
      classify(form);
    }
    if (x_.dialect != Dialect::Dynamic && !isSequential_) requireDistinct(declared_);
    expandPending();
    if (definitions_ == Definitions::OnDemand) keepUsedDeclarations();
    for (Declaration& each : declarations_) {
      each.isBound = x_.meaningOf(each.name.symbol) != nullptr;
      const Symbol stored = x_.topLevelMeaningOf(each.name.symbol).stored;
      if (isApart(each.name.symbol) && !stored.empty()) each.name.symbol = stored;
    }
    const Span span =
        forms.empty() ? currentPlace : covering(forms.front()->span, forms.back()->span);
    return x_.arena.make<Module>(span, x_.arena.keep(values_), x_.arena.keep(expanded_),
                                 x_.arena.keep(aliases_), x_.arena.keep(declarations_),
                                 x_.arena.keep(x_.assigned), x_.arena.keep(statements_));
  }

  TopLevel operator()(const DataType* type) { return type; }

  TopLevel operator()(const Form& define) {
    x_.beginForm({});
    const Expr* expr = expandDefine(x_, define);
    const Define& it = *formOf<Define>(expr);
    const Symbol stored = isSequential_ ? declareValue(it.name, it.name.symbol.renamed())
                                        : x_.topLevelMeaningOf(it.name.symbol).stored;
    if (x_.log != nullptr) x_.log->back().defined = stored;
    if (definitions_ == Definitions::Whole && !isApart(it.name.symbol)) return expr;
    return x_.make<Define>(expr->span, Name{stored, it.name.span}, it.value, it.type);
  }

  TopLevel operator()(const Datum* datum) {
    const auto test = formNamed(x_, datum, "test");
    x_.beginForm({.isTest = test.has_value()});
    if (test) return expandTest(x_, *test);
    for (const char* word : {"trace", "untrace"}) {
      if (const auto trace = formNamed(x_, datum, word)) return expandTrace(x_, *trace);
    }
    const Expr* expr = pl::expand(x_, datum);
    if (insideBegin_.contains(datum)) statements_.push_back(expr);
    return expr;
  }

 private:
  using Pending = boost::variant2::variant<const Datum*, Form, const DataType*>;

  bool isApart(Symbol name) const { return std::ranges::count(apart_, name) > 0; }

  Symbol storedNameOf(Symbol name) const {
    // Under dynamic scope, the submission is meant to see what the suite defines.
    if (x_.dialect == Dialect::Dynamic) return name;
    return definitions_ == Definitions::OnDemand || isApart(name) ? name.renamed() : name;
  }

  bool isWanted(const Pending& form) const {
    const auto* define = boost::variant2::get_if<Form>(&form);
    return definitions_ != Definitions::OnDemand || define == nullptr ||
           x_.topLevel.isUsed(x_.topLevelMeaningOf(definedName(x_, *define).symbol).stored);
  }

  void expandPending() {
    std::vector<std::optional<TopLevel>> forms(pending_.size());
    for (bool isGrowing = true; std::exchange(isGrowing, false);) {
      for (std::size_t i = 0; i < pending_.size(); ++i) {
        if (forms[i] || !isWanted(pending_[i])) continue;
        x_.macroWork = x_.macroGrowth = 0;
        forms[i] = visit(*this, pending_[i]);
        isGrowing = true;
      }
    }
    for (const std::optional<TopLevel>& form : forms) {
      if (form) expanded_.push_back(*form);
    }
  }

  void keepUsedDeclarations() {
    for (Declaration& each : declarations_)
      each.name.symbol = x_.topLevelMeaningOf(each.name.symbol).stored;
    std::erase_if(declarations_, [&](const Declaration& each) {
      const auto isIt = [&](const Name& value) { return value.symbol == each.name.symbol; };
      return !x_.topLevel.isUsed(each.name.symbol) || std::ranges::none_of(values_, isIt);
    });
  }

  void classify(const Datum* datum) {
    checkStack();
    datum = expandMacros(x_, datum);
    if (const auto forms = sequenceIn(x_, datum)) {
      for (const Datum* const& form : *forms) {
        if (&form != &forms->back()) insideBegin_.insert(form);
        classify(form);
      }
    } else {
      classifyOne(datum);
    }
  }

  [[gnu::noinline]] void classifyOne(const Datum* datum) {
    const Horizon horizon = isSequential_ ? x_.topLevel.definedSoFar() : kWholeFile;
    if (const auto macro = readMacro(x_, datum, horizon)) {
      declare(macro->first, {.macro = macro->second});
    } else if (const auto define = formNamed(x_, datum, "define")) {
      const Name name = definedName(x_, *define);
      if (!isSequential_) declareValue(name, storedNameOf(name.symbol));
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
    const Symbol predicate(formatted("{}?", name.symbol.text()));
    auto* type = x_.arena.make<DataType>(DataType{name, storedNameOf(predicate), {}, parameters});
    std::vector<Name> written;
    std::vector<Variant> variants;
    for (const Datum* variant : form.parts.subspan(1)) {
      const Data items = form.list(variant, 1);
      const auto [symbol, span] = written.emplace_back(form.name(items[0]));
      variants.push_back({{storedNameOf(symbol), span}, items.subspan(1), type});
    }
    type->variants = x_.arena.keep(variants);
    declare(name, {.type = type, .isType = true});
    declareValue({predicate, name.span}, type->predicate);
    for (std::size_t i = 0; i < written.size(); ++i)
      declareValue(written[i], type->variants[i].name.symbol, &type->variants[i]);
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
  Definitions definitions_;
  std::span<const Symbol> apart_;
  bool isSequential_ = definitions_ == Definitions::Sequential;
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
  return ModuleExpander(x, Definitions::Sequential).expandAll(forms);
}

const Module* Expander::expand(Data forms, bool atPrompt, Arena& arena, UseLog* log) {
  Expansion x(arena, names_, dialect_, areSameNumber_);
  x.isInTestOrRepl = atPrompt;
  x.log = log;
  const bool isBroken = dialect_ == Dialect::Broken;
  return ModuleExpander(x, isBroken ? Definitions::Sequential : Definitions::Whole, apart_)
      .expandAll(forms);
}

const Module* Expander::expandCase(const Suite& suite, const Suite::Case& it,
                                   const RedefinedBuiltIns& redefined, Arena& arena,
                                   UseLog& log) const {
  // They keep their order, but the test comes after all definitions.
  std::vector<const Datum*> forms;
  for (std::size_t i = 0; i < suite.helpers.size(); ++i) {
    if (i < it.helpersBefore || suite.helpers[i].isDefinition)
      forms.push_back(suite.helpers[i].form);
  }
  forms.push_back(it.test);
  TopLevelNames names = names_;
  Expansion x(arena, names, dialect_, areSameNumber_);
  x.log = &log;
  for (const Symbol name : redefined.leftOfArrow)
    x.leftOfArrow.emplace_back(name, x.topLevelMeaningOf(name));
  for (const Symbol name : redefined.withdrawn) names.define(name, {.isWithdrawn = true});
  return ModuleExpander(x, Definitions::OnDemand).expandAll(forms);
}

}  // namespace interpretar::pl
