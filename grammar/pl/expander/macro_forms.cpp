// The forms that define a macro, and the hygienic use of one.

#include "ast/sexpr/datum_outline.hpp"
#include "grammar/pl/expander/expansion.hpp"

namespace interpretar::pl {
namespace {

// How many items the macros in one top-level form may visit or build. This ends a runaway in about
// a second, and lets a macro recurse down a list of about 3,000 items.
constexpr std::size_t kMostMacroWork = 16'000'000;
// A name or a datum that a template brings in takes that many times the memory of an item.
constexpr std::size_t kWorkOfAnAtom = 16;
// How many items they may add to that form.
constexpr std::size_t kMostMacroGrowth = 16'000'000;

// How many data it has when it is written out. A template that repeats a variable shares its datum,
// so forty small steps can stand for more than any later pass could visit.
std::size_t sizeOf(Expansion& x, const Datum* datum) {
  constexpr std::size_t kSmallestRemembered = 16;
  checkStack();
  if (const auto* box = formOf<sexpr::Box>(datum)) return 1 + sizeOf(x, box->contents);
  const auto* list = formOf<sexpr::List>(datum);
  const auto* vector = formOf<sexpr::Vector>(datum);
  if (list == nullptr && vector == nullptr) return 1;
  if (const auto known = x.sizes.find(datum); known != x.sizes.end()) return known->second;
  std::size_t size = 1 + (list != nullptr && list->tail != nullptr ? sizeOf(x, list->tail) : 0);
  for (const Datum* item : list != nullptr ? list->items : vector->items) size += sizeOf(x, item);
  size = std::min<std::size_t>(size, UINT32_MAX);
  if (size >= kSmallestRemembered) x.sizes.emplace(datum, size);
  return size;
}

[[gnu::noinline]] void chargeGrowth(Expansion& x, const Datum* use, const Datum* result) {
  const std::size_t size = sizeOf(x, result);
  const std::size_t growth = size - std::min(size, sizeOf(x, use));
  x.macroGrowth += growth;
  if (x.macroGrowth <= kMostMacroGrowth) return;
  fail(limitReached(formatted("the expansion of the macro {} is too large (the limit is {} items)",
                              wordOf(formOf<sexpr::List>(use)->items[0]), kMostMacroGrowth)));
}

const Datum* behindHead(Arena& arena, const Datum* datum) {
  const auto [items, tail] = *formOf<sexpr::List>(datum);
  if (items.size() == 1 && tail != nullptr) return tail;
  return arena.make<Datum>(datum->span, sexpr::List{items.subspan(1), tail});
}

class MacroReader {
 public:
  MacroReader(Expansion& x, const Form& form) : x_(x), form_(form) {}

  // (define-syntax name (syntax-rules (literal …) [pattern template] …))
  Name readDefineSyntax() {
    form_.requireParts(2, 2);
    const Name name = form_.name(form_.parts[0]);
    const auto transformer = formNamed(x_, form_.parts[1], "syntax-rules");
    if (!transformer) form_.refuse(form_.parts[1]->span, "only syntax-rules is supported here");
    transformer->requireParts(1);
    const Data literals = transformer->list(transformer->parts[0]);
    for (const Datum* literal : literals) transformer->name(literal);
    for (const Datum* rule : transformer->parts.subspan(1)) {
      const Data parts = transformer->list(rule, 2);
      if (parts.size() > 2)
        transformer->refuse(parts[2]->span, "a rule has one template; use begin for more");
      addRule(*transformer, literals, parts[0], parts[1]);
    }
    return name;
  }

  // (define-syntax-rule (name . pattern) template)
  Name readDefineSyntaxRule() {
    form_.requireParts(2, 2);
    return addRule(form_, {}, form_.parts[0], form_.parts[1]);
  }

  // (rewrite (name . pattern) => template), and in Schlac more templates
  Name readRewrite() {
    form_.requireParts(3, isSchlac(x_.dialect) ? SIZE_MAX : 3);
    if (wordOf(form_.parts[1]) != "=>") form_.refuse(form_.parts[1]->span, "expected =>");
    return addRule(form_, {}, form_.parts[0], asOneForm(form_.parts.subspan(2)));
  }

  std::vector<macros::Rule> rules;

 private:
  // Gives the head of the pattern, which takes no part in matching.
  Name addRule(const Form& form, Data literals, const Datum* pattern, const Datum* result) {
    const auto* list = formOf<sexpr::List>(pattern);
    if (list == nullptr || list->items.empty())
      form.refuse(pattern->span, "expected (name pattern …)");
    const Name head = form.name(list->items[0]);
    rules.push_back(
        macros::readRule({x_.arena, form.word, literals}, behindHead(x_.arena, pattern), result));
    rules.back().written = pattern;
    return head;
  }

  const Datum* asOneForm(Data forms) {
    if (forms.size() == 1) return forms[0];
    std::vector<const Datum*> items{x_.arena.make<Datum>(form_.span, Symbol(kSchlacSequence))};
    items.insert(items.end(), forms.begin(), forms.end());
    return x_.arena.make<Datum>(form_.span, sexpr::List{x_.arena.keep(items)});
  }

  Expansion& x_;
  const Form& form_;
};

// The hygiene of one use of a macro.
struct Renaming {
  Expansion& x;
  const Macro& macro;
  Span span;
  std::unordered_map<Symbol, Symbol> renamed = {};

  bool fits(const Datum* written, const Datum* given) const {
    const auto* literal = formOf<Symbol>(written);
    return macros::areSameAtom(written, given, x.areSameNumber) &&
           (literal == nullptr ||
            x.topLevel.find(*literal, macro.horizon) == x.meaningOf(*formOf<Symbol>(given)));
  }

  const Datum* introduce(const Datum* atom) {
    x.macroWork += kWorkOfAnAtom;
    auto* copy = x.arena.make<Datum>(span, atom->form, atom->span);
    const auto name = x.nameOf(atom);
    if (!name) return copy;
    Symbol& own = renamed[*name];
    if (own.empty()) own = x.topLevel.rename(*name, macro.horizon);
    if (formOf<Symbol>(atom) != nullptr) {
      copy->form = own;
    } else {
      x.renamedLiterals.emplace(copy, own);
    }
    return copy;
  }
};

[[gnu::noinline]] const Datum* useMacro(Expansion& x, const Macro& macro, const Datum* datum) {
  const sexpr::List& list = *formOf<sexpr::List>(datum);
  const Name name{*formOf<Symbol>(list.items[0]), datum->span};
  currentPlace = x.macroUse = datum->span;
  if (x.macroWork > kMostMacroWork) {
    fail(limitReached(formatted("the expansion of the macro {} does not end, or is too large",
                                name.symbol.text()))
             .hint("a macro is expanded before anything runs, so no `if` in its template can stop "
                   "it"));
  }
  Renaming renaming{x, macro, datum->span};
  macros::Transcription use{x.arena,
                            name.symbol.text(),
                            datum->span,
                            std::bind_front(&Renaming::fits, &renaming),
                            std::bind_front(&Renaming::introduce, &renaming),
                            kWorkOfAnAtom};
  const Datum* result = macros::transcribe(use, macro.rules, behindHead(x.arena, datum));
  if (result == nullptr)
    refuseUse(macro, name, "no rule of the macro fits " + labelOf(datum, false));
  x.macroWork += use.work;
  return result;
}

}  // namespace

std::optional<std::pair<Name, const Macro*>> readMacro(Expansion& x, const Datum* datum,
                                                       Horizon horizon) {
  using Read = Name (MacroReader::*)();
  constexpr auto kDefiners = std::to_array<std::pair<std::string_view, Read>>({
      {"define-syntax", &MacroReader::readDefineSyntax},
      {"define-syntax-rule", &MacroReader::readDefineSyntaxRule},
      {"rewrite", &MacroReader::readRewrite},
  });
  for (const auto& [word, read] : kDefiners) {
    const auto form = formNamed(x, datum, word);
    if (!form) continue;
    MacroReader reader(x, *form);
    const Name name = (reader.*read)();
    return std::pair(name, x.arena.make<Macro>(x.arena.keep(reader.rules), horizon));
  }
  return std::nullopt;
}

const Datum* expandMacros(Expansion& x, const Datum* datum) {
  for (const Datum* const use = datum;;) {
    const auto* list = formOf<sexpr::List>(datum);
    const auto* head =
        list != nullptr && !list->items.empty() ? formOf<Symbol>(list->items[0]) : nullptr;
    const Meaning* meaning = head != nullptr ? x.meaningOf(*head) : nullptr;
    if (meaning == nullptr || meaning->macro == nullptr) {
      if (datum != use) chargeGrowth(x, use, datum);
      return datum;
    }
    datum = useMacro(x, *meaning->macro, datum);
  }
}

void refuseUse(const Macro& macro, Name name, std::string label) {
  constexpr std::size_t kMostShown = 8;
  Diagnostic error{ErrorKind::Syntax, formatted("{}: bad syntax", name.symbol.text()), name.span,
                   std::move(label)};
  for (const macros::Rule& rule : macro.rules.first(std::min(macro.rules.size(), kMostShown)))
    error.hint(formatted("{} {}", error.notes.empty() ? "the shape is" : "or",
                         labelOf(rule.written, false)));
  fail(std::move(error));
}

}  // namespace interpretar::pl
