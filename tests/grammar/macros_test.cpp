// Macros that recur for long or forever, and macros at the REPL. The cases have the rest.

#include "tests/harness/expect.hpp"
#include "tests/harness/repl.hpp"

namespace interpretar::test {
namespace {

TEST(Macros, AnExpansionThatNeverEndsReachesALimit) {
  if (kIsSanitized) GTEST_SKIP() << "slow";
  for (const std::string rule : {"(m x) (m x)", "(m x) (+ 1 (m x))", "(m x ...) (m x ... x ...)",
                                 "(m x) (begin (define-syntax-rule (k) (m k)) (k))"}) {
    expectLimit(run("pl", "(define-syntax-rule " + rule + ")\n(m 1)"), "too large");
  }
}

TEST(Macros, OneThatDoublesItsArgumentReachesALimit) {
  const auto doubled = [](const std::string& last, int times) {
    return "(define-syntax d (syntax-rules () [(_ () x) " + last +
           "] [(_ (a r ...) x) (d (r ...) (+ x x))]))\n(d (" + repeated("1 ", times) + ") 1)";
  };
  expectAnswer("pl", doubled("x", 10), "1024");
  for (const std::string last : {"'x", "`x", "x"})
    expectLimit(run("pl", doubled(last, 40)), "the limit is 16000000 items)\n<stdin>:2:1:");
}

TEST(Macros, ATransformerThatDoublesItsArgumentReachesALimit) {
  if (kIsSanitized) GTEST_SKIP() << "slow";
  expectLimit(run("pl", R"((define t (make-transformer '() '((x x))))
      (define (doubled n) (if (= n 0) 'a (let ([x (doubled (- n 1))]) (list x x))))
      (t (doubled 40)))"),
              "at most 4000000 items");
}

TEST(Macros, OneMayRecurDownALongListInEveryForm) {
  const std::string use = "(count " + repeated("x ", 2000) + ")";
  expectAnswer("pl",
               "(define-syntax count (syntax-rules () [(_) 0] [(_ a b ...) (+ 1 (count b ...))]))" +
                   repeated(use, 5),
               repeated("2000\n", 4) + "2000");
}

TEST(Macros, TheReplKeepsThem) {
  Repl repl("pl");
  repl.ask("(define-syntax-rule (get) n) (define n 1)", "");
  repl.ask("(let ([n 2]) (get))", "1\n");
  repl.ask("(define get 5) (if)", "if: bad syntax");
  repl.ask("get", "5\n");
  repl.ask("#lang pl broken", "");
  repl.ask("(define n 1) (define (old) n) (define n 2) (list (old) n)", "'(1 2)\n");
  repl.ask("#lang pl schlac+", "");
  repl.ask("(->nat (+ 2 (nat-> '40)))", "42\n");
  EXPECT_EQ(repl.quit(), 0);
}

}  // namespace
}  // namespace interpretar::test
