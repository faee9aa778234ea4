#lang pl
;; FLANG with environments and pairs. A closure remembers where it was made: lexical scope.

(define-type Result
  [Quantity Number]
  [Couple Result Result]
  [Closure Symbol Sexpr Environment])

(define-type Environment
  [Outermost]
  [Entry Symbol Result Environment])

(: look-up : Symbol Environment -> Result)
(define (look-up name env)
  (cases env
    [(Entry key result outer) (if (eq? key name) result (look-up name outer))]
    [(Outermost) (error 'look-up "nothing binds ~s" name)]))

(: interpret : Sexpr Environment -> Result)
(define (interpret form env)
  (: quantity : Sexpr -> Number)
  (define (quantity part)
    (cases (interpret part env)
      [(Quantity n) n]
      [else (error 'interpret "~s is no number" part)]))
  (match form
    [(number: n) (Quantity n)]
    [(symbol: name) (look-up name env)]
    [(list '+ a b) (Quantity (+ (quantity a) (quantity b)))]
    [(list '* a b) (Quantity (* (quantity a) (quantity b)))]
    [(list 'fun (list (symbol: name)) body) (Closure name body env)]
    [(list 'cons a b) (Couple (interpret a env) (interpret b env))]
    [(list 'with (list (symbol: name) value) body)
     (interpret body (Entry name (interpret value env) env))]
    [(list (and side (or 'first 'second)) pair)
     (cases (interpret pair env)
       [(Couple a b) (if (eq? side 'first) a b)]
       [else (error 'interpret "~s is no pair" pair)])]
    [(list 'call function argument)
     (cases (interpret function env)
       [(Closure name body home) (interpret body (Entry name (interpret argument env) home))]
       [else (error 'interpret "~s is no function" function)])]))

(: run : String -> Result)
(define (run text) (interpret (string->sexpr text) (Outermost)))

(run "{with {k 2} {fun {n} {* n k}}}")
;; => (Closure 'n '(* n k) (Entry 'k (Quantity 2) (Outermost)))

(test (run "{with {k 10} {with {f {fun {n} {+ n k}}} {with {k 20} {call f 1}}}}") => (Quantity 11))
(test (run "{call {second {cons 1 {fun {n} {* n n}}}} 12}") => (Quantity 144))
(test (run "{first 1}") =error> "1 is no pair")
(test (run "{+ 1 {fun {n} n}}") =error> "is no number")
;; => 4 tests passed.
