// pl's checker on generated and on very large programs. The cases have its rules one by one.

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "tests/harness/choose.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/in_process.hpp"
#include "tests/harness/repl.hpp"

namespace interpretar::test {
namespace {

using testing::HasSubstr;

// N is a number, I an integer, S a string, L a list of numbers, F a function on numbers, B a test
// and V a variable. Where X stands, or a V with no test around it, the program may well be wrong.
const std::map<char, std::vector<std::string>> kRules{
    {'N',
     {"n",
      "I",
      "2.5",
      "(+ N N)",
      "(* N N)",
      "(- N)",
      "(max N N)",
      "(if B N N)",
      "(F N)",
      "(foldl + N L)",
      "(apply + L)",
      "(if (number? u) u N)",
      "(if (string? u) N (or u N))",
      "(cond [(not u) N] [(string? u) N] [(number? u) u])",
      "(if (and (number? a) B) a N)",
      "(if (or (not (number? a)) B) N a)",
      "(if B V N)",
      "(let ([u X]) N)",
      "(let ([ok B]) (if ok V N))",
      "(let ([n N]) (set! n N) n)",
      "(if (null? l) N (first l))",
      "(unbox (box N))",
      "(match V [(number: x) x] [(cons x y) N] [_ N])",
      "(cases t [(leaf x) x] [(fork x y) N])",
      "(cond [B N] [B N])",
      "X"}},
    {'I',
     {"i", "0", "-3", "(length L)", "(string-length S)", "(+ I I)", "(quotient I 2)", "(round N)",
      "(if (integer? V) V I)", "(if (even? I) I I)", "(abs I)", "(- I I)", "(/ I 2)"}},
    {'S',
     {"\"s\"", "(number->string N)", "(string-append S S)", "(if (string? u) u S)", "(if B S S)",
      "(format \"~a\" X)", "(if B S V)"}},
    {'L',
     {"l", "null", "(list N N)", "(cons N L)", "(append L L)", "(map F L)",
      "(filter number? (list X X))", "(reverse L)", "(if (and (list? a) (andmap number? a)) a L)",
      "(if B L V)"}},
    {'F', {"add1", "-", "(lambda ([x : number]) N)", "(if B F F)", "(lambda (x) N)", "even?", "V"}},
    {'B',
     {"(number? V)", "(string? V)", "(list? V)", "V", "(not B)", "(and B B)", "(or B B)", "(< N N)",
      "(zero? I)", "(eq? V X)", "(if B B B)"}},
    {'V', {"u", "a", "u", "a", "n", "l"}},
    {'X', {"n", "N", "S", "L", "B", "F", "V"}}};

std::string anyTypedProgram() {
  std::string program = R"(#lang pl
    (define-type number = Number)
    (define-type tree [leaf Number] [fork tree tree])
    (: f : Number Integer (U Number String #f) Any (Listof Number) tree -> Number)
    (define (f n i u a l t) )" +
                        derive("N", kRules, 3) + ")\n";
  for (const std::string u : {"1/2", "\"u\"", "#f"}) {
    for (const std::string rest : {"7 null (leaf 1)", "'a '(1 2) (fork (leaf 1) (leaf 2))",
                                   "'(3) '(0.5) (leaf 0)", "#f null (leaf 1)"})
      program += formatted("(void (f 1.5 0 {0} {1}) (f -2 5 {0} {1}))\n", u, rest);
  }
  return program;
}

TEST(PlTypes, AnAcceptedProgramNeverMeetsAValueOfTheWrongKind) {
  int accepted = 0;
  int refused = 0;
  EXPECT_TRUE(rc::check([&] {
    const std::string program = anyTypedProgram();
    const Outcome outcome = runInProcess("pl", program);
    RC_LOG(program + outcome.err);
    const bool isRefused = outcome.err.starts_with("Type Checker: ");
    ++(isRefused ? refused : accepted);
    RC_ASSERT(isRefused || outcome.status == 0);
  }));
  EXPECT_GT(accepted, refused / 4);
  EXPECT_GT(refused, accepted / 10);
}

constexpr std::size_t kMany = kIsSanitized ? 1000 : 20'000;

void expectAccepted(const std::string& program) {
  expectAnswer("pl", "#lang pl\n" + program + " 'ok", "'ok");
}

TEST(PlTypes, ManyVariantsAndNestedClauses) {
  const std::string types =
      "(define-type T " + numbered("[V# Number]", kMany) + ") (define-type P [Both T T])";
  expectAccepted(types + "(: f : T -> Number) (define (f t) (cases t " +
                 numbered("[(V# n) n]", kMany) + "))");
  expectAccepted(types + "(: f : P -> Number) (define (f p) (cases p " +
                 numbered("[(Both (V# a) (V# b)) (+ a b)]", kMany) + "[else 0]))");
}

TEST(PlTypes, LongLiterals) {
  expectAccepted("(: l : Sexpr) (define l '(" + numbered("(s# # \"#\")", kMany) + "))");
  expectAccepted("(define l '(" + numbered("(s# #)", kMany) +
                 ")) (define m (map (inst list Any) (reverse l))) (define c (assq 's1 l))");
  expectAccepted("(: l : (Listof Integer)) (define l (list " + numbered("# ", kMany) + "))");
  expectAccepted("(: l : (Listof Symbol)) (define l " + numbered("(cons 's# ", kMany) + "null" +
                 repeated(")", kMany + 1));
  expectAccepted("(define n (+ " + numbered("# ", kMany) + "))");
}

TEST(PlTypes, LongChainsOfTests) {
  expectAccepted("(: f : Symbol Any -> Any) (define (f s a) (cond " +
                 numbered("[(and (eq? s 's#) (number? a)) (+ a #)]", 1000) + "))");
  expectAccepted("(: f : (U " + numbered("'s# ", 1000) + ") -> Number) (define (f s) (cond " +
                 numbered("[(eq? s 's#) #]", 1000) + "))");
  expectAccepted("(: f : Any -> Any) (define (f a) (or " + numbered("(eq? a 's#)", kMany) + "))");
}

TEST(PlTypes, ACondNarrowsAHugeUnion) {
  constexpr int kSymbols = 10'000;
  const auto function = [](const std::string& result, const std::string& clauses) {
    return "(define-type S = (U " + numbered("'s# ", kSymbols) + "'last)) (: f : S -> " + result +
           ") (define (f s) (cond " + clauses + "))";
  };
  const std::string allButLast = numbered("[(eq? s 's#) #]", kSymbols);
  expectAccepted(function("Number", allButLast + "[(eq? s 'last) 0]"));
  expectAccepted(function("S", numbered("[(eq? s 's#) 's#]", kSymbols) + "[else s]"));
  EXPECT_THAT(run("pl", "#lang pl\n" + function("Number", allButLast + "[else s]")).err,
              HasSubstr("'last"));
}

TEST(PlTypes, ATypeWhosePartsAreSharedStaysSmall) {
  const std::string doubled = "(let* ([x 1] " + repeated("[x (list x x)]", 100) + ") x)";
  EXPECT_EQ(run("pl", "#lang pl\n(define b (box (ann " + doubled + " Sexpr)))", {"--check"}).status,
            0);
  EXPECT_THAT(run("pl", "#lang pl\n(+ " + doubled + ")").err,
              HasSubstr("+ expects Number, found (List (List"));
}

TEST(PlTypes, ATypeThatExplodesReachesALimit) {
  if (kIsSanitized) GTEST_SKIP() << "slow";
  expectLimit(run("pl", R"(#lang pl
      (define-type (Left A) = (U A (Listof (Left (Listof A)))))
      (define-type (Right A) = (U A (Listof (Right (Listof A)))))
      (: f : (Left Integer) -> (Right Number)) (define (f x) x))"),
              "the types here grow too large");
}

TEST(PlTypes, TheReplChecksNone) {
  Repl repl("pl");
  repl.ask("#lang pl (: n : String) (define n 1) n", "1\n");
  EXPECT_EQ(repl.quit(), 0);
}

}  // namespace
}  // namespace interpretar::test
