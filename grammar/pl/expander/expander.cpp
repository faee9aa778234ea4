#include "grammar/pl/expander/expander.hpp"

#include <boost/variant2/variant.hpp>

namespace interpretar::pl {
namespace {

// A definition is seen by its whole file, so one pass finds them all before another expands.
class ModuleExpander {
 public:
  ModuleExpander(Dialect dialect, Names& names, Arena& arena)
      : x_(arena, names, dialect), names_(names) {}

  const Module* expandAll(Data forms) {
    for (const Datum* form : forms) survey(form);
    if (x_.dialect != Dialect::Dynamic) requireDistinct(declared_);
    std::vector<TopLevel> expanded;
    expanded.reserve(pending_.size());
    for (const Pending& form : pending_) expanded.push_back(visit(*this, form));
    const Span span =
        forms.empty() ? currentPlace : Span{forms.front()->span.begin, forms.back()->span.end};
    return x_.arena.make<Module>(span, x_.arena.keep(values_), x_.arena.keep(expanded));
  }

  TopLevel operator()(const DataType* type) { return type; }
  TopLevel operator()(const Form& define) { return expandDefine(x_, define); }
  TopLevel operator()(const Datum* datum) {
    if (const auto test = formNamed(x_, datum, "test")) return expandTest(x_, *test);
    return expand(x_, datum);
  }

 private:
  using Pending = boost::variant2::variant<const Datum*, Form, const DataType*>;

  void survey(const Datum* datum) {
    checkStack();
    if (const auto begin = formNamed(x_, datum, "begin")) {
      for (const Datum* part : begin->parts) survey(part);
    } else if (const auto define = formNamed(x_, datum, "define")) {
      declare(definedName(*define), {});
      pending_.emplace_back(*define);
    } else if (const auto declaration = formNamed(x_, datum, ":")) {
      declaration->requireParts(2);
    } else if (const auto type = formNamed(x_, datum, "define-type")) {
      defineType(*type);
    } else {
      pending_.emplace_back(datum);
    }
  }

  [[gnu::noinline]] void defineType(const Form& form) {
    form.requireParts(2);
    const bool hasParameters = formOf<sexpr::List>(form.parts[0]) != nullptr;
    const Name name =
        form.name(hasParameters ? form.list(form.parts[0], 1).front() : form.parts[0]);
    if (wordOf(form.parts[1]) == "=") {
      form.requireParts(3);
      return declare(name, {.isType = true});
    }
    auto* type =
        x_.arena.make<DataType>(DataType{name, Symbol(formatted("{}?", name.symbol.text())), {}});
    std::vector<Variant> variants;
    for (const Datum* variant : form.parts.subspan(1)) {
      const Data items = form.list(variant, 1);
      variants.push_back({form.name(items[0]), items.subspan(1), type});
    }
    type->variants = x_.arena.keep(variants);
    declare(name, {.type = type, .isType = true});
    declare({type->predicate, name.span}, {});
    for (const Variant& variant : type->variants) declare(variant.name, {.variant = &variant});
    pending_.emplace_back(type);
  }

  void declare(Name name, Meaning meaning) {
    names_[name.symbol] = {meaning};
    declared_.push_back(name);
    if (!meaning.isType) values_.push_back(name);
  }

  Expansion x_;
  Names& names_;
  std::vector<Pending> pending_;
  std::vector<Name> declared_;
  std::vector<Name> values_;
};

}  // namespace

const Module* expandModule(Data forms, Dialect dialect, Names& names, Arena& arena) {
  ModuleExpander expander(dialect, names, arena);
  return expander.expandAll(forms);
}

}  // namespace interpretar::pl
