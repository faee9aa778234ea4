#lang pl schlac+
;; Schlac with numbers, booleans, lists and the Y combinator already defined.

(define/rec factorial (lambda (n) (if (zero? n) 1 (* n (factorial (sub1 n))))))
(define/rec map (lambda (f l) (if (null? l) null (cons (f (car l)) (map f (cdr l))))))

(test (->nat (factorial 5)) => '120)
(test (->listof ->nat (map factorial l123)) => '(1 2 6))
;; => 2 tests passed.
