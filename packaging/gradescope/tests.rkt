#lang pl
;;; forbid: set!

;;; question: Sums, 6 points
(test (total '()) => 0)
(test (total '(1 2)) => 3)

;;; question: Edge cases, 4 points, hidden
(test (total '(-1 1)) => 0)
