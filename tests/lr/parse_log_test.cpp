// Pins the decoding of Bison's debug trace, whose wording no manual promises.

#include "lr/steps/parse_log.hpp"

#include <gtest/gtest.h>

#include "grammar/lambda/read.hpp"
#include "grammar/melon/read.hpp"
#include "lr/tables/grammar.hpp"

namespace interpretar {
namespace {

template <class Read>
std::string actionsOf(Read read, const std::string& text, ParseLog& log) {
  Input input(Source::fromText("test", text));
  Arena arena;
  Parsing parsing{input, arena, false, &log};
  catchProgramError([&] { read(parsing); });
  std::string letters;
  for (const ParseStep& step : log.steps()) letters += "sraEXp!d"[static_cast<int>(step.action)];
  return letters;
}

TEST(ParseLog, ItsNumbersAreThoseOfTheReport) {
  ParseLog log;
  ASSERT_EQ(actionsOf(melon::read, "1 + 2", log), "srrrssrrrrra");
  const lr::Grammar report = *lr::readBisonReport(std::string(melon::grammarReport()));
  const ParseStep& sum = log.steps()[9];
  EXPECT_EQ(report.showRule(sum.rule), "expr → expr \"+\" expr");
  const auto numberOf = [&](const std::string& name) {
    return std::ranges::find(report.symbols, name, &lr::GrammarSymbol::name) -
           report.symbols.begin();
  };
  EXPECT_EQ(report.states[sum.state].reasons.at(numberOf("\"*\"")),
            "\"*\" binds tighter than \"+\"");
  EXPECT_EQ(sum.target, report.states[0].gotos.at(numberOf("expr")));
  EXPECT_EQ(sum.lookahead, 3U);
}

TEST(ParseLog, EndsAtAnErrorThatNoRuleRecoversFrom) {
  ParseLog unexpected;
  EXPECT_EQ(actionsOf(melon::read, "(1 + )", unexpected), "ssrrrsEppp");
  ParseLog refused;
  EXPECT_EQ(actionsOf(melon::read, "fun x -> 1 | x y -> 2 nuf", refused).back(), 'X');
}

TEST(ParseLog, FollowsErrorRecovery) {
  ParseLog log;
  EXPECT_EQ(actionsOf(lambda::read, "( . ;", log), "sEp!dp!sra");
}

}  // namespace
}  // namespace interpretar
