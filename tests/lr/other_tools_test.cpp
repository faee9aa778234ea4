// The files of PLY, ocamlyacc, Menhir and Happy. tests/notations/ holds their tables to the real
// tools.

#include "tests/harness/expect.hpp"
#include "tests/lr/learner_project.hpp"

namespace interpretar::test {
namespace {

using testing::AllOf;
using testing::EndsWith;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

const std::string kPlyRule = "def p_e(p):\n  'e : e MINUS e \\n | N'\n";
const std::string kOcamlHead = "%token N MINUS EOF\n%start s\n%type <int> s\n";
const std::string kHappyHead = "%tokentype { T }\n%token n { N } '-' { Minus }\n";

TEST(Ply, FindsItsSettingsHoweverTheyAreBuilt) {
  for (const char* head :
       {"tokens = 'N MINUS'.split()\nprecedence = [['left', 'MINUS']]\nt_MINUS = '-'\n",
        "words = {'-': 'MINUS'}; tokens = ['N'] + list(words.values())\nprecedence = ('left', "
        "'MINUS'),\n",
        "tokens = ['N']\ntokens.append('MINUS')\nprecedence = ()\nprecedence += tuple((side, "
        "'MINUS') for side in ['left'])\n"
        "def t_MINUS(t):\n\tr'[-]'\n\tprint 'seen', t\n",
        "try:\n  from lexer import *\nexcept ImportError, e:\n  pass\nprecedence = (('left', "
        "'MINUS'),)\n",
        "import lexer as l\ntokens = l.tokens\nprecedence = (('left', 'MINUS'),)\n"}) {
    const Outcome outcome = withGrammar(
        head + kPlyRule, writing("lexer.py", "tokens = ('N', 'MINUS')\nt_MINUS = r'\\-'") +
                             "$g -e 'N - N MINUS N' --emit=ast | tr -d ' \\n'");
    EXPECT_EQ(outcome.out + outcome.err, "(e(e(eN)MINUS:-(eN))MINUS(eN))") << head;
  }
}

TEST(Ply, ReadsAClassAndStopsAtTheCallOfYacc) {
  const std::string text = R"(class Parser(object):
    tokens = ['N']
    def p_a(self, p): "a : b ';'"
    def p_b(self, p):
        """b : N
             | '"' """
    def helper(self):
        start = time.time()
parser = yacc.yacc(module=Parser(), start='b', debug=0)
precedence = whatever())";
  EXPECT_EQ(treeBy(text, "\""), "(b '\"')");
  EXPECT_EQ(treeBy(text, "N ;", "--start=a"), "(a (b N) ';')");
}

TEST(Ply, SaysWhatItCannotKnow) {
  EXPECT_THAT(withGrammar("tokens = load()\n" + kPlyRule, "$g -e N").err,
              HasSubstr("cannot work out the list of tokens"));
  EXPECT_THAT(withGrammar("tokens = ['N', 'MINUS']\n" + kPlyRule + "  if p[1]: raise SyntaxError",
                          "$g -e N")
                  .err,
              StartsWith("guess: "));
}

TEST(Ply, ShowsASilentChoice) {
  const std::string text =
      "tokens = ['N']\nprecedence = [('left', 'APPLY')]\ndef p_e(p):\n  '''e : e e %prec APPLY\n | "
      "N'''";
  EXPECT_EQ(treeBy(text, "N N N"), "(e (e (e N) (e N)) (e N))");
  EXPECT_THAT(withGrammar(text, "$g --check").out, AllOf(HasSubstr("PLY settles without a warning"),
                                                         HasSubstr("e → e e •    (PLY's choice)")));
  EXPECT_THAT(withGrammar(text, "$g --check --json").out,
              EndsWith(R"("shift_reduce":0,"reduce_reduce":0,"silent":1}})"
                       "\n"));
}

TEST(Menhir, WritesOutItsLibraryAndItsInlineRules) {
  const std::string head = "%token <int> N \"n\"\n%token C \",\" X EOF\n%start <int> s\n%%\n";
  EXPECT_EQ(treeBy(head + "s: x = separated_list(\",\", N); X? EOF { '}' (* } *) }", "n"),
            "(s (loption(separated_nonempty_list(C,N)) (separated_nonempty_list(C,N) N:n)) "
            "(option(X) ε) EOF)");
  EXPECT_EQ(treeBy(head + "s: two(N | C {}) EOF {} [@name s]\n%inline two(X): X X {}", "N , EOF"),
            "(s N C:, EOF)");
  EXPECT_EQ(
      treeBy(head + "let s := ~ = t; EOF; <>\nlet t == | (a, _) = pair(N, C); { a } | N", "N C"),
      "(s N C EOF)");
}

TEST(Menhir, JoinsTheRulesOfAPublicSymbol) {
  EXPECT_EQ(
      treeBy(kOcamlHead + "%%\ns: N t {}\n%public t: N {}\ns: MINUS t {}\n%public t: MINUS {}",
             "MINUS MINUS", "--notation=menhir"),
      "(s MINUS (t MINUS))");
}

TEST(Ocaml, EveryStartSymbolIsChecked) {
  const std::string text =
      kOcamlHead + "%start e\n%type <int> e\n%%\ns: N EOF { 1 };\ne: e MINUS e { 1 } | N { 2 };";
  EXPECT_THAT(withGrammar(text, "$g --check 2>&1").out,
              AllOf(HasSubstr("the table for e has 1 conflict"),
                    Not(HasSubstr("cannot be reached")), Not(HasSubstr("no rule uses"))));
  EXPECT_THAT(withGrammar(text, "$g --check --start=e").out, HasSubstr("1 shift/reduce and 0"));
}

TEST(Ocaml, AParserNeverSeesTheEndOfItsInput) {
  EXPECT_THAT(withGrammar(kOcamlHead + "%%\ns: N { 1 };", "$g -e 'N N'").err,
              HasSubstr("the rest is never read"));
  const std::string open = kOcamlHead + "%%\ns: N { 1 } | s MINUS N { $1 };";
  EXPECT_EQ(withGrammar(open, "$g -e N").out, "accept\n");
  const Outcome menhirs = withGrammar(open, "$g -e N --notation=menhir");
  EXPECT_EQ(menhirs.status, 1);
  EXPECT_THAT(menhirs.err, HasSubstr("end-of-stream conflict"));
}

TEST(Happy, ReadsALiterateFileWithParameters) {
  const std::string text =
      "Prose {\n\n> %tokentype { T }\n> %name go S\n> %token n { N } \"==\" { Equal }\n> %%\n\n"
      "> Two(x) : x x { '}' }\n> S :: { Int } {- {- a -} -} : Two(n) \"==\" {% f' \"}\" } -- b\n";
  EXPECT_EQ(treeBy(text, "n n =="), "(S (Two(n) n n) \"==\")");
}

TEST(OtherTools, AFileThatCannotBeUsedGetsItsLineAndTheCause) {
  const std::string tokens = "tokens = ['N', 'MINUS']\n";
  const std::vector<std::tuple<std::string, int, std::string>> files{
      {tokens + "def p_e(p):\n 'e: N'", 3, "PLY refuses g: a line of a rule starts with"},
      {tokens + "def p_e(p):\n 'e : N | MINUS'", 3, "PLY refuses g: each alternative needs a line"},
      {tokens + "def p_e(p):\n 'e : MINSU'", 3, "PLY refuses g: MINSU is no token"},
      {tokens + "precedence = (('left', 'N'))\n" + kPlyRule, 2, "PLY refuses g: each level"},
      {tokens + "precedence = [('left', 'X')]\n" + kPlyRule, 2,
       "PLY refuses g: X has a precedence"},
      {tokens + "precedence = table()\n" + kPlyRule, 2, "We cannot follow g: we cannot work out"},
      {tokens + "if debug:\n def p_e(p): 'e : N'", 3, "We cannot follow g: a condition"},
      {tokens + "@each('a')\n" + kPlyRule, 3, "We cannot follow g: a decorator"},
      {tokens + "x = [\n" + kPlyRule, 2, "We cannot read g: this [ is never closed"},
      {kOcamlHead + "%%\ns: N { 1 }\n | x { 2 }", 6, "ocamlyacc refuses g: x is no token"},
      {kOcamlHead + "%%\ns: N { 1 }\nt: N { (* 2 }", 6,
       "We cannot read g: this (* is never closed"},
      {kOcamlHead + "%%\ns: N { 1 }\nt: N\nu: N { 2 }", 7, "We cannot read g: found `:`"},
      {kOcamlHead + "%%\ns: f(N) { 1 }\nf(X): f(X?) { 2 }", 6,
       "We cannot follow g: these arguments"},
      {kOcamlHead + "%%\ns: t { 1 }\n%inline t: t { 2 }", 6, "Menhir refuses g: t is inline"},
      {kOcamlHead + "%type <int> t\n%%\ns: N { 1 }", 4,
       "ocamlyacc refuses g: t has a %type, but no rule"},
      {kOcamlHead + "%%\ns: x = t { 1 }\nt: N { 1 }\nt: EOF { 2 }", 7,
       "Menhir refuses g: t has a rule already"},
      {kHappyHead + "%%\nS : n {}\nT : n {}\nS : {}", 6, "Happy refuses g: S has a rule already"},
      {kHappyHead + "%partial p\n%%\nS : n {}", 3, "We cannot follow g: %partial"},
      {kHappyHead + "%expect 0\n%%\nS : n {} | S S {}", 3,
       "Happy refuses g: it has 1 shift/reduce"}};
  for (const auto& [text, line, cause] : files) {
    const Outcome outcome = withGrammar(text, "$g --check");
    EXPECT_EQ(outcome.status, 2) << text;
    EXPECT_THAT(outcome.err,
                AllOf(StartsWith(cause), HasSubstr("\ng:" + std::to_string(line) + ':')));
  }
}

TEST(OtherTools, ACureIsInTheFilesOwnNotation) {
  for (const auto& [text, added] : std::vector<std::pair<std::string, std::string>>{
           {"tokens = ['N', 'MINUS']\n" + kPlyRule,
            "precedence = (\n    ('left', 'MINUS'),\n)\n\ndef p_e"},
           {"class P:\n  tokens = 'N MINUS OR'.split()\n  precedence = [\n    ('left', 'OR')  # "
            "low\n  ]\n"
            "  def p_e(self, p):\n    'e : e MINUS e \\n | e OR e \\n | MINUS e \\n | N'",
            "'OR'),  # low\n    ('left', 'MINUS'),\n    ('nonassoc', 'UNARY'),\n  ]"},
           {kOcamlHead + "%%\ns: e EOF { $1 };\ne: e MINUS e { 1 } | MINUS e { 2 } | N { 3 };",
            "MINUS e %prec UNARY { 2 }"},
           {"> %tokentype { T }\n> %token n { N } '-' { Minus }\n> %%\n> E : E '-' E { 1 } | n { 2 "
            "}",
            "> %left '-'\n> %%"}}) {
    EXPECT_THAT(withGrammar(text, "$g --fix | patch -sp0; cat g; $g --check").out,
                AllOf(HasSubstr(added), EndsWith("no conflict\n")));
  }
  EXPECT_EQ(
      withGrammar("S -> A | a\nA -> a", "$g --fix | patch -sp0; $g --emit=classes | grep -c yes")
          .out,
      "5\n");
}

}  // namespace
}  // namespace interpretar::test
