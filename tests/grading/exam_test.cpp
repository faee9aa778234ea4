// The programs that --against asks and --generate prints.

#include "grading/exam.hpp"

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <set>

#include "tests/harness/process.hpp"
#include "tests/harness/programs.hpp"

namespace interpretar::test {
namespace {

class EveryCourse : public testing::TestWithParam<std::string> {};

INSTANTIATE_TEST_SUITE_P(Exam, EveryCourse,
                         testing::Values("melon", "lambda", "firstorder", "flang"),
                         [](const auto& info) { return info.param; });

TEST_P(EveryCourse, TheDefaultExamHasTheWholeLadder) {
  const auto course = courseOf(GetParam());
  std::set<std::string> asked;
  for (const grading::Question& it : setExam(*course, {})) asked.insert(it.program.text);
  for (const grading::Topic& topic : course->topics()) {
    for (const grading::Rule& rule : topic.rules) {
      if (rule.standard == grading::Standard::Strict) continue;
      for (const std::string& program : rule.programs)
        EXPECT_TRUE(asked.contains(program)) << program;
    }
  }
}

TEST_P(EveryCourse, TheSeedAloneChoosesThePrograms) {
  const auto generated = [](const std::string& seed) {
    return run(GetParam(), "", {"--generate=60", "--json", "--seed", seed}).out;
  };
  const std::string first = generated("5");
  EXPECT_EQ(linesOf(first).size(), 60U);
  EXPECT_EQ(generated("5"), first);
  EXPECT_NE(generated("6"), first);
}

TEST_P(EveryCourse, EachAnswerIsWhatTheProgramPrints) {
  for (const std::string& line : linesOf(run(GetParam(), "", {"--generate=40", "--json"}).out)) {
    const auto it = nlohmann::json::parse(line);
    EXPECT_EQ(it["answer"], linesOf(run(GetParam(), it["program"]).out).back()) << line;
  }
}

TEST(Fairness, SetsAsideWhatAStatementLeavesOpen) {
  const std::map<std::string, std::vector<std::string>> open{
      {"melon",
       {"0", "True", "(fun _ -> 1 nuf) 1", "(fun x -> 1 nuf) [1]", "1 # uno", "65536 * 65536",
        "1 / (1 - 1)", "-1 / 2", "1 / -2", "false /\\ 1", "true \\/ x", "x + (1 2)", "true + x",
        "[]", "fun x -> x nuf", "(fun x x -> x nuf) 1 2", "let f = (fun 1 y -> y nuf) 2 in 3 tel"}},
      {"lambda",
       {"(plus 1 2);", "1", "rec x.1;", "let f = (lambda x.x lambda y.y) in (f f) end;",
        "((plus 2147483647) 1);"}},
      {"firstorder",
       {"{define {} for {1 <= 2}}", "{define {} for 1/2}", "{define {} for {ifz 0 then 1 else x}}",
        "{define {[fun f (f) = f]} for {f (1)}}"}},
      {"flang", {"{/ 1 0}", "{fun {x} x}", "{+ x {call 1 2}}"}}};
  for (const auto& [language, programs] : open) {
    for (const std::string& program : programs) {
      EXPECT_FALSE(courseOf(language)->solve(program)) << program;
      EXPECT_TRUE(courseOf(language, {"--strict"})->solve(program)) << program;
    }
  }
}

TEST(Generate, TestsPassBehindARightSolution) {
  for (const auto& [script, summary] : std::vector<std::pair<std::string, std::string>>{
           {"{ echo '#lang plait'; ./interpretar_firstorder --generate 200; } | "
            "./interpretar_firstorder",
            "200 tests passed.\n"},
           {"./interpretar_flang --generate 200 | cat tests/grading/flang_solution.rkt - | "
            "./interpretar_pl",
            "200 tests passed.\n"},
           {"./interpretar_fr --generate 200 | tee checks | ./interpretar_fr; grep -c check-equal "
            "checks",
            "200\n"},
           {"./interpretar_fr --edition=2021 --generate 200 | ./interpretar_fr --json | grep -c "
            "'passed.:true'",
            "200\n"}}) {
    const Outcome outcome = runShell(script);
    EXPECT_EQ(outcome.out, summary) << script << '\n' << outcome.err;
    EXPECT_THAT(outcome.err, testing::Not(testing::HasSubstr("FAILURE")));
  }
}

}  // namespace
}  // namespace interpretar::test
