// Schlac, the pure lambda calculus: it becomes pl lazy's functions and calls, each of one argument.

#include <algorithm>

#include "grammar/pl/expander/expansion.hpp"

namespace interpretar::pl {

bool isConverter(std::string_view word) {
  constexpr std::array kConverters{"->nat",  "nat->",  "->bool",    "bool->", "->listof",
                                   "->nat*", "nat*->", "->listof*", "->nat**"};
  return std::ranges::find(kConverters, word) != kConverters.end();
}

void requireTestOrRepl(const Expansion& x, std::string_view word, Span span) {
  if (x.isInTestOrRepl) return;
  failStatic(formatted("{}: can only be used inside `test' or interactively", word), span,
             "outside a test, Schlac has nothing but functions");
}

Name schlacName(const Expansion& x, const Form& form, const Datum* datum) {
  const auto name = x.nameOf(datum);
  if (!name) form.refuse(datum->span, "expected a name");
  return {*name, datum->span};
}

const Expr* expandSchlacValue(Expansion& x, const Form& define) {
  define.requireParts(2, 2);
  const Name name = schlacName(x, define, define.parts[0]);
  const Expansion::Scope scope(x);
  x.bind(name.symbol, {.isBeingDefined = true});
  const Expr* value = expand(x, define.parts[1], name.symbol);
  if (formOf<Lambda>(value) != nullptr) return value;
  // Any other function gets the name once it has been worked out.
  return x.make<Apply>(value->span, x.make<BuiltIn>(value->span, "#%named"),
                       x.arena.keep({x.literal(value->span, name.symbol), value}));
}

const Expr* expandSchlacLambda(Expansion& x, const Form& form, Symbol name) {
  form.requireParts(2, 2);
  const Expansion::Scope scope(x);
  std::vector<Variables> parameters;
  for (const Datum* parameter : form.list(form.parts[0], 1))
    parameters.push_back(x.bind({x.newVariable(schlacName(x, form, parameter))}));
  const Expr* body = expand(x, form.parts[1]);
  for (; !parameters.empty(); parameters.pop_back())
    body = x.make<Lambda>(form.span, parameters.back(), body,
                          parameters.size() == 1 ? name : Symbol(), false);
  return body;
}

const Expr* expandSchlacCall(Expansion& x, Span span, Data items) {
  if (items.size() == 1)
    failStatic("application: missing argument/s", span,
               "every function of Schlac takes an argument");
  const Expr* call = expand(x, items[0]);
  for (const Datum* argument : items.subspan(1))
    call = x.make<Apply>(span, call, x.arena.keep({expand(x, argument)}));
  return call;
}

std::string_view schlacPrelude() {
  return R"schlac(
(define identity (lambda (it) it))
(define Y (lambda (step) ((lambda (self) (step (self self))) (lambda (self) (step (self self))))))
(rewrite (define/rec name value) => (define name (Y (lambda (name) value))))

;; A boolean chooses one of two.
(define #t (lambda (yes no) yes))
(define #f (lambda (yes no) no))
(define if (lambda (condition yes no) (condition yes no)))
(define and (lambda (p q) (p q #f)))
(define or (lambda (p q) (p #t q)))
(define not (lambda (p yes no) (p no yes)))

;; A pair hands its two parts to a selector. The empty list ignores the selector.
(define cons (lambda (head tail select) (select head tail)))
(define car (lambda (pair) (pair #t)))
(define cdr (lambda (pair) (pair #f)))
(define null (lambda (select) #t))
(define null? (lambda (list) (list (lambda (head tail) #f))))

;; The numeral n takes n steps from a start.
(define 0 (lambda (step start) start))
(define 1 (lambda (step start) (step start)))
(define 2 (lambda (step start) (step (step start))))
(define 3 (lambda (step start) (step (step (step start)))))
(define 4 (lambda (step start) (step (step (step (step start))))))
(define 5 (lambda (step start) (step (step (step (step (step start)))))))
(define zero? (lambda (n) (n (lambda (ignored) #f) #t)))
(define add1 (lambda (n step start) (step (n step start))))
(define + (lambda (m n step start) (m step (n step start))))
(define * (lambda (m n step) (m (n step))))
(define ^ (lambda (base exponent) (exponent base)))
(define inccons (lambda (pair) ((lambda (b) (cons b (add1 b))) (cdr pair))))
(define sub1 (lambda (n) (car (n inccons (cons 0 0)))))
(define - (lambda (m n) (n sub1 m)))

(define 1st (lambda (list) (car list)))
(define 2nd (lambda (list) (1st (cdr list))))
(define 3rd (lambda (list) (2nd (cdr list))))
(define 4th (lambda (list) (3rd (cdr list))))
(define 5th (lambda (list) (4th (cdr list))))
(define/rec length (lambda (list) (null? list 0 (add1 (length (cdr list))))))
(define l123 (cons 1 (cons 2 (cons 3 null))))
)schlac";
}

}  // namespace interpretar::pl
