#lang pl untyped
;; A macro rewrites code before it runs, and mixes up none of its names with yours.

(define-syntax either
  (syntax-rules ()
    [(either) #f]
    [(either first rest ...) (let ([value first]) (if value value (either rest ...)))]))

(let ([value 'mine]) (either #f value (car null)))
;; => 'mine

;; The same kind of rule at run time, on data and with no such care.
(define desugar
  (make-transformer '() '(((with ([name e] ...) body) ((fun (name ...) body) e ...)))))

(test (desugar '{with {{x 1} {y 2}} {+ x y}}) => '{{fun {x y} {+ x y}} 1 2})
;; => 1 tests passed.
