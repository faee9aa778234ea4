// interpretar_grammar --fix: its diff applies, the real tools agree, and the parser is the one
// meant.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/unicode.hpp"
#include "tests/lr/learner_project.hpp"

namespace interpretar::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

const std::string kApply = "$g --fix | patch -s -p0 && bison -Werror -o /dev/null p.y && ";

std::string cured(const std::string& grammar) {
  return withFiles(grammar, "", kApply + "cat p.y").out;
}

// How the cured parser groups an input: `a + b * c` gives (a+(b*c)).
std::string grouping(const std::string& grammar, const std::string& input,
                     const std::string& scanner = "") {
  const Outcome outcome =
      withFiles(grammar, scanner,
                kApply + "$g --emit=ast -e '" + input +
                    R"(' | tr -d " \n'" | sed -E 's/\(e/(/g; s/\(([a-z])\)/\1/g')");
  return outcome.out + outcome.err;
}

TEST(Cures, EveryKindOfOperatorGetsItsPlace) {
  const std::string grammar =
      "%token INC\n%%\ne: e '^' e | e '*' e | e '-' e | e '<' e | '-' e | e '!' | e INC | INC e\n"
      "| '(' 't' ')' e | e '?' e ':' e | 'v' '=' e | 'a' | 'b' | 'c';";
  for (const auto& [input, tree] :
       std::vector<std::pair<std::string, std::string>>{{"a - b * c", "(a-(b*c))"},
                                                        {"a - b - c", "((a-b)-c)"},
                                                        {"a ^ b ^ c", "(a^(b^c))"},
                                                        {"- a ^ b", "(-(a^b))"},
                                                        {"- a * b", "((-a)*b)"},
                                                        {"a * b !", "(a*(b!))"},
                                                        {"- a INC", "(-(aINC))"},
                                                        {"( t ) a * b", "(((t)a)*b)"},
                                                        {"v = a < b", "(v=(a<b))"},
                                                        {"a ? b : a ? b : c", "(a?b:(a?b:c))"}}) {
    EXPECT_EQ(grouping(grammar, input), replaced(tree, "(t)", "t"));
  }
}

TEST(Cures, AnApplicationNeedsItsArgumentsTokens) {
  for (const std::string start : {"%%\ne: e e", "%left '+'\n%left APP\n%%\ne: e e %prec APP"}) {
    const std::string grammar = start + " | e '+' e | 'L' 'x' '.' e | 'a' | 'b' | 'c';";
    EXPECT_EQ(grouping(grammar, "a b c + a b"), "(((ab)c)+(ab))");
    EXPECT_EQ(grouping(grammar, "L x . a b + c"), "(Lx.((ab)+c))");
    EXPECT_THAT(withFiles(grammar, "", "$g --check").out, Not(HasSubstr("has none")));
  }
}

TEST(Cures, TheOrderComesFromSpellingsAndThenFromNames) {
  EXPECT_THAT(cured("%token T_PLUS STAR RELOP MULOP AddOp\n%%\n"
                    "e: e STAR e | e T_PLUS e | e RELOP e | e MULOP e | e AddOp e | 'n';"),
              HasSubstr("%left RELOP\n%left T_PLUS AddOp\n%left STAR MULOP\n"));
  EXPECT_THAT(cured("%token PLUS \"*\" TIMES \"+\"\n%%\ne: e PLUS e | e TIMES e | 'n';"),
              HasSubstr("%left TIMES\n%left PLUS\n"));
  EXPECT_THAT(withFiles("%token A B\n%%\ne: e A e | e B e | 'n';",
                        "%%\n[*/] return A;\n[-+] return B;\nn return 'n';", kApply + "cat p.y")
                  .out,
              HasSubstr("%left B\n%left A\n"));
}

TEST(Cures, AnOrderThatWeDoNotKnowIsAQuestion) {
  const Outcome unknown = withFiles("%%\ne: e '@' e | e '+' e | 'n';", "", "$g --check; $g --fix");
  EXPECT_THAT(unknown.out, AllOf(HasSubstr("We do not know"), HasSubstr("+%left '@'  /* a guess"),
                                 Not(HasSubstr("order of arithmetic"))));
  EXPECT_THAT(unknown.err, StartsWith("note: We do not know how tightly '@'"));
  EXPECT_EQ(withFiles("%left '@'\n%%\ne: e '@' e | e '+' e | 'n';", "", "$g --fix").err,
            unknown.err);
  EXPECT_EQ(
      withFiles("%token OP\n%%\ne: e OP e | 'n';", "%%\n[+*] return OP;\nn return 'n';", "$g --fix")
          .out,
      "");
}

TEST(Cures, NewLinesJoinThoseThatAreThere) {
  EXPECT_EQ(
      cured("%left '+' /* sums */\n%right '^'\n%token NEG\n%%\n"
            "e: e '+' e | e '-' e | e '*' e | e '^' e | '-' e[x] %prec NEG { f($x); } | 'n';"),
      "%left '+' '-' /* sums */\n%left '*'\n%precedence NEG\n%right '^'\n%token NEG\n%%\n"
      "e: e '+' e | e '-' e | e '*' e | e '^' e | '-' e[x] %prec NEG { f($x); } | 'n';\n");
}

TEST(Cures, TheDanglingElseDeclaresNothingTwice) {
  EXPECT_EQ(cured("%nonassoc ELSE\n%expect 1\n%%\ns: 'i' s { f(); } | 'i' s ELSE s | 'n';"),
            "%precedence NO_ELSE\n%nonassoc ELSE\n%expect 0\n%%\n"
            "s: 'i' s %prec NO_ELSE { f(); } | 'i' s ELSE s | 'n';\n");
  EXPECT_EQ(cured("%token ELSE\n%%\ns: 'i' s rest | 'n';\nrest: %empty | ELSE s;"),
            "%token ELSE\n%precedence NO_ELSE\n%precedence ELSE\n%%\ns: 'i' s rest | 'n';\n"
            "rest: %empty %prec NO_ELSE | ELSE s;\n");
}

TEST(Cures, ANeedlessRuleGoesAndItsActionStaysAsAComment) {
  const std::string names = "\nns: 'n' | ns ',' 'n';";
  EXPECT_EQ(cured("%%\nd: 't' 'n' ';'\n | 't' ns ';';" + names),
            "%%\nd: 't' ns ';';" + names + '\n');
  EXPECT_EQ(cured("%%\nd: 't' ns ';'\n | 't' 'n' ';' { f(); }\n ;" + names),
            "%%\nd: 't' ns ';'\n /* | 't' 'n' ';' { f(); } */\n ;" + names + '\n');
  EXPECT_EQ(cured("%%\nl: %empty | l i;\ni: 'a'\n | /* none */ ;"),
            "%%\nl: %empty | l i;\ni: 'a'\n  /* none */ ;\n");
  EXPECT_EQ(cured("%%\ns: x | y;\nx: 'n';\ny: 'n';"), "%%\ns: x;\nx: 'n';\n");
  // Here each rule is needed somewhere else.
  EXPECT_EQ(
      withFiles("%%\ns: x | y | 'a' x | 'b' y;\nx: 'n' | 'x';\ny: 'n' | 'y';", "", "$g --fix").out,
      "");
}

TEST(Cures, AnActionMovesAndTheLaterOnesAreRenumbered) {
  EXPECT_EQ(cured("%%\ns: 'a' { f($1); } 'b' 'c' { g($3, @3, $4); } | 'a' 'b' 'd';"),
            "%%\ns: 'a' 'b' { f($1); } 'c' { g($2, @2, $4); } | 'a' 'b' 'd';\n");
  EXPECT_EQ(cured("%%\ns: 'a' {} 'b' 'c' { g($4); } | 'a' 'b' 'd';"),
            "%%\ns: 'a' 'b' 'c' { g($3); } | 'a' 'b' 'd';\n");
}

TEST(Cures, LalrGivesWayToIelr) {
  EXPECT_THAT(cured("%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c'; x: 'n'; y: 'n';"),
              StartsWith("%define lr.type ielr\n%%"));
}

TEST(Cures, ALostInputIsNamedOrThereIsNoCure) {
  EXPECT_THAT(withFiles("%nonassoc '<'\n%%\ne: e '<' e | e '>' e | 'n';", "", "$g --fix").err,
              HasSubstr("the parser refuses `n < n > n`"));
  for (const std::string rules :
       {"s: x 'a' 'b' | y 'a' 'c'; x: 'n'; y: 'n';",
        "s: t | t \"else\" 'x' 'y'; t: 'i' 'c' | 'i' 'c' \"else\" 'x';"}) {
    const Outcome outcome = withFiles("%%\n" + rules, "", "$g --fix");
    EXPECT_EQ(outcome.out, "") << rules;
    EXPECT_THAT(outcome.err, HasSubstr("The grammar still has 1 conflict"));
  }
}

const std::string kScanned =
    "%token ID KEY N TEXT\n%%\ns: %empty | s ID | s KEY '!' | s TEXT TEXT | s N '-' N;";
const std::string kFaultyScanner = R"(SIGNED [-+]?[0-9]+
%%
[a-z]+    return ID;
while|WHILE |
"if"      {
  return KEY; /* año */ }
{SIGNED}(e[-+]?[0-9])? return N;
\".*\"    return TEXT;
"/*"(.|\n)*"*/" ;
[-!]      return *yytext;
[ \n]     ;)";

TEST(Cures, AScannersRulesAreMovedAndRewritten) {
  const Outcome outcome = withFiles(
      kScanned, kFaultyScanner,
      kApply +
          R"(flex -o /dev/null s.l && $g --check && $g -e 'while! /* x */ if! /**/ "a\"" "b" 1e-2-3')");
  EXPECT_THAT(outcome.out, testing::MatchesRegex("[0-9]+ states, no conflict\naccept\n"));
  EXPECT_THAT(outcome.err, HasSubstr("the parser refuses `-1 - 2`"));
}

TEST(Cures, TheDiffFitsAFileAsItWasSaved) {
  for (const std::string save : {R"(sed 's/$/\r/')", "iconv -t latin1", "head -c -1"}) {
    const Outcome outcome = withFiles(
        kScanned + " s: s s;", kFaultyScanner,
        "save() { " + save +
            " < $1; }\nmkdir 'my files'; for f in p.y s.l; do save $f > \"my files/$f\"; done\n"
            "$g --fix | patch -s -p0; ./interpretar_grammar \"$PWD\"/my\\ files/* --fix "
            "| patch -s -p0\n"
            "for f in p.y s.l; do save $f | cmp - \"my files/$f\"; done; grep -c '^while' s.l");
    EXPECT_EQ(outcome.out, "1\n") << save << outcome.err;
  }
  const Outcome wide =
      withFiles("%%\ne: e '+' e | 'n';", "", "iconv -t UTF-16 p.y > t; mv t p.y; $g --fix");
  EXPECT_EQ(wide.out, "");
  EXPECT_THAT(wide.err, HasSubstr("Save it as UTF-8"));
}

TEST(Cures, JsonHasTheEditsAndNoFileIsWritten) {
  const auto lines = linesOf(withFiles("%%\ne: '-' e | e '-' e | 'n';", "",
                                       "before=$(cat p.y; ls); $g --check --json; $g --fix --json; "
                                       "[ \"$before\" = \"$(cat p.y; ls)\" ] && echo same")
                                 .out);
  ASSERT_EQ(lines.size(), 4U);
  const auto edits = nlohmann::json::parse(R"([
    {"file":"p.y","line":1,"column":1,"end_line":1,"end_column":1,"text":"%left '-'\n%precedence UNARY\n"},
    {"file":"p.y","line":2,"column":9,"end_line":2,"end_column":9,"text":" %prec UNARY"}])");
  const auto conflict = nlohmann::json::parse(lines[0])["conflict"];
  EXPECT_EQ(conflict["edits"], edits);
  EXPECT_EQ(conflict["declarations"].dump(), R"(["%left '-'","%precedence UNARY"])");
  EXPECT_EQ(nlohmann::json::parse(lines[2])["fix"]["edits"], edits);
}

}  // namespace
}  // namespace interpretar::test
