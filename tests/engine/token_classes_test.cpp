// What an editor is told of a text's tokens.

#include <gtest/gtest.h>

#include "tests/harness/in_process.hpp"
#include "tests/harness/recorder.hpp"

namespace interpretar::test {
namespace {

// Each token as the initial of its class, its text, and + or - if it opens or closes something.
std::string classesIn(const std::string& language, const std::string& text) {
  Recorder client;
  const engine::Session session(describe(language), {}, client);
  std::string all;
  for (const auto& [tokenClass, span, nesting] : session.classifyTokens(text)) {
    all += formatted("{}:{}{} ", "KNLPCI"[static_cast<int>(tokenClass)],
                     text.substr(span.begin, span.end - span.begin),
                     std::array{"-", "", "+"}[nesting + 1]);
  }
  return all;
}

TEST(TokenClasses, WordsThatComeInPairsAreBrackets) {
  EXPECT_EQ(classesIn("melon", "let x = (1) in x tel# no)"),
            "K:let+ N:x P:= P:(+ L:1 P:)- K:in N:x K:tel- C:# no) ");
  EXPECT_EQ(classesIn("lambda", "let x = 1 in x end;"), "K:let+ N:x P:= L:1 K:in N:x K:end- P:; ");
}

TEST(TokenClasses, ALanguagesOwnWordsAreKeywords) {
  EXPECT_EQ(classesIn("flang", "{with define}"), "P:{+ K:with N:define P:}- ");
  EXPECT_EQ(classesIn("pl", R"x((define é ")");c)x"), R"x(P:(+ K:define N:é L:")" P:)- C:;c )x");
}

TEST(TokenClasses, AnErrorDoesNotEndThem) {
  EXPECT_EQ(classesIn("melon", ") $ 1"), "P:)- I:$ L:1 ");
  EXPECT_EQ(classesIn("pl", "x \"never closed"), "N:x L:\"never closed ");
  EXPECT_EQ(classesIn("fr", "x #| never closed"), "N:x C:#| never closed ");
}

}  // namespace
}  // namespace interpretar::test
