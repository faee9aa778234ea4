// interpretar_grammar, as its users meet it.

#include <gmock/gmock.h>

#include "support/format.hpp"
#include "tests/lr/learner_project.hpp"

namespace interpretar::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

// The first of the scanner's rules is on line 2, unless it has definitions.
Outcome scanning(const std::string& rules, const std::string& input,
                 const std::string& definitions = "", const std::string& flags = "") {
  return withFiles(kList, definitions + "%%\n" + rules + '\n' + kWords,
                   "$g " + flags + " -e '" + input + "'");
}

TEST(Learner, ReadsTokensByNameAliasOrLiteral) {
  const std::string grammar = "%token N \"a number\" LE \"<=\"\n%%\ns: N \"<=\" N '+' '\\n' '\\'';";
  for (const std::string input : {"N <= N + '\\n' '", "\"a number\" LE N '+' \\n '\\''"})
    EXPECT_EQ(withFiles(grammar, "", "$g << 'END'\n" + input + "\nEND").out, "accept\n") << input;
  const Outcome wrong = withFiles(grammar, "", "$g -e 'N <= s'");
  EXPECT_EQ(wrong.out, "Syntax error: found `s` where \"a number\" was expected\n");
  EXPECT_EQ(wrong.status, 1);
}

TEST(Learner, ExpectsWhatCouldComeBeforeAnyDefaultReduction) {
  EXPECT_EQ(withFiles("%%\ns: e ';'; e: t | e '+' t; t: 'n' | t '*' 'n';", "", "$g -e 'n n'").out,
            "Syntax error: found `n` where ';', '+' or '*' was expected\n");
}

TEST(Learner, AnErrorThatIsRecoveredFromIsStillOne) {
  const Outcome outcome =
      withFiles("%%\np: %empty | p 'a' 'b' ';' | p error ';';", "", "$g -e 'a ; a b ; b ;'");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, AllOf(HasSubstr("<eval>:1:11: after recovering"),
                                 HasSubstr("recover from 2 errors")));
}

TEST(Learner, FollowsActionsThatControlTheParseAndSaysSo) {
  for (const auto& [action, status] :
       std::vector<std::pair<std::string, int>>{{"YYACCEPT;", 0},
                                                {"exit(0);", 0},
                                                {"return 0;", 0},
                                                {"YYABORT;", 1},
                                                {"YYERROR;", 1},
                                                {"if ($1) YYACCEPT;", 1}}) {
    const Outcome outcome =
        withFiles("%%\ns: x 'b'; x: 'a' { " + action + " };", "", "$g --json -e 'a a'");
    EXPECT_EQ(outcome.status, status) << action;
    EXPECT_THAT(outcome.out, StartsWith("{\"guess\":")) << action;
    EXPECT_THAT(outcome.err, StartsWith("guess: ")) << action;
  }
  EXPECT_EQ(withFiles("%%\ns: 'a' { switch ($1) { case 1: break; } };", "", "$g -e a").err, "");
}

TEST(Learner, AGlrParserTakesEverySideOfAConflict) {
  const std::string rules = "%%\ns: x 'a' 'b' | y 'a' 'c'; x: 'n'; y: 'n';";
  EXPECT_THAT(withFiles(rules, "", "$g -e 'n a c'").err,
              HasSubstr("the grammar allows this input"));
  const Outcome glr =
      withFiles("%glr-parser\n" + rules, "", "$g -e 'n a c' && $g -e 'n a c' --emit=ast");
  EXPECT_THAT(glr.out, AllOf(StartsWith("accept\n"), HasSubstr("(y 'n')")));
  EXPECT_THAT(glr.err, StartsWith("guess: "));
}

TEST(Learner, AnotherConstructionCanCureAConflict) {
  const std::string run = "./interpretar_grammar examples/grammar/lalr.y -e 'USE NAME =' --lr=";
  EXPECT_EQ(runShell(run + "lalr").status, 1);
  EXPECT_EQ(runShell(run + "ielr && " + run + "canonical").out, "accept\naccept\n");
}

TEST(Learner, AScannerThatExitsStopsTheParse) {
  for (const std::string action :
       {"exit(1);", "{ die(); }", "FAIL;", "throw Error(\"@\");", "yyerror(\"@\");"}) {
    const Outcome outcome = withFiles(
        kList + "\n%%\nyyerror(s) char *s; { puts(s); exit(2); }",
        "%{\n#define FAIL do { abort(); } while (0)\nvoid die() { exit(3); }\n%}\n%%\n@ " +
            formatted("{}\n{}", action, kWords),
        "$g -e 'a @'");
    EXPECT_EQ(outcome.out, "Scanner stopped: its action for `@` ends the program\n") << action;
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, Not(HasSubstr("guess")));
  }
  EXPECT_THAT(scanning("", "a @", "%option nodefault\n").out,
              StartsWith("Scanner stopped: no rule matches `@`"));
  EXPECT_THAT(scanning("", "a @").err, StartsWith("warning: no rule matches `@`"));
}

TEST(Learner, WhatCannotBeKnownIsAGuessThatCanBeOverruled) {
  for (const std::string action : {"return lookup(yytext);", "return isKeyword(yytext) ? KEY : ID;",
                                   "{ if (table.count(yytext)) return KEY; return ID; }"}) {
    const Outcome guessed = scanning("[A-Z]+ " + action, "A");
    EXPECT_EQ(guessed.out, "accept\n") << action;
    EXPECT_THAT(guessed.err, AllOf(StartsWith("guess: `A` is ID\n"), HasSubstr("--token 2=NAME")))
        << action;
    const Outcome told = scanning("[A-Z]+ " + action, "A !", "", "--token 2=KEY");
    EXPECT_EQ(told.out + told.err, "accept\n");
  }
  EXPECT_THAT(scanning("@ yyerror(\"@\");", "@").err, HasSubstr("guess: `@` is skipped"));
  EXPECT_THAT(scanning("@ skipComment();", "@").err, HasSubstr("guess: `@` is skipped"));
  EXPECT_EQ(scanning("@ return other();", "@").status, 2);
  EXPECT_EQ(scanning("@ return other();", "@", "", "--token 2=skip").out, "accept\n");
}

TEST(Learner, WhatDoesNotDecideTheTokenIsNoGuess) {
  for (const std::string action :
       {"{ if (debug) printf(\"x\"); return ID; }", "{ yylval = intern(yytext); return ID; }",
        "{ yylval.s = strdup(yytext); if (!yylval.s) exit(1); return ID; }",
        "{ auto p = std::make_unique<std::vector<int>>(); for (auto& i : *p) i=1; return t::ID; }",
        "return yy::parser::make_ID(yytext, loc);"}) {
    const Outcome outcome =
        withFiles("%union { char *s; }\n" + kList, "%%\n[A-Z]+ " + action, "$g -e A");
    EXPECT_EQ(outcome.out + outcome.err, "accept\n") << action;
  }
}

TEST(Learner, AVariableThatOthersChangeIsNotKnown) {
  const std::string rules = " mode = 0;\n%}\n%%\nx return mode ? KEY : ID;\n";
  const std::string scanner = "%{\nint" + rules;
  const std::string main = "%%\nint main() { return yyparse(); }";
  EXPECT_EQ(withFiles(kList, scanner + main, "$g -e x").err, "");
  EXPECT_EQ(withFiles(kList, "%{\nstatic int" + rules, "$g -e x").err, "");
  for (const Outcome& outcome :
       {withFiles(kList, scanner, "$g -e x"),
        withFiles(kList, scanner + "%%\nint main() { setUp(); return yyparse(); }", "$g -e x"),
        withFiles(kList, "%{\nstatic int" + rules + "%%\nvoid set() { mode = 1; }", "$g -e x")}) {
    EXPECT_EQ(outcome.out, "accept\n");
    EXPECT_THAT(outcome.err, StartsWith("guess: we assume that no code outside these files"));
  }
}

TEST(Learner, TheTokensAreThoseThatTheParserWouldGet) {
  EXPECT_THAT(withFiles("%{\nextern int mode;\n%}\n%token A B\n%%\ns: A { mode = 1; } B;",
                        "%{\nint mode;\n%}\n%%\nx return mode ? B : A;", "$g -e xx --emit=tokens")
                  .out,
              HasSubstr(" B "));
}

TEST(Learner, ACppParserRecoversFromItsOwnSyntaxError) {
  const std::string grammar =
      "%language \"c++\"\n%%\ns: x ';' | error ';' { YYACCEPT; };\n"
      "x: 'a' | 'b' { throw yy::parser::syntax_error(\"no\"); };";
  const std::string scanner = "%%\n@ throw yy::parser::syntax_error(\"@\");\n. return *yytext;";
  for (const std::string input : {"b;", "@;"}) {
    const Outcome outcome = withFiles(grammar, scanner, "$g -e '" + input + "'");
    EXPECT_THAT(outcome.out, StartsWith("Syntax error: "));
    EXPECT_THAT(outcome.err, HasSubstr("recover from 1 error"));
  }
  EXPECT_EQ(withFiles(grammar, scanner, "$g -e 'a;'").status, 0);
}

TEST(Learner, FollowsAHeaderAndTheCodeBesideIt) {
  const Outcome outcome = withFiles(
      kList, "%{\n#include \"m.h\"\n#include \"pipe.h\"\n%}\n%%\nx GIVE(KEY);\n! return '!';",
      "mkfifo pipe.h; echo '#define GIVE(t) return same(t)' > m.h\n"
      "echo 'int same(int t) { return t; }' > m.c; $g -e 'x!'");
  EXPECT_EQ(outcome.out + outcome.err, "accept\n");
}

TEST(Learner, WhatNeverEndsGetsALimit) {
  for (const Outcome& outcome :
       {scanning("x*/@ ;", "@"), scanning("@ yyless(0);", "@"),
        scanning("@ { while (input() != EOF); }", "@"), scanning("<<EOF>> return ID;", "a"),
        withFiles("%start s\n%%\nb: a; s: a; a: b | 'n';", "", "$g -e n")}) {
    EXPECT_THAT(outcome.out, StartsWith("Limit reached: the ")) << outcome.err;
    EXPECT_THAT(outcome.out, HasSubstr("forever"));
    EXPECT_EQ(outcome.status, 3);
  }
  EXPECT_THAT(withFiles("%%\ns: %empty | s 'a' | s error { yyerrok; };", "", "$g -e b").err,
              HasSubstr("forever"));
  std::string bomb = "%{\n#define M0 x x\n";
  for (int i = 0; i < 40; ++i)
    bomb += "#define M" + std::to_string(i + 1) + repeated(" M" + std::to_string(i), 2) + '\n';
  EXPECT_EQ(scanning("@ M40;", "a", bomb + "%}\n").status, 3);
}

TEST(Learner, ADeepOrLongInputIsParsed) {
  const Outcome outcome = runShell("./interpretar_grammar examples/grammar/calc.[yl]",
                                   repeated("(", 100'000) + '1' + repeated(")", 100'000));
  EXPECT_EQ(outcome.out, "accept\n");
  EXPECT_THAT(outcome.err, HasSubstr("YYMAXDEPTH"));
}

TEST(Learner, RunsNothingAndWritesNothingThatTheFilesAskFor) {
  const Outcome outcome = withFiles(
      "%output \"@/out.c\"\n%header \"@/out.h\"\n%file-prefix \"@/out\"\n%verbose\n%define "
      "api.prefix {a]b4_x[}\n"
      "%code { ]]m4_syscmd(touch @/ran)[[ }\n%%\ns: 'a' { ]]m4_esyscmd(touch @/ran)[[ };",
      "%option outfile=\"@/lex.c\" header-file = \"@/lex.h\"\n%OPTION nostdout backup "
      "tables-file=\"@/t\"\n"
      "%option prefix=\"]]m4_syscmd(touch @/ran)[[\"\n%{\n]]m4_syscmd(touch @/ran)[[\n%}\n%%\na "
      "return 'a';",
      R"sh(mkdir mine && sed -i "s|@|$PWD/mine|g" p.y s.l && printf '#!/bin/sh\ntouch %s/mine/m4\n' $PWD > m4 && chmod +x m4
         before=$(ls); M4=$PWD/m4 PATH=$PWD:$PATH TMPDIR=$PWD/mine $g -e a; ls -A mine; [ "$before" = "$(ls)" ])sh");
  EXPECT_EQ(outcome.out, "accept\n") << outcome.err;
  EXPECT_EQ(outcome.status, 0);
}

TEST(Learner, WhatTheToolsRefuseOrLackExitsWithTwo) {
  for (const auto& [outcome, message] : std::vector<std::pair<Outcome, std::string>>{
           {withFiles("%%\ns:\tmissing;", "", "$g -e a"), "p.y:2:4: here"},
           {withFiles("%expect 0\n%%\ns: s s | 'a';", "", "$g -e a"),
            "Bison refuses p.y: shift/reduce conflicts: 1 found"},
           {withFiles(kList, "%%\n{missing} ;", "$g -e a"),
            "Flex refuses s.l: undefined definition"},
           {withFiles(kList, "", "PATH=/absent $g -e a"), "Bison is not installed"},
           {withFiles(kList, "%%", "mkdir bin; ln -s $(type -P bison) bin; PATH=$PWD/bin $g -e a"),
            "Flex is not installed"},
           {withFiles(kList, "", "$g absent"), "cannot read absent"},
           {scanning("", "a", "", "--token 99=ID"), "no rule of the scanner starts on line 99"},
           {scanning("", "a", "", "--token 3=OTHER"), "no token OTHER"},
           {withFiles(kList, "", "$g other.y --check"), "other.y: we take only one grammar"},
           {withFiles(kList, "%%", "$g other.l --check"), "other.l: we take only one scanner"},
           {runShell("./interpretar_grammar"), "A grammar"}}) {
    EXPECT_EQ(outcome.status, 2) << message;
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr(message));
  }
  EXPECT_EQ(runShell("PATH=/absent ./interpretar_melon --emit=table -e 1").status, 0);
}

TEST(Learner, TakesOurOwnFiles) {
  const Outcome outcome = runShell(R"sh(
    ours() { ./interpretar_grammar grammar/melon/parser.y grammar/melon/scanner.l "$@" 2> notes; }
    for view in "parse examples/melon/sort.mel" table states sets; do
      cmp <(ours --emit=$view) <(./interpretar_melon --emit=$view)
    done
    cmp <(ours --emit=grammar | grep -v PROMPT) <(./interpretar_melon --emit=grammar)
    ours examples/melon/queens.mel; ours -e '1 < 2 < 3' | cut -c 1-23
    # The builder refuses this, in code that we do not follow.
    ours -e 'fun x -> 1 | y z -> 2 nuf'; grep -q '^guess' notes)sh");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out + outcome.err, "accept\nSyntax error: found `<`\naccept\n");
}

TEST(Learner, TheManualPageHasEveryOption) {
  EXPECT_EQ(runShell(R"sh(for flag in $(./interpretar_grammar --help | grep -o -- '--[a-z-]*'); do
                         tr -d '\\' < packaging/interpretar.1 | grep -q -- "$flag" || echo "$flag"; done)sh")
                .out,
            "");
}

TEST(Learner, APageHasAHeaderOnlyIfAMessagePointsIntoIt) {
  const Outcome outcome = withFiles("%{\n#include \"own.h\"\n%}\n%%\ns: 'a';", "", R"sh(
    echo '/* private words */' > own.h; $g -e a --explain page.html; grep -c 'private words' page.html)sh");
  EXPECT_EQ(outcome.out, "accept\n0\n");
}

TEST(Learner, APageIsReplacedWholeThroughItsLinkAndKeepsItsMode) {
  const Outcome outcome = withFiles("%%\ns: 'a';", "", R"sh(
    echo old > real.html; chmod 600 real.html; ln real.html reader; ln -s real.html page.html
    $g -e a --explain page.html; cat reader; head -n 1 real.html; stat -c %a real.html; readlink page.html
    $g --check --explain /dev/stdout | grep -c DOCTYPE; ls -A | grep -c tmp)sh");
  EXPECT_EQ(outcome.out, "accept\nold\n<!DOCTYPE html>\n600\nreal.html\n1\n0\n");
}

TEST(Watch, WritesThePageAgainWhenAFileIsSaved) {
  const Outcome outcome = withFiles("%%\ns: 'a';", "", R"sh(
    await() { for try in {1..600}; do grep -qs "$1" page.html && return; sleep 0.05; done; echo "no $1"; }
    $g -e b --explain page.html --watch > answers & await 'found `b`'
    echo '%% s: missing;' > new && mv new p.y; await 'Bison refuses'
    echo "%% s: 'b';" > p.y; await '"text":"accept'
    kill $!; tail -n 1 answers)sh");
  EXPECT_EQ(outcome.out, "accept\n");
}

}  // namespace
}  // namespace interpretar::test
