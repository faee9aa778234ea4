#lang racket
; A test file as students write them. It needs no Racket, and no interpreter.rkt.
(require "interpreter.rkt" rackunit rackunit/text-ui)

(define factorial
  (fun "factorial" '("n")
       (if-then-else (gt? (valof "n") (zz 0))
                     (mul (valof "n") (call (valof "factorial") (list (add (valof "n") (zz -1)))))
                     (zz 1))))

(run-tests
 (test-suite "functions"
   (test-case "recursion" (check-equal? (fri (call factorial (list (zz 5))) null) (zz 120)))
   (test-case "arity" (check-exn exn:fail? (lambda () (fri (call factorial null) null))))
   (test-case "a counter"
     (define tick (assign (valof "c") (add (deref (valof "c")) (zz 1))))
     (check-equal? (fri (vars "c" (ref (zz 0)) (and-then tick tick)) null) (zz 2)))))
; => 3 success(es) 0 failure(s) 0 error(s) 3 test(s) run
; => 0
