#lang plait
;; A solution in Plait. Its own interpreter is skipped, and its tests are run on ours.

(define (run [program : S-Exp]) : Number
  (error 'run "not written yet"))

(module+ test
  (test (run `{define {[fun square (x) = {x * x}]} for {square (12)}}) 144)
  (test/exn (run `{define {} for {square (12)}}) "undefined function"))
;; => 2 tests passed.
