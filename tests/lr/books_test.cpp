// The books' notation, and the options of a parsing course. tests/notations/ has the random
// grammars.

#include "tests/harness/expect.hpp"
#include "tests/lr/learner_project.hpp"

namespace interpretar::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

const std::string kTerms = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";
const std::string kTermsForBison =
    "%token id\n%%\nE: E '+' T | T;\nT: T '*' F | F;\nF: '(' E ')' | id;";

TEST(Books, EveryWayToWriteARuleIsRead) {
  EXPECT_EQ(treeBy("# one\n// two\nS → a S\n  | b T\nT ::= ϵ\nS -> λ\nT->epsilon c", "a b"),
            "(S a (S b (T ε)))");
  EXPECT_EQ(treeBy("S -> a S |", "ε"), "(S ε)");
  EXPECT_EQ(
      treeBy("<a list> ::= <item> | <a list>\"|\"<item>\n<item> ::= '\"' | <= | ->", "<= | -> $"),
      "(<a list> (<a list> (<item> <=)) \"|\" (<item> ->))");
  EXPECT_EQ(treeBy("E’ -> \"E'\" E′ | error", "E' error"), "(E' \"E'\" (E' error))");
  EXPECT_EQ(treeBy(kTerms, "id*id", "--start=T"), "(T (T (F id)) * (F id))");
  EXPECT_THAT(treeBy(kTerms, "idid"), StartsWith("Syntax error: found `idid`"));
}

TEST(Books, SaysWhetherCharactersOrWordsAreSymbols) {
  const Outcome characters = withGrammar("S → aS'b | ε\nS' → S", "$g -e aabb");
  EXPECT_EQ(characters.out, "accept\n");
  EXPECT_THAT(characters.err, HasSubstr("each character as a symbol"));
  const Outcome words = withGrammar("S -> ab | cd", "$g -e ab; $g -e 'a b'");
  EXPECT_THAT(words.out, StartsWith("accept\nSyntax error"));
  EXPECT_THAT(words.err, HasSubstr("each word as one symbol"));
  EXPECT_EQ(withGrammar(kTerms, "$g -e id").err, "");
}

TEST(Books, WarnsOfWhatIsProbablyASlip) {
  for (const auto& [grammar, warning] : std::vector<std::pair<std::string, std::string>>{
           {"S -> a B", "B looks like a nonterminal"},
           {"<s> ::= <t>", "<t> looks like a nonterminal"},
           {"expr -> a trem\nterm -> b", "did you mean term"},
           {"E -> (E) | a + a", "(E) is one token"},
           {"E -> λ x . E | x", "put it in quotes"},
           {"S -> a | a", "written twice"},
           {"S -> a S", "S derives no text"}})
    EXPECT_THAT(withGrammar(grammar, "$g --emit=sets").err, HasSubstr(warning));
  EXPECT_EQ(withGrammar("expr -> expr PLUS NUMBER | number", "$g --emit=sets").err, "");
  EXPECT_THAT(withGrammar("S -> a\nT -> b", "$g --check").out, HasSubstr("T cannot be reached"));
}

TEST(Books, AMalformedFileGetsItsLine) {
  for (const char* grammar : {"S -> a\nT = b", "S -> a\n  b c", "# a\n| a", "S -> a\n-> b"}) {
    const Outcome outcome = withGrammar(grammar, "$g --check");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, AllOf(StartsWith("We cannot read g: "), HasSubstr("g:2:")));
  }
  EXPECT_THAT(withGrammar("", "$g --check").err, HasSubstr("it has no rule"));
  EXPECT_THAT(withGrammar(kTerms, "$g --start=X --check").err,
              HasSubstr("the start symbol X has no rule"));
}

TEST(Books, AGrammarStandsForAllItsSentences) {
  const std::string palindromes = "S -> a S a | b S b | ε";
  EXPECT_EQ(treeBy(palindromes, "a b b a"), "(S a (S b (S ε) b) a)");
  EXPECT_EQ(treeBy(palindromes, "a b c"), "Syntax error: found `c` where a or b was expected");
  EXPECT_EQ(treeBy("S -> S | A S b | a\nA -> ε", "a b"), "(S (A ε) (S a) b)");
  EXPECT_THAT(withGrammar(palindromes, "$g --lr=lalr -e 'a a'").err,
              HasSubstr("resolved a conflict the other way"));
}

TEST(Books, NeedsNoBison) {
  EXPECT_EQ(withGrammar(kTerms, "PATH= $g --check --lr=canonical").out,
            "LR(1): 22 states, no conflict\n");
}

TEST(Course, EveryMethodServesBisonsNotationToo) {
  const auto outputOf = [](const std::string& flags) {
    return withGrammar(kTermsForBison, "$g " + flags).out;
  };
  EXPECT_EQ(outputOf("--lr=slr --check"), "SLR(1): 12 states, no conflict\n");
  EXPECT_THAT(outputOf("--lr=lr0 --check"), HasSubstr("LR(0) reduces by E → T on every token"));
  EXPECT_THAT(outputOf("--lr=lalr --emit=states"), HasSubstr("(merges LR(1) states"));
  EXPECT_EQ(
      outputOf("--emit=classes --json"),
      R"j({"classes":{"LL(1)":false,"LR(0)":false,"SLR(1)":true,"LALR(1)":true,"LR(1)":true}})j"
      "\n");
  EXPECT_THAT(outputOf("--transform=left-recursion"), StartsWith("E  -> T E'\nE' -> + T E' | ε\n"));
  EXPECT_THAT(outputOf("--start=T -e 'id + id'"), StartsWith("Syntax error: found `+`"));
  EXPECT_EQ(treeBy("%left '-'\n%%\ne: e '-' e | 'n';", "n - n - n", "--lr=slr"),
            "(e (e (e 'n') '-' (e 'n')) '-' (e 'n'))");
  EXPECT_EQ(
      withFiles("%token ID NUM KEY\n%%\ns: ID s | NUM ';';", "%%\n" + kWords, "$g --ll -e 'a b 1;'")
          .out,
      "accept\n");
}

TEST(Course, EachLlConflictHasItsReason) {
  for (const auto& [grammar, reason] : std::vector<std::pair<std::string, std::string>>{
           {"S -> A S a | b\nA -> ε", "left recursion"},
           {"S -> a b | a c", "a common prefix"},
           {"S -> A | a c\nA -> a", "a common prefix, through other rules"},
           {"S -> A a\nA -> a | ε", "FIRST against FOLLOW"},
           {"S -> A | ε\nA -> ε", "FOLLOW against FOLLOW"}})
    EXPECT_THAT(withGrammar(grammar, "$g --ll --check").out,
                StartsWith("1 LL(1) conflict: " + reason + '\n'));
  expectLimit(withGrammar(kTerms, "$g --ll -e id"), "E is left-recursive");
  EXPECT_EQ(treeBy("S -> ( A ) | [ A ]\nA -> a | ε", "( ]", "--ll"),
            "Syntax error: found `]` where ) or a was expected");
}

TEST(Course, CanonicalLrHasALimit) {
  // Each subset of the tokens is the lookahead of some state.
  const std::string grammar =
      "S -> " + numbered("a# S O# | ", 16) + "x\n" + numbered("O# -> b# | ε\n", 16);
  if (!kIsSanitized)
    expectLimit(withGrammar(grammar, "$g --lr=canonical --emit=table"), "more than 20000 states");
  EXPECT_EQ(withGrammar(grammar, "$g -e 'a1 x b1'").out, "accept\n");
}

TEST(Course, ARewrittenGrammarReadsBackAsItself) {
  const std::string grammar = "%token BAR \"|\" EPS \"ε\"\n%%\ns: s 's' { } \"|\" | \"ε\" | error;";
  EXPECT_EQ(withGrammar(grammar,
                        "$g --transform=left-recursion > h; ./interpretar_grammar h -e 'ε \"s\" |'")
                .out,
            "accept\n");
  EXPECT_EQ(withGrammar("S -> 'Stop' | go", "$g --transform=factor").out, "S -> \"Stop\" | go\n");
  EXPECT_EQ(withGrammar("S -> S a", "$g --transform=left-recursion").status, 2);
}

TEST(SeveralInputs, EachGetsALineWithItsName) {
  const std::string files = "echo id > a; echo + > b; ";
  const Outcome outcome = withGrammar(kTerms, files + "$g b a");
  EXPECT_EQ(outcome.out, "b: Syntax error: found `+` where ( or id was expected\na: accept\n");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(withGrammar(kTerms, files + "$g a b --json").out,
              StartsWith(R"({"value":"accept","file":"a"})"));
  EXPECT_THAT(withGrammar(kTerms, files + "$g a --check").out, StartsWith("a: accept\n"));
  EXPECT_THAT(withGrammar(kTerms, files + "$g a --fix").err, StartsWith("note: a is not parsed"));
}

}  // namespace
}  // namespace interpretar::test
