#lang pl
;; AE: numbers and four operators.

(define-type Expr
  [Literal Number]
  [Operation Symbol Expr Expr])

(: read-expr : Sexpr -> Expr)
(define (read-expr s)
  (match s
    [(number: n) (Literal n)]
    [(list (and sign (or '+ '- '* '/)) a b) (Operation sign (read-expr a) (read-expr b))]
    [_ (error 'read-expr "cannot read ~s" s)]))

(: value-of : Expr -> Number)
(define (value-of e)
  (cases e
    [(Literal n) n]
    [(Operation sign a b)
     ((case sign [(+) +] [(-) -] [(*) *] [else /]) (value-of a) (value-of b))]))

(: run : String -> Number)
(define (run text) (value-of (read-expr (string->sexpr text))))

(read-expr '{* 2 {+ 3 4}})
;; => (Operation '* (Literal 2) (Operation '+ (Literal 3) (Literal 4)))

(test (run "{* 2 {+ 3 4}}") => 14)
(test (run "{/ 6 4}") => 3/2)
(test (run "{+ 1}") =error> "cannot read (+ 1)")
;; => 3 tests passed.
