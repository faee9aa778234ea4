#lang pl schlac
;; Nothing but functions of one argument. Even 0 and #t are names that must be defined.

(define #t (lambda (yes no) yes))
(define #f (lambda (yes no) no))
(define 0 (lambda (step start) start))
(define next (lambda (n step start) (step (n step start))))
(define 3 (next (next (next 0))))
(define odd? (lambda (n) (n (lambda (answer) (answer #f #t)) #f)))

3
;; => #<procedure:3>

(test (->nat (3 3)) => '27)
(test (->bool (odd? 3)) => '#t)
;; => 2 tests passed.
