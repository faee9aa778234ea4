// Messages that lead to the mistake. Their whole texts are pinned in tests/cases.

#include <regex>

#include "tests/harness/expect.hpp"

namespace interpretar::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using Pairs = std::vector<std::pair<std::string, std::string>>;

// Empty if there is none.
std::string hintFor(const std::string& language, const std::string& program) {
  for (const std::string& line : linesOf(run(language, program).err)) {
    if (line.starts_with("pista: ") || line.starts_with("hint: ")) return line;
  }
  return "";
}

TEST(Hints, NameWhatMelonWritesInstead) {
  for (const auto& [program, cure] :
       Pairs{{"let rec f = fun x -> x nuf in f tel", "let f = fun"},
             {"fun | 0 -> 1 nuf", "quita"},
             {"1 -- a comment\n", "#"},
             {"1 // a comment\n", "#"},
             {"(* a comment *) 1", "#"},
             {"1 == 1", "a = b"},
             {"1 != 1", "<>"},
             {"true && true", "/\\"},
             {"true || true", "\\/"},
             {"not true", "!x"},
             {"7 % 2", "a - a / b * b"},
             {"[1;2]", "[1, 2]"},
             {"1:[]", "1::[]"},
             {"[1] @ [2]", "let unir"},
             {"[1] ++ [2]", "let unir"},
             {"if true then 1 elif false then 2 else 3 fi", "else if"},
             {"\\x -> x", "fun x ->"},
             {"fun x => x nuf", "->"},
             {"If true then 1 else 2 fi", "if"},
             {"let x = 1 IN x tel", ": in"},
             {"TRUE", ": true"},
             {"let f = fun a b -> a nuf in f(1,2) tel", "f 1 2"},
             {"let f = fun a -> a nuf in f -1 tel", "f (-1)"},
             {"let xs = [1] in xs = [] tel", "fun [] ->"},
             {"let even = fun 0 -> true | n -> odd (n - 1) nuf in "
              "let odd = fun 0 -> false | n -> even (n - 1) nuf in even 2 tel tel",
              "let even::odd ="}}) {
    EXPECT_THAT(hintFor("melon", program), HasSubstr(cure)) << program;
  }
}

TEST(Hints, NameWhatLambdaWritesInstead) {
  for (const auto& [program, cure] : Pairs{{"true;", "(eq 0 0)"},
                                           {"(1 + 2);", "(plus "},
                                           {"(1 plus 2);", "(plus a b)"},
                                           {"let f = lambda n.(f n) in f end;", "rec f."}}) {
    EXPECT_THAT(hintFor("lambda", program), HasSubstr(cure)) << program;
  }
}

TEST(Hints, ACureOnceAppliedRemovesTheError) {
  struct Mistake {
    std::string before, wrong, after, answer;
  };
  for (const auto& [before, wrong, after, answer] : std::vector<Mistake>{
           {"let f = fun 0 a -> a | n a -> ", "f n-1 a", " nuf in f 3 7 tel", "7"},
           {"let merge = fun x::_ ys -> x::ys nuf in let x::xs = [1] in let ys = [2] in ",
            "merge x::xs ys", " tel tel tel", "1::2::[]"},
           {"let f = fun x::_ y -> x + y nuf in ", "f 1::[] 2", " tel", "3"},
           {"let f = fun a x::_ -> a + x nuf in ", "f 2 1::[]", " tel", "3"},
           {"let f = fun 0 -> 1 | n -> n * ", "f n-1", " nuf in f 3 tel", "6"},
           {"let f = fun a -> a nuf in ", "f -1", " tel", "-1"},
           {"let n = 1 in ", "n + 1::[]", " tel", "2::[]"}}) {
    const auto around = [&, &before = before, &after = after](const std::string& it) {
      return (before + it).append(after);
    };
    const Outcome outcome = run("melon", around(wrong), {"--max-memory", "64M"});
    std::smatch cure;
    ASSERT_TRUE(std::regex_search(outcome.err, cure, std::regex("quisiste (.*)"))) << wrong;
    expectAnswer("melon", around(cure[1]), answer);
  }
}

TEST(Messages, RunawayRecursionNamesItsFunction) {
  for (const auto& [language, program] :
       Pairs{{"melon", "let again = fun n -> 1 + again (n + 1) nuf in again 0 tel"},
             {"lambda", "(rec again.lambda n.(neg (again (plus n 1))) 0);"},
             {"firstorder", "{define {[fun again (n) = {1 + {again ({n + 1})}}]} for {again (0)}}"},
             {"flang", "{with {again {fun {f} {+ 1 {call f f}}}} {call again again}}"},
             {"fr", R"((fri (call (fun "again" '("n") (~ (call (valof "again") (list (valof "n")))))
                                (list (zz 0)))))"},
             {"pl", "#lang pl untyped\n(define (again n) (+ 1 (again (+ n 1)))) (again 0)"}}) {
    const Outcome outcome = run(language, program, {"--max-memory", "64M", "--json"});
    EXPECT_EQ(outcome.status, 3) << language;
    EXPECT_THAT(outcome.out,
                testing::ContainsRegex(R"(:"(again|f) [^"]*(again and again|otra vez))"));
  }
}

TEST(Messages, EscapeCharactersNeverReachTheTerminal) {
  const Outcome outcome = runShell(R"sh(
    name=$'a\e[2Jb.rkt'
    printf '(error (quote who) "x\033[2Jy")' > "$name"
    ./interpretar_pl "$name"; ./interpretar_pl "$name.absent"; ./interpretar_melon "$name")sh");
  EXPECT_THAT(outcome.err, HasSubstr("who: x"));
  EXPECT_THAT(outcome.err, HasSubstr("b.rkt:1:"));
  EXPECT_THAT(outcome.out + outcome.err, Not(HasSubstr("\x1B")));
}

TEST(Traces, ACutTraceKeepsItsEndWhenTheProgramFails) {
  struct Failing {
    std::string language, program, lastStep, lastCall;
  };
  for (const auto& [language, program, lastStep, lastCall] : std::vector<Failing>{
           {"melon", "let f = fun 0 -> 1 / 0 | n -> 1 + f (n - 1) nuf in f 12000 tel", "(1 / 0)",
            "f 0"},
           {"pl",
            "#lang pl untyped\n(define (f n) (if (= n 0) (/ 1 n) (+ 1 (f (- n 1))))) (f 12000)",
            "eval((/ 1 n), [n = 0])", "(f 0)"},
           {"fr", R"((fri (call (fun "f" '("n") (if-then-else (=? (valof "n") (zz 0)) (~ (empty))
                       (call (valof "f") (list (add (valof "n") (zz -1)))))) (list (zz 12000)))))",
            "eval((~ (empty))", "(call f (list (zz 0)))"}}) {
    for (const auto& [flag, last] : Pairs{{"--trace", lastStep}, {"--trace=calls", lastCall}}) {
      const std::string out = run(language, program, {flag}).out;
      const std::size_t cut = out.find("… cut after 10000");
      ASSERT_NE(cut, std::string::npos) << language << flag;
      EXPECT_THAT(out.substr(cut), HasSubstr("… the last 100 before the error:\n"));
      EXPECT_THAT(out.substr(cut), HasSubstr(last));
      EXPECT_LE(linesOf(out.substr(cut)).size(), 103);
    }
  }
}

TEST(Traces, OneThatSucceedsHasNoEnd) {
  const std::string program =
      "#lang pl untyped\n(define (f n) (if (= n 0) 7 (f (- n 1)))) (f 9000)";
  EXPECT_THAT(run("pl", program, {"--trace"}).out,
              testing::EndsWith("… cut after 10000 steps\n7\n"));
}

}  // namespace
}  // namespace interpretar::test
