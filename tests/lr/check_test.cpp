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
  const Outcome endless = treesOf("%%\ns: x s 'b' | 'a'; x: %empty;", "a a");
  EXPECT_THAT(endless.out, StartsWith("Limit reached: there are too many ways"));
  EXPECT_EQ(endless.status, 3);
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
           {"e: e op e | 'n'; op: '+' | '-';", "e → e op e has none"},
           {"s: 'i' s rest | 'n'; rest: %empty | \"else\" s;", "the dangling else"},
           {"s: error x | error y; x: 'n'; y: 'n';", "⟦x n⟧"}}) {
    EXPECT_THAT(withFiles("%%\n" + rules, "", "$g --check").out, HasSubstr(kind));
  }
}

// A line of a cure is a declaration, or else a rule with a %prec after it.
TEST(Check, ACureEndsItsConflicts) {
  for (const std::string rules :
       {"e: e '+' e | e '*' e | e '^' e | e \"==\" e | '-' e | e '-' e | e '!' | e '?' e ':' e | "
        "'n';",
        "s: 'i' 'c' s | 'i' 'c' s 'e' s | 'n';", "s: 'i' s rest | 'n'; rest: %empty | \"else\" s;",
        "s: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c'; x: 'n'; y: 'n';"}) {
    const auto lines =
        linesOf(withFiles("%%\n" + rules, "", "$g --check --json | grep '^{.conflict'").out);
    ASSERT_EQ(lines.size(), 1U) << rules;
    std::string declarations;
    std::string cured = rules;
    const auto conflict = nlohmann::json::parse(lines[0])["conflict"];
    for (const std::string line : conflict["declarations"]) {
      const std::size_t start = line.find(": ") + 2;
      const std::size_t end = line.find(" %prec ");
      if (line.starts_with('%')) {
        declarations += line + '\n';
      } else {
        cured.insert(cured.find(line.substr(start, end - start)) + end - start, line.substr(end));
      }
    }
    EXPECT_THAT(withFiles(formatted("{}%%\n{}", declarations, cured), "", "$g --check").out,
                EndsWith("no conflict\n"))
        << declarations << cured;
  }
}

}  // namespace
}  // namespace interpretar::test
