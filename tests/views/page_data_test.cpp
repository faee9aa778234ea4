// What a page holds. tests/views/*.test.js check how it looks in a browser.

#include <gmock/gmock.h>

#include "engine/every_language.hpp"
#include "support/unicode.hpp"
#include "tests/harness/page.hpp"
#include "tests/harness/process.hpp"

namespace interpretar::test {
namespace {

using testing::ElementsAre;

nlohmann::json runsOf(const std::string& language, const std::string& program,
                      const Flags& flags = {}) {
  return pageDataOf(language, program, flags)["programs"][0]["runs"];
}

std::vector<std::string> callsAt(const nlohmann::json& run, const nlohmann::json& step) {
  std::vector<std::string> calls;
  for (int call = step["call"]; call >= 0; call = run["calls"][call]["caller"])
    calls.push_back(run["calls"][call]["text"]);
  return calls;
}

TEST(PageData, EachOfOurRulesHasItsPlaceInItsGrammar) {
  for (const engine::Language& language : engine::everyLanguage()) {
    const nlohmann::json data = pageDataOf(std::string(language.name), "");
    const nlohmann::json& grammar = data["grammar"];
    for (std::size_t i = 1; i < grammar["rules"].size(); ++i) {
      const std::string text =
          replaced(textAt(data, grammar["rules"][i].at("place")), "\\\\", "\\");
      std::size_t at = 0;
      for (const int symbol : grammar["rules"][i]["right"]) {
        at = text.find(grammar["symbols"][symbol].get<std::string>(), at);
        ASSERT_NE(at, std::string::npos) << language.name << ", rule " << i << ": " << text;
      }
    }
  }
}

TEST(PageData, TheTableTakesTheStepsOfOurRealParser) {
  std::string sum = "1";
  for (int i = 0; i < 3000; ++i) sum += " + (2 * 3)";
  // The first page has the real parser's steps. The error makes the second take them from the
  // table.
  const auto movesOf = [](const std::string& program) {
    const nlohmann::json data = pageDataOf("melon", program, {"--check"});
    std::vector<nlohmann::json> moves;
    for (const nlohmann::json& step : data["programs"][0]["parse"]["steps"])
      moves.push_back(data["moves"][step["move"].get<int>()]);
    return moves;
  };
  const std::vector<nlohmann::json> real = movesOf(sum);
  const std::vector<nlohmann::json> simulated = movesOf(sum + " + )");
  ASSERT_EQ(real.size(), 10'000U);
  ASSERT_GT(simulated.size(), 10'200U);
  EXPECT_TRUE(std::equal(real.begin(), real.end(), simulated.begin()));
  EXPECT_EQ(simulated[10'200]["kind"], "error");
  EXPECT_EQ(simulated.back()["title"], "give up");
}

TEST(PageData, ATailCallIntoThePreludeHasItsValue) {
  const nlohmann::json runs =
      runsOf("pl", "#lang pl schlac+\n(define f (lambda (x) (add1 x))) (test (->nat (f 1)) => '2)");
  for (const nlohmann::json& step : runs[1]["steps"])
    EXPECT_EQ(step.value("ending", "value"), "value") << step;
  EXPECT_GT(runs[1]["steps"].size(), 5U);
}

TEST(PageData, EachTailCallHasItsOwnValue) {
  // `map` calls f twice, and each call ends in a tail call of its own.
  const nlohmann::json run =
      runsOf("pl", "(define (g x) (* x 10)) (define (f x) (g x)) (map f '(1 2))")[0];
  std::vector<std::string> values;
  for (const nlohmann::json& step : run["steps"]) {
    if (step.value("code", "") == "(g x)") values.push_back(step["value"]);
  }
  EXPECT_THAT(values, ElementsAre("10", "20"));
}

TEST(PageData, OnlyTheWholeProgramGetsTheAnswerAsItsValue) {
  const std::string program = "let f = fun 0 -> 0 | n -> f (n - 1) nuf in 7 + f 20000 tel";
  EXPECT_EQ(runsOf("melon", program)[0]["steps"][0]["value"], "7");
  EXPECT_EQ(runsOf("melon", program, {"--trace=calls"})[0]["steps"][0]["ending"], "notRecorded");
}

TEST(PageData, AnExceptionEndsWhatItJumpsOver) {
  const nlohmann::json steps = runsOf(
      "fr", R"((fri (handle (exception "a") (~ (trigger (exception "a"))) (int 5))))")[0]["steps"];
  EXPECT_EQ(steps[0]["value"], "(int 5)");
  const auto jumped = std::find_if(steps.begin(), steps.end(), [](const auto& it) {
    return it.value("code", "").starts_with("(~");
  });
  EXPECT_EQ((*jumped)["ending"], "error");
}

TEST(PageData, TheLastStepsDoNotShowWhatABoxHoldsLater) {
  const nlohmann::json run = runsOf("pl", R"(
    (define (spin n) (if (= n 0) 0 (spin (- n 1))))
    (define (f b) (set-box! b 2) (/ 1 0))
    (spin 5000) (f (box 1)))")[0];
  const nlohmann::json& steps = run["steps"];
  const auto changing = std::find_if(steps.begin(), steps.end(), [](const auto& it) {
    return it.value("code", "") == "(set-box! b 2)";
  });
  EXPECT_EQ((*changing)["text"], "eval((set-box! b 2), [b = '#&?])");
}

TEST(PageData, TheLastStepsHaveTheirCallStack) {
  const std::map<std::string, std::string> programs{
      {"pl", "(define (f n) (if (= n 0) (/ 1 n) (+ 1 (f (- n 1))))) (+ 1 (f 5000))"},
      {"melon", "let f = fun 0 -> 1 / 0 | n -> 1 + f (n - 1) nuf in 1 + f 5000 tel"}};
  for (const auto& [language, program] : programs) {
    const nlohmann::json run = runsOf(language, program)[0];
    const nlohmann::json& step = run["steps"][run["steps"].size() - 2];
    std::size_t count = 0;
    for (int call = step["call"]; call >= 0; call = run["calls"][call]["caller"])
      count += 1 + run["calls"][call].value("leftOut", 0);
    EXPECT_EQ(count, 5001U) << language;
    EXPECT_THAT(callsAt(run, step)[1], testing::HasSubstr("f 1"));
  }
}

TEST(PageData, FailingTestsGetTheRoomFirst) {
  if (kIsSanitized) GTEST_SKIP() << "slow";
  std::string program = "(define (spin n) (if (= n 0) 0 (spin (- n 1))))";
  for (int i = 0; i < 12; ++i) program += "(test (spin 1000) => 0)";
  const nlohmann::json runs = runsOf("pl", program + "(test (spin 600) => 1)");
  const auto isCut = [](const nlohmann::json& run) {
    return std::any_of(run["steps"].begin(), run["steps"].end(),
                       [](const auto& it) { return it["kind"] == "cut"; });
  };
  EXPECT_FALSE(isCut(runs.back()));
  EXPECT_GT(runs.back()["steps"].size(), runs[1]["steps"].size());
  EXPECT_TRUE(isCut(runs[1]));
  EXPECT_EQ(runs[1]["steps"][0]["value"], "0");
}

TEST(PageData, AFailingProgramGetsRoomAfterThePageIsFull) {
  std::string input;
  for (int i = 0; i < 600; ++i) input += "1 ";
  const nlohmann::json data = pageDataOf("flang", input + "{/ 1 0} 2");
  EXPECT_EQ(data["programs"].back()["number"], 601);
  EXPECT_EQ(data["programs"].size() + data["programsLeftOut"].get<std::size_t>(), 602U);
}

TEST(PageData, LargeStepsAreFewer) {
  std::string program;
  constexpr int kLets = 5000;
  for (int i = 0; i < kLets; ++i) program += "let x" + std::to_string(i) + " = 1 in ";
  const nlohmann::json run = runsOf("melon", program + "x0" + repeated(" tel", kLets))[0];
  EXPECT_GT(run["steps"].size(), 1000U);
  EXPECT_LT(run.dump().size(), 8'000'000U);
}

TEST(PageData, AFloodOfOutputDoesNotHideTheError) {
  const nlohmann::json answer = pageDataOf("pl", R"(
    (define (say n) (when (> n 0) (display "0123456789") (say (- n 1)))) (say 1000) (car 1))")
      ["programs"][0]["answer"];
  EXPECT_THAT(answer[0]["text"].get<std::string>(),
              testing::EndsWith("left out.)\ncar: contract violation\n"));
}

TEST(PageData, ModelsPartOnlyForAReason) {
  const auto reasonsFor = [](const std::string& program) {
    const nlohmann::json data = pageDataOf("flang", program, {"--model=all"});
    std::vector<std::string> reasons;
    for (const nlohmann::json& it : data["programs"][0]["partings"])
      reasons.push_back(it["kind"] == "found" ? it["reason"] : it["kind"]);
    return reasons;
  };
  using testing::HasSubstr;
  // The pairs are env with subst, dynamic and lazy; subst with dynamic and lazy; dynamic with lazy.
  EXPECT_THAT(reasonsFor("{with {p {cons 1 {fun {x} x}}} {call {second p} {first p}}}"),
              ElementsAre("never", "never", HasSubstr("env evaluates the operand {cons"), "never",
                          HasSubstr("subst evaluates the operand"),
                          HasSubstr("dynamic evaluates the operand")));
  EXPECT_THAT(
      reasonsFor("{with {f {fun {y} x}} {with {x 7} {call f 1}}}"),
      ElementsAre(HasSubstr("which has captured it. env keeps"), HasSubstr("dynamic looks x up"),
                  "never", "never", HasSubstr("which has captured it. lazy keeps"),
                  HasSubstr("lazy looks it up")));
}

}  // namespace
}  // namespace interpretar::test
