#lang pl broken
;; Here a definition cannot name itself, so recursion has to be built.

(define (fix step)
  ((lambda (self) (self self))
   (lambda (self) (step (lambda (n) ((self self) n))))))

(rewrite (define/rec (name parameter) body)
  => (define name (fix (lambda (name) (lambda (parameter) body)))))

(define/rec (triangle n) (if (zero? n) 0 (+ n (triangle (sub1 n)))))

(test (triangle 100) => 5050)
;; => 1 tests passed.
