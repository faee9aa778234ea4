// Large grammars and inputs get their answer, or a stated limit. The memory limit stands in for a
// clock.

#include <gmock/gmock.h>

#include "tests/harness/expect.hpp"
#include "tests/lr/learner_project.hpp"

namespace interpretar::test {
namespace {

using testing::AllOf;
using testing::EndsWith;
using testing::HasSubstr;
using testing::StartsWith;

Outcome withLargeFiles(const std::string& grammar, const std::string& scanner,
                       const std::string& flags, const std::string& input = "") {
  return runShell(writing("p.y", grammar) + writing("s.l", scanner) + "./interpretar_grammar p.y " +
                      (scanner.empty() ? "" : "s.l ") + flags,
                  input);
}

TEST(Growth, AnEmptyRuleBeforeARecursionIsNotTriedForever) {
  for (const std::string rules :
       {"list: { start(); } list ID | %empty;", "e: { p(1); } e '+' e | { p(2); } e '*' e | ID;"}) {
    const Outcome outcome =
        withLargeFiles("%token ID\n%%\n" + rules, "", "--check --max-memory=64M");
    EXPECT_EQ(outcome.status, 0) << outcome.out;
    EXPECT_THAT(outcome.out,
                AllOf(HasSubstr("an action in the middle of a rule"), HasSubstr("for • ID")));
  }
}

TEST(Growth, TheSearchForExamplesSaysWhenItStops) {
  if (kIsSanitized) GTEST_SKIP() << "slow";
  const std::string grammar = "%token X " + numbered("IF# ELSE# ", 100) + "\n%%\ns: X" +
                              numbered("| IF# s | IF# s ELSE# s\n", 100) + ';';
  EXPECT_THAT(withLargeFiles(grammar, "", "--check").out,
              AllOf(HasSubstr("both trees"), HasSubstr("We have stopped looking for examples"),
                    EndsWith("100 shift/reduce and 0 reduce/reduce conflicts\n")));
}

TEST(Growth, ALongChainOfUnitRulesIsChecked) {
  if (kIsSanitized) GTEST_SKIP() << "slow";
  EXPECT_THAT(withLargeFiles("%%\ns: " + numbered("a#;\na#: ", 3000) + "'x';", "", "--check").out,
              StartsWith("3004 states, no conflict"));
}

TEST(Growth, ALongSumHasTwoTrees) {
  EXPECT_THAT(
      withLargeFiles("%%\ne: e '+' e | 'n';", "", "--ambiguity", repeated("n + ", 999) + 'n').out,
      StartsWith("two trees"));
}

TEST(Growth, AScannerGathersALongString) {
  if (kIsSanitized) GTEST_SKIP() << "slow";
  for (const auto& [gather, length] :
       {std::pair("strcat(text, yytext);", "strlen(text) + 1"), {"yymore();", "yyleng"}}) {
    const Outcome outcome =
        withLargeFiles("%token S\n%%\ns: S;",
                       std::string("%{\nstatic char text[200000];\n%}\n%%\n[a-z] ") + gather +
                           "\n; { if (" + length + " == 100001) return S; }\n",
                       "", repeated("a", 100'000) + ';');
    EXPECT_EQ(outcome.out + outcome.err, "accept\n") << gather;
  }
}

}  // namespace
}  // namespace interpretar::test
