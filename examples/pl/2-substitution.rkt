#lang pl
;; WAE: `with` names a value, and substitution gives the name its meaning.

(define-type Tree
  [Leaf (U Number Symbol)]
  [Sum Tree Tree]
  [Local Symbol Tree Tree])

(: grow : Sexpr -> Tree)
(define (grow text)
  (match text
    [(number: n) (Leaf n)]
    [(symbol: name) (Leaf name)]
    [`(+ ,left ,right) (Sum (grow left) (grow right))]
    [`(with (,(symbol: name) ,value) ,body) (Local name (grow value) (grow body))]
    [_ (error 'grow "no such form: ~s" text)]))

;; An inner `with` of the same name hides the outer one from its body, but not from its value.
(: replace : Symbol Number Tree -> Tree)
(define (replace name n tree)
  (cases tree
    [(Leaf atom) (if (eq? atom name) (Leaf n) tree)]
    [(Sum left right) (Sum (replace name n left) (replace name n right))]
    [(Local inner value body)
     (Local inner (replace name n value) (if (eq? inner name) body (replace name n body)))]))

(: total : Tree -> Number)
(define (total tree)
  (cases tree
    [(Leaf atom) (if (number? atom) atom (error 'total "~s is free" atom))]
    [(Sum left right) (+ (total left) (total right))]
    [(Local name value body) (total (replace name (total value) body))]))

(test (total (grow '{with {a 4} {+ a a}})) => 8)
(test (total (grow '{with {a 4} {+ a {with {a {+ a 1}} a}}})) => 9)
(test (total (grow '{with {a a} a})) =error> "a is free")
;; => 3 tests passed.
