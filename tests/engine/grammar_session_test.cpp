// A learner's project, given to the engine as text.

#include "engine/learner/grammar_session.hpp"

#include <gmock/gmock.h>

#include "tests/harness/recorder.hpp"

namespace interpretar::test {
namespace {

engine::GrammarFiles sumsWithInput(const std::string& input) {
  return {
      .grammar = {"sums.y", "%token N\n%%\ne: e '+' e | N;\n"},
      .scanner = {{"src/sums.l",
                   "%{\n#include \"kinds.h\"\n%}\n%%\n[0-9] return DIGIT;\n. return *yytext;\n"}},
      .inputs = {{"input", input}},
      .code = {[](const std::string& path, std::size_t /*most*/) {
        return path == "src/kinds.h" ? std::optional<std::string>("#define DIGIT N\n")
                                     : std::nullopt;
      }}};
}

TEST(GrammarSession, ParsesWithAHeaderFromItsClientAndGivesFindingsAsData) {
  Recorder client;
  std::vector<engine::Finding> findings;
  engine::GrammarSession session(sumsWithInput("1+2+3"),
                                 {.seeksAmbiguity = true, .makesPage = true}, client,
                                 [&](const engine::Finding& it) { findings.push_back(it); });
  session.run();
  EXPECT_EQ(session.status(), engine::Status::Success);
  EXPECT_EQ(client.all<engine::Answer>().at(0).value, "accept");
  ASSERT_EQ(findings.size(), 1U);
  const auto& ambiguity = get<engine::ConflictFound>(findings[0]);
  EXPECT_EQ(ambiguity.report.token, "'+'");
  EXPECT_EQ(ambiguity.place.start.column, 4U);
  EXPECT_THAT(session.page("sums"), testing::HasSubstr("1 shift/reduce"));
}

TEST(GrammarSession, ASyntaxErrorIsAnEvent) {
  Recorder client;
  engine::GrammarSession session(sumsWithInput("1++"), {}, client,
                                 [](const engine::Finding& /*finding*/) { FAIL(); });
  session.run();
  EXPECT_EQ(session.status(), engine::Status::Error);
  EXPECT_EQ(client.all<engine::Error>().at(0).message.place.start.column, 3U);
}

}  // namespace
}  // namespace interpretar::test
