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
      .input = {{"input", input}},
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

// The grammar with the cure of its first conflict.
std::string cured(std::string grammar) {
  Recorder client;
  std::optional<std::vector<lr::Edit>> edits;
  std::uint32_t base = 0;
  engine::GrammarSession session({.grammar = {"g.y", grammar}},
                                 {.mode = engine::Mode::Check, .triesCures = true}, client,
                                 [&](const engine::Finding& it) {
                                   const auto* conflict = get_if<engine::ConflictFound>(&it);
                                   if (conflict == nullptr || edits) return;
                                   edits = conflict->cure;
                                   base = Source::containing(conflict->place.span).span().begin;
                                 });
  session.run();
  for (auto it = edits.value().rbegin(); it != edits->rend(); ++it)
    grammar.replace(it->span.begin - base, it->span.end - it->span.begin, it->text);
  return grammar;
}

TEST(GrammarSession, ACureComesAsEditsOnlyIfBisonAgreesWithIt) {
  EXPECT_EQ(
      cured("%token N\n%%\ne: e '+' e | '-' e[x] {} | N;\n"),
      "%token N\n%left '+'\n%precedence UNARY\n\n%%\ne: e '+' e | '-' e[x] %prec UNARY {} | N;\n");
  const std::string expectsIt = "%token N\n%expect 1\n%%\ne: e '+' e | N;\n";
  for (const std::string& grammar : {expectsIt, std::string("%token N\n%%\ne: e e | N;\n")})
    EXPECT_EQ(cured(grammar), grammar);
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
