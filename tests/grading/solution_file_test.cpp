// --against FILE. The tests named Racket need Racket, so `make test-racket` runs them.

#include <gmock/gmock.h>

#include "tests/harness/process.hpp"

namespace interpretar::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

// The right solution, after a sed script.
Outcome againstChanged(const std::string& change, const std::string& flags = "--count 60") {
  return runShell(
      "sed -f - tests/grading/flang_solution.rkt > hw.rkt; ./interpretar_flang --against hw.rkt " +
          flags,
      change);
}

TEST(SolutionFile, ItsOwnTestsAndOutputDoNotCount) {
  const Outcome outcome = againstChanged(
      R"sh($a (test (run "1") => 2) (test (run "x") => 1) (run "{") (display "ready\\n")
                                              s/(unless (well/(newline) &/)sh");
  EXPECT_EQ(outcome.out + outcome.err, "60 of 60 programs agree; no topic fails\n");
}

TEST(SolutionFile, AnErrorIsReportedByItsMessage) {
  EXPECT_THAT(againstChanged(R"sh(s/(Num (- (op.*/(error 'minus "not yet")]/)sh").out,
              HasSubstr("program    {- 1 1}\n  expected   0\n  got        minus: not yet\n"));
}

TEST(SolutionFile, AHangOrARunawayRecursionFailsOnlyItsOwnProgram) {
  for (const std::string body : {"(value-of form scope)", "(Num (operand form))"}) {
    const Outcome outcome =
        againstChanged("s/(Num (\\* (op.*/" + body + "]/", "--count 8 --level=ae --timeout 1");
    EXPECT_THAT(outcome.out,
                AllOf(HasSubstr("(no answer: out of "), HasSubstr("7 of 8 programs agree")));
  }
}

TEST(SolutionFile, ItIsToldWhichLevelOrModelToTry) {
  EXPECT_THAT(againstChanged("/list 'cons/d").out, HasSubstr("use --level=fun\n"));
  EXPECT_EQ(againstChanged("/list 'cons/d", "--count 60 --level=fun").status, 0);
  EXPECT_THAT(runShell("./interpretar_flang --model=dynamic --count 80 --against "
                       "tests/grading/flang_solution.rkt")
                  .out,
              HasSubstr("those of --model="));
}

TEST(SolutionFile, OneThatCannotBeUsedGetsTheReason) {
  for (const auto& [change, reason] : std::vector<std::pair<std::string, std::string>>{
           {"1d", "hw.rkt has no #lang line"},
           {"s/(run/(go/; s/: run/: go/", "cannot be loaded: it does not define run"},
           {"s/(Num n) n]/(Num n) 'n]/", "cannot be loaded: Type Checker: type mismatch"},
           {"$a (define", "\nhw.rkt:"}}) {
    const Outcome outcome = againstChanged(change);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr(reason));
  }
  EXPECT_THAT(
      runShell("echo '#lang plait' > hw.rkt; PATH=/none ./interpretar_firstorder --against hw.rkt")
          .err,
      HasSubstr("needs racket"));
}

// It has only a few terms, and its add subtracts.
const std::string kSmallFri = R"rkt(#lang racket
(require rackunit)
(with-output-to-file "loads" #:exists 'append (lambda () (displayln "loaded")))
(struct int (n) #:transparent) (struct add (a b)) (struct mul (a b)) (struct ~ (a)) (struct head (a)) (struct tail (a))
(define-syntax-rule (greater a b) (add a b))
(define (fri term env)
  (displayln "working")
  (match term
    [(int _) term]
    [(add a b) (int (- (int-n (fri a env)) (int-n (fri b env))))]
    [(mul a b) (fri term env)]
    [(~ a) (error 'fri "no negation")]
    [(head a) (exit 3)]
    [(tail a) (cons 1 (fri term env))]))
(check-equal? (fri (mul (int 1) (int 1)) null) (int 1))
(displayln (fri (~ (int 1)) null))
(module+ test (error "never")))rkt";

TEST(Racket, AFileIsLoadedOnceWhateverItsProgramsDo) {
  const Outcome outcome = runShell(writing("hw.rkt", kSmallFri) + R"sh(mkdir own; n=0
    for term in '(add (int 7) (add (int 20) (int 0)))' '(mul (int 1) (int 1))' '(~ (int 1))' '(head (int 1))' '(tail (int 1))' '(int 5)'
    do echo "(fri $term null)" > own/$((++n)); done
    ./interpretar_fr --against hw.rkt --programs own --timeout 1 | grep -v 'expected\|goes wrong'; cat loads)sh");
  EXPECT_THAT(
      outcome.out,
      AllOf(HasSubstr("program    (fri (add (int 1) (int 1)) null)\n  got        (int 0)\n"),
            HasSubstr("(no answer: out of time)"), HasSubstr("got        fri: no negation\n"),
            HasSubstr("got        exit: called with 3\n"),
            testing::EndsWith("1 of 6 programs agree; 5 of 6 topics fail\nloaded\n")));
}

TEST(Racket, RunGetsAnSExpressionAndMayUseTheStudentsOtherFiles) {
  const Outcome outcome =
      runShell(R"sh(mkdir -p class/ana class/bo own; echo '{define {} for {3 - 1}}' > own/a
    echo '#lang racket (provide value) (define (value e) (match e [(list a _ b) (- a b)] [_ e]))' > class/ana/a.rkt
    echo '#lang racket (require "a.rkt") (define (run p) (value (fourth p)))' > class/ana/b.rkt
    echo '#lang racket (define (run p) nothing)' > class/bo/b.rkt
    python3 -m zipfile -c class.zip class; ./interpretar_firstorder --against class.zip --programs own)sh");
  EXPECT_EQ(outcome.out, "== ana\n1 of 1 programs agree; no topic fails\n\n== bo\n");
  EXPECT_THAT(outcome.err,
              HasSubstr("bo cannot be loaded: b.rkt:1:29: nothing: unbound identifier"));
}

}  // namespace
}  // namespace interpretar::test
