#lang pl lazy
;; Under lazy evaluation a list may be endless.

(define naturals (cons 1 (map add1 naturals)))

(define (sieve numbers)
  (define prime (first numbers))
  (cons prime (sieve (filter (lambda (n) (positive? (modulo n prime))) (rest numbers)))))

(take 10 (sieve (rest naturals)))
;; => '(2 3 5 7 11 13 17 19 23 29)

(test (first (list 1 (/ 1 0))) => 1)
;; => 1 tests passed.
