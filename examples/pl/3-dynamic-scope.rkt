#lang pl
;; FLANG with a cache of substitutions. A function is just its text, so its body runs with the
;; cache of whoever calls it: dynamic scope, by accident.

(define-type Cache = (Listof (List Symbol Sexpr)))

(: as-number : Sexpr -> Number)
(define (as-number value)
  (if (number? value) value (error 'as-number "~s is no number" value)))

(: meaning : Sexpr Cache -> Sexpr)
(define (meaning form cache)
  (match form
    [(or (number: _) (list 'fun _ _)) form]
    [(symbol: name) (second (or (assq name cache) (error 'meaning "~s is not cached" name)))]
    [(list '+ a b) (+ (as-number (meaning a cache)) (as-number (meaning b cache)))]
    [(list 'with (list name value) body) (meaning `{call {fun {,name} ,body} ,value} cache)]
    [(list 'call function argument)
     (match (meaning function cache)
       [(list 'fun (list (symbol: name)) body)
        (meaning body (cons (list name (meaning argument cache)) cache))]
       [other (error 'meaning "cannot call ~s" other)])]))

(test (meaning '{call {fun {n} {+ n n}} 21} null) => 42)
;; Lexical scope would give 11.
(test (meaning '{with {k 10} {with {f {fun {n} {+ n k}}} {with {k 20} {call f 1}}}} null) => 21)
(test (meaning '{call {call {fun {a} {fun {b} a}} 1} 2} null) =error> "a is not cached")
;; => 3 tests passed.
