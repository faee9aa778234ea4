// What a program no longer needs comes back, also after a limit.

#include <gmock/gmock.h>

#include <array>

#include "eval/runtime/heap.hpp"
#include "eval/runtime/limits/memory_budget.hpp"
#include "eval/runtime/limits/stacks.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/in_process.hpp"
#include "tests/harness/repl.hpp"

namespace interpretar::test {
namespace {

const Flags kLittleMemory{"--max-memory", "64M"};
constexpr const char* kStaleWords =
    "instrumented frames keep dead pointers, which the collector follows";

// A program that fills the heap with a chain of closures, and one that needs 100,000 of them.
struct Chains {
  std::string language;
  std::string endless;
  std::string finite;
  std::string answer;
};

std::string lambdaChain(const std::string& start) {
  return "(rec f.lambda n.lambda k.(if (eq n 0) 7 (f (plus n (neg 1)) lambda x.(k x))) " + start +
         " neg);";
}

std::string frChain(const std::string& start) {
  return R"((fri (call (fun "f" '("n" "k") (if-then-else (=? (valof "n") (zz 0)) (zz 7) )"
         R"((call (valof "f") (list (add (valof "n") (zz -1)) (fun "" null (valof "k")))))) )"
         "(list (zz " +
         start + ") (empty))))";
}

std::string melonChain(const std::string& start) {
  return "let f = fun 0 k -> 7 | n k -> f (n - 1) fun x -> k x nuf nuf in f " + start + " 0 tel";
}

std::string plChain(const std::string& start) {
  return "(letrec ([f (lambda (n k) (if (= n 0) 7 (f (- n 1) (lambda () k))))]) (f " + start +
         " 0))";
}

const Chains kLambda{"lambda", lambdaChain("(neg 1)"), lambdaChain("100000"), "7:int\n"};
const Chains kFr{"fr", frChain("-1"), frChain("100000"), "(zz 7)\n"};
const Chains kMelon{"melon", melonChain("(0 - 1)"), melonChain("100000"), "7\n"};
const Chains kPl{"pl", plChain("-1"), plChain("100000"), "7\n"};

TEST(Memory, AProgramRunsAfterOneThatFilledTheHeap) {
  for (const Chains& it : {kLambda, kFr}) {
    for (const std::string engine : {"--engine=fast", kByRules}) {
      const Outcome outcome = run(it.language, repeated(it.endless + '\n' + it.finite + '\n', 2),
                                  withFlag(kLittleMemory, engine));
      expectLimit(outcome, "out of memory");
      const std::string limit = linesOf(outcome.out).at(0) + '\n';
      EXPECT_EQ(outcome.out, repeated(limit + it.answer, 2));
    }
  }
}

TEST(Memory, AnEntryRunsAfterOneThatFilledTheHeap) {
  for (const Chains& it : {kLambda, kFr, kMelon, kPl}) {
    Repl repl(it.language, kLittleMemory);
    repl.ask(it.endless, "64M");
    repl.ask(it.finite, it.answer);
    EXPECT_EQ(repl.quit(), 0);
  }
}

TEST(Memory, ThePeakIsWithinATenthOfTheLimitAndTheSizeAtStart) {
  if (kIsSanitized) GTEST_SKIP() << "AddressSanitizer has memory of its own";
  const std::vector<std::pair<std::string, std::string>> programs{
      {"lambda", kLambda.endless},
      {"fr", kFr.endless},
      {"melon", "let f = fun l -> 1 + f (1::2::3::4::5::6::l) nuf in f [] tel"},
      {"pl", "(define (f s) (f (string-append s s))) (f \"a\")"},
      {"pl", "(define (f n x) (if (= n 0) x (f (- n 1) (cons x x)))) (f 60 1)"},
      {"pl", "(define (f l) (f (cons (expt 7 100000) l))) (f null)"},
      {"melon", repeated("1+", 1'000'000) + "1"}};
  for (const auto& [language, program] : programs) {
    const Outcome outcome = run(language, program, kLittleMemory);
    expectLimit(outcome, "64M");
    EXPECT_LE(outcome.peakKilobytes, 64 * 1024 * 11 / 10 + run(language, "").peakKilobytes)
        << program.substr(0, 80);
  }
}

TEST(Memory, AnErrorDeepInsideABuiltInLeavesNothingCharged) {
  const std::string program = R"(
    (define (double n x) (if (= n 0) x (double (- n 1) (cons x x))))
    (define (deep n) (if (= n 0) (format "~a~a" (double 19 1)) (+ 1 (deep (- n 1)))))
    (define (deeper n) (if (= n 0) (format "~a~q" (double 19 1)) (+ 1 (deeper (- n 1))))))";
  for (const std::string call : {"(deep 20000)", "(deeper 20000)"}) {
    const std::size_t before = rt::chargedBytes();
    EXPECT_EQ(runInProcess("pl", program + call).status, 1);
    EXPECT_LT(rt::chargedBytes(), before + 100'000);
  }
}

TEST(Memory, ALimitDeepInsideABuiltInLeavesRoomForTheNextEntry) {
  Repl repl("pl", kLittleMemory);
  repl.ask("(define (double n x) (if (= n 0) x (double (- n 1) (cons x x))))", "");
  repl.ask("(define (f n) (if (= n 0) (format \"~a\" (double 60 1)) (+ 1 (f (- n 1)))))", "");
  for (int i = 0; i < 2; ++i) repl.ask(kIsSanitized ? "(f 2000)" : "(f 20000)", "out of memory");
  repl.ask("(length (make-list 2500000 0))", "2500000\n");
  EXPECT_EQ(repl.quit(), 0);
}

TEST(Memory, ALongListIsPrintedInALoop) {
  expectAnswer("pl", "(make-list 300000 1)", "'(" + repeated("1 ", 299'999) + "1)", kLittleMemory);
  expectAnswer("melon", "let f = fun 0 l -> l | n l -> f (n - 1) (1::l) nuf in f 300000 [] tel",
               repeated("1::", 300'000) + "[]", kLittleMemory);
}

// The collector's mark stack starts with 4096 places, so one of these collections fills it exactly.
TEST(Memory, ACollectionKeepsAnyNumberOfObjectsThatTheStackHolds) {
  std::array<std::size_t*, 4500> held{};
  for (std::size_t i = 0; i < held.size(); ++i) {
    held[i] = new (rt::allocateBlock(sizeof i, rt::Memory::Traced)) std::size_t(i);
    rt::collect();
  }
  for (std::size_t i = 0; i < held.size(); ++i) ASSERT_EQ(*held[i], i);
}

TEST(Memory, AnEndlessListIsWalkedInConstantSpace) {
  if (kIsSanitized) GTEST_SKIP() << kStaleWords;
  const std::string n = std::to_string(10 * kMillion);
  const std::string start =
      "#lang pl lazy\n(define (from n) (cons n (from (+ n 1)))) (define n " + n + ") ";
  for (const std::string walk :
       {"(define (walk l) (if (= (first l) n) n (walk (rest l)))) (walk (from 0))",
        "(list-ref (from 0) n)", "(first (list-tail (from 0) n))",
        "(first (filter (lambda (x) (= x n)) (from 0)))", "(list-ref (map add1 (from -1)) n)",
        "(length (take n (from 0)))"}) {
    expectAnswer("pl", start + walk, n, {"--max-memory", "16M"});
  }
}

TEST(Memory, APromiseInTailPositionTakesNoStack) {
  const std::string n = std::to_string(10 * kMillion);
  expectAnswer("pl",
               "#lang pl lazy\n(define (my-if c a b) (if c a b))"
               "(define (l i) (my-if (= i 0) 0 (l (- i 1)))) (l " +
                   n + ")",
               "0", {"--max-memory", "16M"});
  expectAnswer("lambda",
               "let myif = lambda c.lazy a.lazy b.(if c a b) in "
               "(rec l.lambda i.(myif (eq i 0) 0 (l (plus i (neg 1)))) " +
                   n + ") end",
               "0:int", {"--max-memory", "16M"});
}

TEST(Memory, AVariableThatIsNotReadAgainKeepsNothingAlive) {
  if (kIsSanitized) GTEST_SKIP() << kStaleWords;
  expectAnswer("pl",
               "(define (f n) (if (= n 0) 0 (+ (let ([l (make-list 100000 0)]) (length l)) "
               "(f (- n 1))))) (f 200)",
               "20000000", kLittleMemory);
  expectAnswer("melon",
               "let make = fun 0 l -> l | n l -> make (n - 1) (1::l) nuf in "
               "let f = fun 0 -> 0 | n -> let h::t = make 100000 [] in h + f (n - 1) tel nuf in "
               "f 200 tel tel",
               "200", kLittleMemory);
}

TEST(Memory, TheCodeOfAnFrFormEndsWithIt) {
  const std::string term = repeated("(~ ", 2000) + "(zz 1)" + repeated(")", 2000);
  const Outcome outcome = run("fr", "(define term " + term + ")" + repeated("(fri term)", 1000),
                              {"--max-memory", "32M"});
  EXPECT_EQ(outcome.out, repeated("(zz 1)\n", 1000));
  expectAnswer("fr", R"((define cell (fri (ref (zz 0))))
                        (check-not-exn (lambda () (fri (assign cell (fun "" null (~ (zz 5)))))))
                        (fri (call (deref cell) null)))",
               "(zz -5)");
}

TEST(MemoryDeathTest, TheStackHasAGuard) {
  const platform::Pages range = rt::stacks.range();
  volatile std::byte* between = &range[range.size() / 2];
  EXPECT_DEATH(*between = std::byte{1}, "");
}

}  // namespace

}  // namespace interpretar::test
