#lang pl
;; A right solution of the FLANG assignment, with no tests of its own.

(define-type Value
  [Num Number]
  [Both Value Value]
  [Fn (Value -> Value)])

(define-type Scope = (Symbol -> Value))

(: bind : Symbol Value Scope -> Scope)
(define (bind name value outer)
  (lambda (wanted) (if (eq? wanted name) value (outer wanted))))

(: number-of : Value -> Number)
(define (number-of value)
  (cases value
    [(Num n) n]
    [else (error 'number-of "not a number")]))

(: value-of : Sexpr Scope -> Value)
(define (value-of form scope)
  (: operand : Sexpr -> Number)
  (define (operand part) (number-of (value-of part scope)))
  (match form
    [(number: n) (Num n)]
    [(symbol: name) (scope name)]
    [(list '+ a b) (Num (+ (operand a) (operand b)))]
    [(list '- a b) (Num (- (operand a) (operand b)))]
    [(list '* a b) (Num (* (operand a) (operand b)))]
    [(list '/ a b) (Num (/ (operand a) (operand b)))]
    [(list 'with (list (symbol: name) named) body)
     (value-of body (bind name (value-of named scope) scope))]
    [(list 'fun (list (symbol: name)) body)
     (Fn (lambda (argument) (value-of body (bind name argument scope))))]
    [(list 'call f a)
     (cases (value-of f scope)
       [(Fn code) (code (value-of a scope))]
       [else (error 'call "not a function")])]
    [(list 'cons a b) (Both (value-of a scope) (value-of b scope))]
    [(list (and side (or 'first 'second)) pair)
     (cases (value-of pair scope)
       [(Both a b) (if (eq? side 'first) a b)]
       [else (error 'value-of "not a pair")])]))

(: well-formed? : Sexpr -> Boolean)
(define (well-formed? form)
  (match form
    [(number: _) #t]
    [(symbol: _) #t]
    [(list (or '+ '- '* '/ 'call 'cons) a b) (and (well-formed? a) (well-formed? b))]
    [(list (or 'first 'second) pair) (well-formed? pair)]
    [(list 'with (list (symbol: _) named) body) (and (well-formed? named) (well-formed? body))]
    [(list 'fun (list (symbol: _)) body) (well-formed? body)]
    [_ #f]))

(: run : String -> Number)
(define (run text)
  (define form (string->sexpr text))
  (unless (well-formed? form) (error 'run "bad syntax"))
  (number-of (value-of form (lambda (name) (error 'run "unbound: ~s" name)))))
