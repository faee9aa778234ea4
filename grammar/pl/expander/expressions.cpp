// Which special form a list is, and the forms that bind nothing.

#include <algorithm>

#include "grammar/pl/expander/expander.hpp"
#include "grammar/pl/expander/expansion.hpp"

namespace interpretar::pl {
namespace {

const Expr* expandQuote(Expansion& x, const Form& form) {
  if (isSchlac(x.dialect)) requireTestOrRepl(x, form.word, form.span);
  form.requireParts(1, 1);
  return x.make<Quote>(form.span, form.parts[0]);
}

const Expr* expandIf(Expansion& x, const Form& form) {
  form.requireParts(3, 3);
  const Exprs parts = expandAll(x, form.parts);
  return x.make<If>(form.span, parts[0], parts[1], parts[2]);
}

const Expr* expandAndOr(Expansion& x, const Form& form) {
  const bool isAnd = form.word == "and";
  if (form.parts.empty()) return x.literal(form.span, sexpr::Boolean{isAnd});
  const Exprs parts = expandAll(x, form.parts);
  const Expr* rest = parts.back();
  for (std::size_t i = parts.size() - 1; i-- > 0;) {
    const Span span = i == 0 ? form.span : covering(parts[i]->span, parts.back()->span);
    rest = isAnd
               ? x.make<If>(span, parts[i], rest, x.literal(parts[i]->span, sexpr::Boolean{false}))
               : x.make<Or>(span, parts[i], rest);
  }
  return rest;
}

const Expr* expandWhenUnless(Expansion& x, const Form& form) {
  form.requireParts(2);
  const Expr* condition = expand(x, form.parts[0]);
  const Expr* then = expandBody(x, form, form.parts.subspan(1));
  const Expr* otherwise = x.make<Void>(form.span, form.word);
  if (form.word == "unless") std::swap(then, otherwise);
  return x.make<If>(form.span, condition, then, otherwise);
}

const Expr* expandCond(Expansion& x, const Form& form) {
  std::vector<If> clauses;
  const Expr* rest = x.make<Void>(form.span, form.word);
  for (const Datum* clause : form.parts) {
    const Data items = form.list(clause, 2);
    if (!x.isWord(items[0], "else")) {
      clauses.push_back({expand(x, items[0]), expandBody(x, form, items.subspan(1)), nullptr});
    } else if (clause == form.parts.back()) {
      rest = expandBody(x, form, items.subspan(1));
    } else {
      form.refuse(clause->span, "the else clause must be the last");
    }
  }
  for (std::size_t i = clauses.size(); i-- > 0;) {
    const Span span = i == 0 ? form.span : covering(form.parts[i]->span, form.parts.back()->span);
    rest = x.make<If>(span, clauses[i].condition, clauses[i].then, rest);
  }
  return rest;
}

const Expr* expandCase(Expansion& x, const Form& form) {
  form.requireParts(1);
  const Expr* key = expand(x, form.parts[0]);
  std::vector<Clause> clauses;
  const Expr* otherwise = x.make<Void>(form.span, form.word);
  for (const Datum* clause : form.parts.subspan(1)) {
    const Data items = form.list(clause, 2);
    const Expr* body = expandBody(x, form, items.subspan(1));
    if (wordOf(items[0]) == "else" && clause == form.parts.back()) {
      otherwise = body;
      break;
    }
    std::vector<const Pattern*> choices;
    for (const Datum* datum : form.list(items[0]))
      choices.push_back(x.pattern<Quote>(datum->span, datum));
    clauses.push_back(
        {clause->span, x.pattern<AnyOf>(items[0]->span, x.arena.keep(choices)), {}, body});
  }
  clauses.push_back({otherwise->span, x.pattern<Anything>(otherwise->span), {}, otherwise});
  return x.make<Match>(form.span, key, x.arena.keep(clauses), nullptr, true);
}

const Expr* expandSet(Expansion& x, const Form& form) {
  form.requireParts(2, 2);
  const Name name = form.name(form.parts[0]);
  const Meaning* meaning = x.meaningOf(name.symbol);
  if (meaning != nullptr && meaning->variable != nullptr) meaning->variable->isAssigned = true;
  const Reference target = *formOf<Reference>(expand(x, form.parts[0]));
  if (target.variable == nullptr) x.assigned.push_back(target.name);
  return x.make<Assign>(form.span, target, name.span, expand(x, form.parts[1], name.symbol));
}

const Expr* expandBegin(Expansion& x, const Form& form) { return expandBody(x, form, form.parts); }

const Expr* expandBegin0(Expansion& x, const Form& form) {
  form.requireParts(1);
  return x.make<Begin0>(form.span, expandAll(x, form.parts));
}

const Expr* expandAnnotation(Expansion& x, const Form& form) {
  const bool hasColon = form.parts.size() > 1 && wordOf(form.parts[1]) == ":";
  if (form.word == "ann") form.requireParts(hasColon ? 3 : 2, hasColon ? 3 : 2);
  form.requireParts(1);
  const Expr* expr = expand(x, form.parts[0]);
  if (x.dialect != Dialect::Plain) return expr;
  return form.word == "ann"
             ? x.make<Ascription>(form.span, expr, form.parts.back())
             : x.make<Instantiation>(form.span, expr, form.parts.subspan(hasColon ? 2 : 1));
}

const Expr* expandAnonymous(Expansion& x, const Form& form) { return expandLambda(x, form, {}); }

const Expr* refuseDefinition(Expansion& x, const Form& form) {
  const bool isFromTemplate = x.macroUse == form.span;
  failStatic(formatted("{}: not allowed in an expression context", form.word), form.span,
             isSchlac(x.dialect) ? "it belongs at top level"
             : isFromTemplate    ? "a macro can give a definition only at top level"
                                 : "it belongs at top level or at the start of a body");
}

const Expr* refuseInside(Expansion& /*x*/, const Form& form) {
  failStatic(formatted("{}: allowed only at top level", form.word), form.span,
             "this is inside another form");
}

const Expr* refuseAlone(Expansion& /*x*/, const Form& form) {
  form.refuse(form.span, "this word is only a part of another form");
}

// The dialects that have a form.
constexpr unsigned bitOf(Dialect dialect) { return 1U << static_cast<unsigned>(dialect); }
enum Dialects : unsigned {
  Plain = bitOf(Dialect::Plain),
  Dynamic = bitOf(Dialect::Dynamic),
  Lazy = bitOf(Dialect::Lazy),
  Broken = bitOf(Dialect::Broken),
  Schlac = bitOf(Dialect::Schlac) | bitOf(Dialect::SchlacPlus),
  Recursive = Plain | Lazy,
  Lexical = Recursive | Broken,
  Racket = Lexical | Dynamic,
  Every = Racket | Schlac,
};

struct SpecialForm {
  std::string_view word;
  std::string_view shape;
  const Expr* (*expand)(Expansion&, const Form&);
  unsigned dialects = Racket;
};

constexpr auto kSpecialForms = std::to_array<SpecialForm>({
    {"define", "(define name expr) or (define (name parameter …) body)", refuseDefinition},
    {"define", "(define name expr)", refuseDefinition, Schlac},
    {":", "(: name Type) or (: name : Type … -> Type)", refuseDefinition, Recursive},
    {"define-type", "(define-type Name [Variant Type …] …) or (define-type Name = Type)",
     refuseInside, Plain},
    {"test",
     "(test expr), (test expr => value), (test expr =error> glob) or (test expr =output> text)",
     refuseInside, Every},
    {"define-syntax", "(define-syntax name (syntax-rules (literal …) [pattern template] …))",
     refuseInside, Lexical},
    {"define-syntax-rule", "(define-syntax-rule (name pattern …) template)", refuseInside, Lexical},
    {"syntax-rules", "(define-syntax name (syntax-rules (literal …) [pattern template] …))",
     refuseAlone, Lexical},
    {"rewrite", "(rewrite (name pattern …) => template)", refuseInside, Broken | Schlac},
    {"lambda", "(lambda (parameter …) body)", expandAnonymous, Every},
    {"λ", "(λ (parameter …) body)", expandAnonymous, Every},
    {"let", "(let ([name expr] …) body)", expandLet},
    {"let*", "(let* ([name expr] …) body)", expandLetStar},
    {"letrec", "(letrec ([name expr] …) body)", expandLetrec, Recursive},
    {"if", "(if test then else)", expandIf},
    {"and", "(and expr …)", expandAndOr},
    {"or", "(or expr …)", expandAndOr},
    {"when", "(when test body)", expandWhenUnless},
    {"unless", "(unless test body)", expandWhenUnless},
    {"cond", "(cond [test body] … [else body])", expandCond},
    {"case", "(case expr [(datum …) body] … [else body])", expandCase},
    {"set!", "(set! name expr)", expandSet, Lexical},
    {"begin", "(begin body)", expandBegin},
    {kSchlacSequence, "(rewrite (name pattern …) => form …)", expandBegin, Schlac},
    {"begin0", "(begin0 expr expr …)", expandBegin0},
    {"time", "(time body)", expandTime},
    {"trace", "(trace name …)", refuseInside, Plain},
    {"untrace", "(untrace name …)", refuseInside, Plain},
    {"quote", "(quote datum)", expandQuote, Every},
    {"quasiquote", "`template", expandQuasiquote},
    {"ann", "(ann expr Type)", expandAnnotation, Recursive},
    {"inst", "(inst expr Type …)", expandAnnotation, Recursive},
    {"match", "(match expr [pattern body] …)", expandMatch, Plain | Dynamic | Broken},
    {"cases", "(cases expr [(Variant name …) body] … [else body])", expandCases, Plain},
    {"else", "(cond [test body] … [else body])", refuseAlone},
    {"=>", "(test expr => value)", refuseAlone, Every},
    {"unquote", "`(… ,expr …)", refuseAlone},
    {"unquote-splicing", "`(… ,@expr …)", refuseAlone},
});

bool isInDialect(const SpecialForm& form, Dialect dialect) {
  return (form.dialects & bitOf(dialect)) != 0;
}

const SpecialForm* findSpecialForm(const Expansion& x, const Datum* head) {
  const auto found =
      std::find_if(kSpecialForms.begin(), kSpecialForms.end(), [&](const SpecialForm& form) {
        return isInDialect(form, x.dialect) && x.isWord(head, form.word);
      });
  if (found == kSpecialForms.end()) return nullptr;
  x.logUse(*formOf<Symbol>(head), head, /*isOwn=*/false);
  return &*found;
}

struct Unsupported {
  std::string_view words;
  std::string_view advice;
};

constexpr auto kUnsupported = std::to_array<Unsupported>({
    {" require provide module module+ ", "there are no modules: copy what you need into this file"},
    {" define-syntax define-syntax-rule syntax-rules ",
     "this dialect has no such macros; #lang pl has"},
    {" let-syntax letrec-syntax syntax-case define-for-syntax begin-for-syntax ",
     "a macro is defined at top level, with syntax-rules"},
    {" rewrite ", "it belongs to #lang pl broken and #lang pl schlac"},
    {" define/rec ", "it belongs to #lang pl schlac+; elsewhere, define it as a macro"},
    {" call/cc call-with-current-continuation let/cc ",
     "there are no continuations: pass them as functions, or run the file in Racket"},
    {" trace untrace ", "only plain pl has it; run with --trace instead"},
    {" plot sleep time ", "remove it, or run the file in Racket"},
});

void checkIsValue(const Meaning& meaning, Name name) {
  if (meaning.macro != nullptr) refuseUse(*meaning.macro, name, "a macro is not a value");
  if (meaning.isType) {
    failStatic(formatted("{}: type name used as a value", name.symbol.text()), name.span,
               "a type makes no values; its variants do");
  }
  if (meaning.isBeingDefined) {
    failStatic(formatted("{}: recursive references forbidden", name.symbol.text()), name.span,
               "a definition cannot use its own name; use Y for recursion, as define/rec does");
  }
}

[[gnu::noinline]] const Expr* expandName(Expansion& x, const Datum* datum, Symbol name) {
  if (const Meaning* meaning = x.meaningOf(name)) {
    checkIsValue(*meaning, {name, datum->span});
    if (meaning->variable == nullptr) {
      x.topLevel.noteUse(meaning->stored);
      x.logUse(meaning->stored, datum, /*isOwn=*/true);
    }
    return x.make<Reference>(datum->span, meaning->stored,
                             meaning->variable == nullptr && meaning->stored != name,
                             meaning->variable);
  }
  if (isSchlac(x.dialect) && isConverter(name.text()))
    requireTestOrRepl(x, name.text(), datum->span);
  if (const SpecialForm* special = findSpecialForm(x, datum)) {
    Form{datum->span, special->word, special->shape, {}}.refuse(datum->span,
                                                                "this word is not a value");
  }
  const std::string spaced = formatted(" {} ", name.text());
  for (const auto& [words, advice] : kUnsupported) {
    if (words.find(spaced) == std::string_view::npos) continue;
    failStatic(formatted("{}: not supported", name.text()), datum->span, std::string(advice));
  }
  const Symbol spelt(name.text());
  if (x.dialect == Dialect::Dynamic) x.topLevel.noteUse(spelt);
  x.logUse(spelt, datum, /*isOwn=*/false);
  return x.make<Reference>(datum->span, spelt, spelt != name);
}

[[gnu::noinline]] const Expr* expandAtom(Expansion& x, const Datum* datum) {
  if (const auto name = x.nameOf(datum)) return expandName(x, datum, *name);
  if (!isSchlac(x.dialect)) return x.make<Quote>(datum->span, datum);
  failStatic("literal: forbidden value", datum->span,
             "Schlac has only functions; a test may quote other data");
}

[[noreturn, gnu::noinline]] void refuseApplication(const Datum* datum) {
  failStatic("application: bad syntax", datum->span,
             itemsOf(datum) ? "there is no function here; the empty list is '() or null"
                            : "a call has no dot");
}

const Expr* expandForm(Expansion& x, const Datum* datum, Symbol name) {
  if (formOf<sexpr::List>(datum) == nullptr) return expandAtom(x, datum);
  const auto items = itemsOf(datum);
  if (!items || items->empty()) refuseApplication(datum);
  if (const SpecialForm* special = findSpecialForm(x, items->front())) {
    const Form form{datum->span, special->word, special->shape, items->subspan(1)};
    return special->expand == expandAnonymous ? expandLambda(x, form, name)
                                              : special->expand(x, form);
  }
  if (isSchlac(x.dialect)) return expandSchlacCall(x, datum->span, *items);
  const Exprs parts = expandAll(x, *items);
  return x.make<Apply>(datum->span, parts.front(), parts.subspan(1));
}

}  // namespace

const Expr* expand(Expansion& x, const Datum* datum, Symbol name) {
  checkStack();
  datum = expandMacros(x, datum);
  const Expr* expr = expandForm(x, datum, name);
  const bool isFromTemplate =
      datum->inTemplate != Span() && expr->span == datum->span && expr->inTemplate == Span();
  return isFromTemplate ? x.arena.make<Expr>(expr->span, expr->form, datum->inTemplate) : expr;
}

Exprs expandAll(Expansion& x, Data data) {
  std::vector<const Expr*> exprs;
  exprs.reserve(data.size());
  for (const Datum* datum : data) exprs.push_back(expand(x, datum));
  return x.arena.keep(exprs);
}

std::optional<Form> formNamed(const Expansion& x, const Datum* datum, std::string_view word) {
  const auto parts = x.partsAfter(datum, word);
  const SpecialForm* special = parts ? findSpecialForm(x, itemsOf(datum)->front()) : nullptr;
  if (special == nullptr) return std::nullopt;
  return Form{datum->span, special->word, special->shape, *parts};
}

std::optional<Data> sequenceIn(const Expansion& x, const Datum* datum) {
  const auto form = formNamed(x, datum, isSchlac(x.dialect) ? kSchlacSequence : "begin");
  return form ? std::optional(form->parts) : std::nullopt;
}

std::vector<Symbol> specialFormNames(Dialect dialect) {
  std::vector<Symbol> names;
  for (const SpecialForm& form : kSpecialForms) {
    if (isInDialect(form, dialect)) names.emplace_back(form.word);
  }
  return names;
}

}  // namespace interpretar::pl
