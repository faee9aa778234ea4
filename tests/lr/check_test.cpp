// interpretar_grammar --check and --ambiguity.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/format.hpp"
#include "tests/lr/learner_project.hpp"

namespace interpretar::test {
namespace {

using testing::AllOf;
using testing::EndsWith;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

TEST(Ambiguity, GivesTwoTreesOrSaysThatThereAreNone) {
  const auto treesOf = [](const std::string& grammar, const std::string& input) {
    return withFiles(grammar, "", "$g --ambiguity -e '" + input + "'");
  };
  const std::string sums = "%%\ne: e '+' e | 'n';";
  EXPECT_THAT(treesOf(sums, "n + n + n").out,
              AllOf(HasSubstr("⟦e n + ⟦e n + n⟧⟧"), HasSubstr("⟦e ⟦e n + n⟧ + n⟧")));
  EXPECT_THAT(treesOf(sums, repeated("n + ", 300) + 'n').out, StartsWith("two trees"));
  EXPECT_THAT(treesOf(sums, "n + n").out, StartsWith("This input has only one tree."));
  EXPECT_THAT(treesOf("%left '+'\n" + sums, "n + n + n").out,
              StartsWith("This input has only one tree."));
  EXPECT_THAT(treesOf(sums, "n +").out, StartsWith("This input has no tree."));
  EXPECT_THAT(treesOf("%%\ne: e | 'n';", "n").out, StartsWith("two trees"));
  EXPECT_THAT(treesOf("%%\ns: x s 'b' | 'a'; x: %empty;", "a a").out,
              StartsWith("This input has no tree."));
}

std::string warningsOf(const std::string& grammar, const std::string& scanner) {
  std::string messages;
  for (const std::string& line : linesOf(withFiles(grammar, scanner, "$g --check --json").out)) {
    const auto it = nlohmann::json::parse(line);
    if (it.contains("warning"))
      messages +=
          it["warning"]["line"].dump() + ": " + std::string(it["warning"]["message"]) + '\n';
  }
  return messages;
}

TEST(Check, HoldsTheScannerAgainstTheGrammar) {
  EXPECT_EQ(warningsOf(kList, "%%\nkey return KEY;\n" + kWords + ". return yytext[0];"), "");
  EXPECT_EQ(warningsOf(kList, "%%\n" + kWords + "key return KEY;"),
            "6: rule cannot be matched: an earlier one hides it\n3: the grammar needs KEY, which "
            "the scanner never returns\n");
  EXPECT_EQ(
      warningsOf(
          "%token SPARE\n" + kList,
          "%%\nk return KEY;\ns return SPARE;\n[?] return yytext[0];\nt return TYPO;\n" + kWords),
      "3: the scanner returns SPARE, which no rule of the grammar uses\n"
      "4: the scanner returns '?', which no rule of the grammar uses\n"
      "5: the scanner returns TYPO, which the grammar does not declare\n");
  EXPECT_THAT(warningsOf("%token N\n%%\ne: N | e '-' N;", "%%\n-?[0-9]+ return N;\n- return '-';"),
              StartsWith("2: a number's pattern swallows its sign"));
  EXPECT_EQ(warningsOf("%token N\n%%\ne: N | e ',' N;", "%%\n-?[0-9]+ return N;\n, return ',';"),
            "");
  EXPECT_THAT(warningsOf("%%\ns: 'a' | x s; x: %empty; u: 'b';", ""),
              AllOf(HasSubstr("useless in grammar: u"), HasSubstr("cyclic")));
}

TEST(Check, CountsConflictsAsBisonDoes) {
  const Outcome outcome =
      withFiles("%expect 0\n%%\ns: x 'b' | y 'b' | z 'b' | 'a' 'b'; x: 'a'; y: 'a'; z: 'a';", "",
                "$g --check --json");
  EXPECT_THAT(outcome.out,
              EndsWith("{\"grammar\":{\"states\":11,\"shift_reduce\":1,\"reduce_reduce\":2}}\n"));
  EXPECT_EQ(outcome.status, 2);
}

TEST(Check, NamesTheKindOfEachConflict) {
  for (const auto& [rules, kind] : std::vector<std::pair<std::string, std::string>>{
           {"s: 'a' {} 'b' 'c' | 'a' 'b' 'd';", "an action in the middle of a rule"},
           {"s: x 'a' 'b' | y 'a' 'c'; x: 'n'; y: 'n';", "a choice that comes too early"},
           {"s: x | y; x: 'n'; y: 'n';", "an input with two trees"},
           {"e: e op e | 'n'; op: '+' | '*';", "e → e op e has none"},
           {"s: 'i' s rest | 'n'; rest: %empty | \"else\" s;", "the dangling else"},
           {"s: error x | error y; x: 'n'; y: 'n';", "⟦x n⟧"}}) {
    EXPECT_THAT(withFiles("%%\n" + rules, "", "$g --check").out, HasSubstr(kind));
  }
}

TEST(Check, WarnsOfPatternsThatTakeTooMuch) {
  const auto first = [](const std::string& rules) {
    return warningsOf("%token ID KEY\n%%\ns: ID | KEY;",
                      "%%\n" + rules + "\n@ return KEY;\n# return ID;");
  };
  EXPECT_EQ(first("[a-z]+ return ID;\nwhile|WHILE return KEY;"),
            "3: an earlier rule hides a part of this one: it never gets `while`\n");
  for (const std::string greedy : {R"(\".*\" ;)", R"("/*"(.|\n)*"*/" ;)", R"(\{.*\} ;)"})
    EXPECT_THAT(first(greedy), StartsWith("2: a pattern runs past its closing mark")) << greedy;
  for (const std::string sound :
       {"if return KEY;\n[a-z]+ return ID;", "[a-z]+ return ID;\n[a-zA-Z]+ return KEY;",
        "[a-z]+ return ID;\n[^@#] ;", "[^*@#]+ ;\n[^@#] return ID;", R"(\"[^"]*\" ;)",
        R"("/*".* ;)"})
    EXPECT_EQ(first(sound), "") << sound;
}

TEST(Check, ACharacterThatIsOnlyPerhapsReturnedIsNoFault) {
  const std::string grammar = "%%\ns: '+' | '-';";
  for (const std::string guard :
       {"isOperator(*yytext)", "*yytext != '@'", "strchr(\"+-\", *yytext)"})
    EXPECT_EQ(warningsOf(grammar, "%%\n[-+@] if (" + guard + ") return yytext[0];"), "") << guard;
  EXPECT_THAT(warningsOf(grammar, "%%\n[-+@] return yytext[0];"), HasSubstr("returns '@'"));
}

TEST(Check, TheShiftItemIsTheOneThatItsTreeUses) {
  const std::string grammar = "%%\ns: x 'b' | y;\nx: 'a';\ny: 'a' 'b' 'c' 'd' | z;\nz: 'a' 'b';";
  for (const std::string flags : {"--check", "--ambiguity -e 'a b'"})
    EXPECT_THAT(withFiles(grammar, "", "$g " + flags).out, HasSubstr("shift   z → 'a' • 'b' "));
}

TEST(Check, ACyclicGrammarShowsTwoDifferentTrees) {
  for (const std::string flags : {"--check", "--ambiguity -e n"}) {
    EXPECT_THAT(withFiles("%%\ne: e | 'n';", "", "$g " + flags).out,
                AllOf(HasSubstr("  ⟦e n⟧\n"), HasSubstr("  ⟦e ⟦e n⟧⟧\n")));
  }
}

TEST(Check, OnlyAnOpenEndIsToldToClose) {
  const auto adviceFor = [](const std::string& rules) {
    return withFiles("%%\n" + rules, "", "$g --check").out;
  };
  EXPECT_THAT(adviceFor("b: s | b s; s: 'w' b | 'x';"),
              AllOf(HasSubstr("Nothing marks where this b ends"), Not(HasSubstr("Cure"))));
  EXPECT_THAT(adviceFor("d: 't' 'n' ';' | 't' ns ';' | 'u' ns; ns: 'n' | ns ',' 'n';"),
              Not(HasSubstr("closing")));
}

TEST(Learner, CanonicalItemsHaveTheirLookaheads) {
  const std::string states =
      withFiles("%%\ns: c c; c: 'c' c | 'd';", "", "$g --lr=canonical --emit=states").out;
  EXPECT_THAT(states,
              AllOf(HasSubstr("c → 'c' • c  ['c' 'd']\n"), HasSubstr("c → 'c' • c  [$end]\n")));
}

TEST(Learner, AnInputThatPrecedenceRefusesIsToldWhich) {
  const std::string grammar =
      "%nonassoc '<'\n%left '+'\n%%\ne: e '<' e | e '+' e | e '+' e '+' 'x' | 'n';";
  const auto errorOf = [&](const std::string& input) {
    return withFiles(grammar, "", "$g -e '" + input + "'").err;
  };
  EXPECT_THAT(
      errorOf("n < n < n"),
      HasSubstr("p.y:1:1: the rules allow this input, but by this declaration '<' does not"));
  EXPECT_THAT(errorOf("n + n + x"), AllOf(HasSubstr("1:7: here the parser chose to reduce"),
                                          HasSubstr("p.y:2:1: the rules allow")));
  EXPECT_THAT(errorOf("n < n <"), Not(HasSubstr("allow")));
}

}  // namespace
}  // namespace interpretar::test
