// Which special form a list is, and the forms that bind nothing.

#include <algorithm>

#include "grammar/pl/expander/expander.hpp"
#include "grammar/pl/expander/expansion.hpp"

namespace interpretar::pl {
namespace {

const Expr* expandQuote(Expansion& x, const Form& form) {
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
    const Span span = i == 0 ? form.span : Span{parts[i]->span.begin, parts.back()->span.end};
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
  const Expr* otherwise = x.make<Void>(form.span);
  if (form.word == "unless") std::swap(then, otherwise);
  return x.make<If>(form.span, condition, then, otherwise);
}

const Expr* expandCond(Expansion& x, const Form& form) {
  std::vector<If> clauses;
  const Expr* rest = x.make<Void>(form.span);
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
    const Span span =
        i == 0 ? form.span : Span{form.parts[i]->span.begin, form.parts.back()->span.end};
    rest = x.make<If>(span, clauses[i].condition, clauses[i].then, rest);
  }
  return rest;
}

const Expr* expandCase(Expansion& x, const Form& form) {
  form.requireParts(1);
  const Expr* key = expand(x, form.parts[0]);
  std::vector<Clause> clauses;
  const Expr* otherwise = x.make<Void>(form.span);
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
  return x.make<Match>(form.span, key, x.arena.keep(clauses), nullptr);
}

const Expr* expandSet(Expansion& x, const Form& form) {
  form.requireParts(2, 2);
  const Name name = form.name(form.parts[0]);
  const Meaning* meaning = x.meaningOf(name.symbol);
  if (meaning != nullptr && meaning->variable != nullptr) meaning->variable->isAssigned = true;
  expand(x, form.parts[0]);  // refuses a type or a special form
  return x.make<Assign>(form.span, name, expand(x, form.parts[1], name.symbol));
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
  return expand(x, form.parts[0]);
}

const Expr* expandAnonymous(Expansion& x, const Form& form) { return expandLambda(x, form, {}); }

const Expr* refuseDefinition(Expansion& /*x*/, const Form& form) {
  failStatic(formatted("{}: not allowed in an expression context", form.word), form.span,
             "it belongs at top level or at the start of a body");
}

const Expr* refuseInside(Expansion& /*x*/, const Form& form) {
  failStatic(formatted("{}: allowed only at top level", form.word), form.span,
             "this is inside another form");
}

const Expr* refuseAlone(Expansion& /*x*/, const Form& form) {
  form.refuse(form.span, "this word is only a part of another form");
}

// The dialects that have a form.
enum Dialects : unsigned { Plain = 1, Dynamic = 2, Lazy = 4, Lexical = Plain | Lazy, Every = 7 };

struct SpecialForm {
  std::string_view word;
  std::string_view shape;
  const Expr* (*expand)(Expansion&, const Form&);
  unsigned dialects = Every;
};

constexpr auto kSpecialForms = std::to_array<SpecialForm>({
    {"define", "(define name expr) or (define (name parameter …) body)", refuseDefinition},
    {":", "(: name Type) or (: name : Type … -> Type)", refuseDefinition, Lexical},
    {"define-type", "(define-type Name [Variant Type …] …) or (define-type Name = Type)",
     refuseInside, Plain},
    {"test",
     "(test expr), (test expr => value), (test expr =error> glob) or (test expr =output> text)",
     refuseInside},
    {"lambda", "(lambda (parameter …) body)", expandAnonymous},
    {"λ", "(λ (parameter …) body)", expandAnonymous},
    {"let", "(let ([name expr] …) body)", expandLet},
    {"let*", "(let* ([name expr] …) body)", expandLetStar},
    {"letrec", "(letrec ([name expr] …) body)", expandLetrec, Lexical},
    {"if", "(if test then else)", expandIf},
    {"and", "(and expr …)", expandAndOr},
    {"or", "(or expr …)", expandAndOr},
    {"when", "(when test body)", expandWhenUnless},
    {"unless", "(unless test body)", expandWhenUnless},
    {"cond", "(cond [test body] … [else body])", expandCond},
    {"case", "(case expr [(datum …) body] … [else body])", expandCase},
    {"set!", "(set! name expr)", expandSet, Lexical},
    {"begin", "(begin body)", expandBegin},
    {"begin0", "(begin0 expr expr …)", expandBegin0},
    {"quote", "(quote datum)", expandQuote},
    {"quasiquote", "`template", expandQuasiquote},
    {"ann", "(ann expr Type)", expandAnnotation, Lexical},
    {"inst", "(inst expr Type …)", expandAnnotation, Lexical},
    {"match", "(match expr [pattern body] …)", expandMatch, Plain | Dynamic},
    {"cases", "(cases expr [(Variant name …) body] … [else body])", expandCases, Plain},
    {"else", "(cond [test body] … [else body])", refuseAlone},
    {"=>", "(test expr => value)", refuseAlone},
    {"unquote", "`(… ,expr …)", refuseAlone},
    {"unquote-splicing", "`(… ,@expr …)", refuseAlone},
});

bool isInDialect(const SpecialForm& form, Dialect dialect) {
  return (form.dialects >> static_cast<unsigned>(dialect) & 1U) != 0;
}

const SpecialForm* findSpecialForm(const Expansion& x, const Datum* head) {
  const auto* found =
      std::find_if(kSpecialForms.begin(), kSpecialForms.end(),
                   [&](const SpecialForm& form) { return x.isWord(head, form.word); });
  return found != kSpecialForms.end() && isInDialect(*found, x.dialect) ? found : nullptr;
}

struct Unsupported {
  std::string_view words;
  std::string_view advice;
};

constexpr auto kUnsupported = std::to_array<Unsupported>({
    {" require provide module module+ ", "there are no modules: copy what you need into this file"},
    {" define-syntax define-syntax-rule syntax-rules make-transformer ",
     "there are no macros: write a function, or run the file in Racket"},
    {" rewrite define/rec ",
     "this is Schlac or a rewrite rule: use define and lambda, or run the file in Racket"},
    {" call/cc call-with-current-continuation let/cc ",
     "there are no continuations: pass them as functions, or run the file in Racket"},
    {" trace untrace ", "remove it, and run with --trace instead"},
    {" plot sleep time ", "remove it, or run the file in Racket"},
});

[[gnu::noinline]] const Expr* expandName(Expansion& x, const Datum* datum, Symbol name) {
  if (const Meaning* meaning = x.meaningOf(name)) {
    if (!meaning->isType) return x.make<Reference>(datum->span, name);
    failStatic(formatted("{}: type name used as a value", name.text()), datum->span,
               "a type makes no values; its variants do");
  }
  if (const SpecialForm* special = findSpecialForm(x, datum)) {
    Form{datum->span, special->word, special->shape, {}}.refuse(datum->span,
                                                                "this word is no value");
  }
  const std::string spaced = formatted(" {} ", name.text());
  for (const auto& [words, advice] : kUnsupported) {
    if (words.find(spaced) == std::string_view::npos) continue;
    failStatic(formatted("{}: not supported", name.text()), datum->span, std::string(advice));
  }
  return x.make<Reference>(datum->span, name);
}

[[noreturn, gnu::noinline]] void refuseApplication(const Datum* datum) {
  failStatic("application: bad syntax", datum->span,
             itemsOf(datum) ? "there is no function here; the empty list is '() or null"
                            : "a call has no dot");
}

}  // namespace

const Expr* expand(Expansion& x, const Datum* datum, Symbol name) {
  checkStack();
  if (const auto* symbol = formOf<Symbol>(datum)) return expandName(x, datum, *symbol);
  if (formOf<sexpr::List>(datum) == nullptr) return x.make<Quote>(datum->span, datum);
  const auto items = itemsOf(datum);
  if (!items || items->empty()) refuseApplication(datum);
  if (const SpecialForm* special = findSpecialForm(x, items->front())) {
    const Form form{datum->span, special->word, special->shape, items->subspan(1)};
    return special->expand == expandAnonymous ? expandLambda(x, form, name)
                                              : special->expand(x, form);
  }
  const Exprs parts = expandAll(x, *items);
  return x.make<Apply>(datum->span, parts.front(), parts.subspan(1));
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

std::vector<Symbol> specialFormNames(Dialect dialect) {
  std::vector<Symbol> names;
  for (const SpecialForm& form : kSpecialForms) {
    if (isInDialect(form, dialect)) names.emplace_back(form.word);
  }
  return names;
}

}  // namespace interpretar::pl
