// interpretar_grammar --against.

#include <nlohmann/json.hpp>

#include "tests/harness/expect.hpp"
#include "tests/lr/learner_project.hpp"

namespace interpretar::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

const std::string kLayeredSums = "E -> E - T | T\nT -> T * F | F\nF -> ( E ) | n";

// "topic: program", or nothing.
std::string differenceOf(const std::string& reference, const std::string& other,
                         const std::string& files = "") {
  const Outcome outcome =
      withGrammar(reference, writing("other.y", other) + files + "$g --against other.y --json");
  for (const std::string& line : linesOf(outcome.out)) {
    const nlohmann::json it = nlohmann::json::parse(line).value("disagreement", nlohmann::json());
    if (it.is_null()) continue;
    EXPECT_EQ(outcome.status, 1);
    return std::string(it["topic"]) + ": " + std::string(it["program"]);
  }
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return "";
}

std::string operatorsWith(const std::string& precedence) {
  return precedence + "\n%%\ne: e '-' e | e '*' e | '(' e ')' | 'n';";
}

TEST(TwoGrammars, AShortestInputThatOnlyOneTakesIsFound) {
  EXPECT_EQ(differenceOf(kLayeredSums, operatorsWith("%nonassoc '-'\n%left '*'")),
            "sentences: n - n - n");
  EXPECT_EQ(differenceOf("S -> a S a | b S b | ε", "%%\ns: 'a' s 'a' | 'b' s 'b' | %empty;"),
            "sentences: a a");
  const std::string ifs = " 'i' 'e'\n%%\ns: 'i' s | 'i' s 'e' s | 'x';";
  EXPECT_EQ(differenceOf("%right" + ifs, "%left" + ifs), "sentences: i x e x");
  EXPECT_EQ(differenceOf("S -> a S | a", "S -> a S | ε"), "sentences: ");
  EXPECT_EQ(differenceOf("S -> a S | a", "S -> " + repeated("a ", 40) + "b | A\nA -> a A | a"),
            "sentences: " + repeated("a ", 40) + 'b');
}

TEST(TwoGrammars, OperatorsThatAreGroupedOtherwiseAreFound) {
  // Each waits for the whole search, which the sanitizers make slow.
  if (kIsSanitized) GTEST_SKIP();
  EXPECT_EQ(differenceOf(kLayeredSums, operatorsWith("%right '-'\n%left '*'")),
            "grouping: n - n - n");
  EXPECT_EQ(differenceOf(kLayeredSums,
                         "E -> T R\nR -> * T R | ε\nT -> F Q\nQ -> - F Q | ε\nF -> ( E ) | n"),
            "grouping: n - n * n");
  const std::string unary = "\n%%\ne: e '^' e | '-' e | 'n';";
  EXPECT_EQ(differenceOf("%left '-'\n%right '^'" + unary, "%right '^'\n%left '-'" + unary),
            "grouping: - n ^ n");
}

TEST(TwoGrammars, AnApplicationIsAnOperator) {
  EXPECT_EQ(
      differenceOf(
          "%token N\n%%\ne: e e | N;",
          "tokens = ['N']\nprecedence = [('left', 'A')]\ndef p_e(p):\n 'e : e e %prec A\\n | N'"),
      "grouping: N N N");
}

TEST(TwoGrammars, TheShapeOfTheRulesIsFree) {
  EXPECT_EQ(differenceOf("P -> P S | S\nS -> f L ;\nL -> L , x | x",
                         "P -> P S | S\nS -> f x M ;\nM -> M , x | ε"),
            "");
  EXPECT_THAT(withGrammar("S -> S a | b", "$g --against g").out,
              HasSubstr("the same verdict on every input.\n"));
  if (kIsSanitized) return;
  EXPECT_EQ(differenceOf(kLayeredSums, operatorsWith("%left '-'\n%left '*'")), "");
  EXPECT_EQ(differenceOf(kLayeredSums,
                         "E -> T R\nR -> - T R | ε\nT -> F Q\nQ -> * F Q | ε\nF -> ( E ) | n"),
            "");
  EXPECT_EQ(differenceOf("P -> P S | S\nS -> f L ;\nL -> L , x | x",
                         "P -> S P | S\nS -> f L ;\nL -> x , L | x"),
            "");
  EXPECT_THAT(withGrammar("E -> E - E | n", "$g --against g").out, HasSubstr("two trees"));
}

TEST(TwoGrammars, TokensAreMatchedByTheirTextAndElseByName) {
  const std::string student =
      "%token NUMBER LESS MORE\n%%\ns: NUMBER LESS NUMBER | NUMBER MORE NUMBER;";
  const std::string scanner = writing(
      "lexer.l", "%%\n[0-9]+ return NUMBER;\n\"<\" return LESS;\n\">\" return MORE;\n[ ] ;");
  EXPECT_EQ(differenceOf("S -> number < number | number > number", student, scanner), "");
  EXPECT_EQ(differenceOf("S -> number < number", student, scanner), "sentences: number > number");
  EXPECT_EQ(differenceOf("%token N REL\n%%\ns: N REL N;", student,
                         writing("g.l", "%%\n[0-9] return N;\n[<>] return REL;") + scanner +
                             "mv lexer.l other.l\n"),
            "");
  EXPECT_EQ(differenceOf("S -> A B", "%token A B EOF\n%start <int> s\n%%\ns: A B EOF { 1 }"), "");
  EXPECT_THAT(withGrammar("S -> a", "echo 'S -> b' > h; $g --against h").err,
              StartsWith("warning: no token of h matches a of g"));
}

TEST(TwoGrammars, AClassIsMarkedEvenIfSomeCannotBeRead) {
  const Outcome outcome = withGrammar("S -> a",
                                      "echo 'S -> a a' > =h; echo 'S = a' > i\n"
                                      "$g --against g --against none --against i --against ./=h "
                                      "--jobs=2 --report r.csv > /dev/null; echo $?; cat r.csv");
  EXPECT_THAT(outcome.out, AllOf(StartsWith("2\n"), HasSubstr("g,2,2,"), HasSubstr("./=h,0,1,"),
                                 HasSubstr("We cannot read i")));
  EXPECT_EQ(withGrammar("S = a", "$g --against g").status, 2);
}

}  // namespace
}  // namespace interpretar::test
