// The rules and the fast walkers must agree on every program.

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "tests/harness/choose.hpp"
#include "tests/harness/in_process.hpp"
#include "tests/harness/process.hpp"
#include "tests/harness/programs.hpp"

namespace interpretar::test {
namespace {

using testing::EndsWith;
using testing::HasSubstr;

constexpr int kProgramsForEachTry = 5;

// The rules decide which programs end. Their short timeout only sets aside those that do not. The
// fast walker must then finish too, and its timeout is there only to turn a hang into a failure.
void checkEnginesAgree(const std::string& language, const Flags& flags = {"--json"}) {
  for (int i = 0; i < kProgramsForEachTry; ++i) {
    const std::string program = anyProgram(language);
    RC_LOG() << program << '\n';
    const Outcome rules =
        runInProcess(language, program, withFlag(withFlag(flags, kByRules), "--timeout=0.02"));
    RC_ASSERT(rules.out.find(R"("kind":"syntax")") == std::string::npos);
    if (rules.status == 3) continue;
    const Outcome fast = runInProcess(language, program, withFlag(flags, "--timeout=10"));
    RC_ASSERT(fast.out == rules.out);
    RC_ASSERT(fast.err == rules.err);
  }
}

RC_GTEST_PROP(EnginesAgree, Melon, ()) { checkEnginesAgree("melon"); }
RC_GTEST_PROP(EnginesAgree, Lambda, ()) { checkEnginesAgree("lambda"); }
RC_GTEST_PROP(EnginesAgree, FirstOrder, ()) { checkEnginesAgree("firstorder"); }
RC_GTEST_PROP(EnginesAgree, Flang, ()) { checkEnginesAgree("flang", {"--json", "--model=all"}); }

// A trace's first step shows the whole program, which must have the program's own tree.
void checkReadsBack(const std::string& language, const std::string& program,
                    const std::string& before, const std::string& after,
                    const std::string& header = "") {
  const std::string step =
      linesOf(runInProcess(language, program, {"--trace", "--timeout=0.05"}).out).at(0);
  RC_PRE(step.find("…") == std::string::npos);
  RC_LOG() << program << '\n' << step << '\n';
  RC_ASSERT(step.starts_with(before) && step.ends_with(after));
  const std::string text = step.substr(before.size(), step.size() - before.size() - after.size());
  RC_ASSERT(
      runInProcess(language, header.empty() ? text : header + text + '}', {"--emit=ast"}).out ==
      runInProcess(language, program, {"--emit=ast"}).out);
}

RC_GTEST_PROP(TracedCodeReadsBack, Melon, ()) {
  checkReadsBack(
      "melon",
      derive("E",
             {{'E',
               {"x", "1", "(E E)", "(E O E)", "(E::E)", "(-E)", "(!E)", "[E, E]", "[]",
                "fun P P -> E | P P -> E nuf", "let P = E in E tel", "if E then E else E fi"}},
              {'O', {"+", "-", "*", "/", "<", "=", "/\\", "\\/"}},
              {'P', {"y", "_", "0", "(P::P)", "[P]", "[]"}}},
             4),
      "eval [] ", "");
}

RC_GTEST_PROP(TracedCodeReadsBack, Lambda, ()) {
  checkReadsBack("lambda",
                 derive("I",
                        {{'I', {"1", "(F I)", "((plus I) I)", "let x = I in I end", "rec y.I"}},
                         {'F', {"neg", "lambda x.I", "lazy x.I", "(lambda z.F I)"}}},
                        4),
                 "eval(", ", [])");
}

RC_GTEST_PROP(TracedCodeReadsBack, FirstOrder, ()) {
  const std::string header = "{define {} for ";
  const std::string body = derive("E",
                                  {{'E',
                                    {"1/2", "|a b|", "then", "[E <= E]", "(f {E E})", "{|1| ()}",
                                     "{ifz E then E else E}", "{let + be E in E}"}}},
                                  3);
  checkReadsBack("firstorder", header + body + '}', "eval(", ", [])", header);
}

RC_GTEST_PROP(TracedCodeReadsBack, Flang, ()) {
  checkReadsBack("flang",
                 derive("E",
                        {{'E',
                          {"1/2", "|a b|", "with", "(/ E E)", "[with [x E] E]", "{fun {first} E}",
                           "{call E E}", "{cons E E}", "{second E}"}}},
                        3),
                 "eval(", ", [])");
}

// The rules could run neither to its end: one rewrites 2^60 nodes, and the other fills the memory.
TEST(Trace, ALongProgramGetsItsAnswerFromTheFastEngine) {
  const std::string twice = "{with {twice {fun {f} {fun {x} {call f {call f x}}}}} ";
  const std::string doubled = twice +
                              repeated("{with {twice {fun {f} {call twice {call twice f}}}} ", 60) +
                              "{call {fun {y} {with {z twice} y}} 7}" + repeated("}", 61);
  EXPECT_THAT(run("flang", doubled, {"--trace", "--model=subst"}).out,
              testing::AllOf(HasSubstr("… cut after "), EndsWith("steps\n7\n")));
  // Under the rules, each closure keeps the one before it.
  const Outcome loop = run(
      "melon", "let f = fun 0 k -> 7 | n k -> f (n - 1) (fun x -> x nuf) nuf in f 5000000 0 tel",
      {"--trace", "--max-memory=64M"});
  EXPECT_THAT(loop.out, EndsWith("… cut after 10000 steps\n7\n"));
}

TEST(Trace, IsTheSameUnderBothEngines) {
  const std::string program = "let f = fun 0 -> 0 | n -> 1 + f (n - 1) nuf in f 5000 tel";
  const Outcome fast = run("melon", program, {"--trace"});
  EXPECT_THAT(fast.out, EndsWith("… cut after 10000 steps\n5000\n"));
  EXPECT_TRUE(fast.out == run("melon", program, {"--trace", kByRules}).out);
}

TEST(Trace, ShowsALargeEnvironmentWhole) {
  const Outcome outcome =
      run("flang", repeated("{with {x 1} ", 500) + "x" + repeated("}", 500), {"--trace"});
  EXPECT_THAT(outcome.out, HasSubstr("eval(x, [x = 1" + repeated(", x = 1", 499) + "])\n"));
}

}  // namespace
}  // namespace interpretar::test
