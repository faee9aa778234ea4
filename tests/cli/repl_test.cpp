#include <gtest/gtest.h>

#include <fstream>

#include "tests/harness/repl.hpp"

namespace interpretar::test {
namespace {

TEST(Repl, ContinuesUntilTheParserIsSatisfied) {
  Repl repl("melon");
  repl.begin("if true then");
  repl.begin("40 +");
  repl.ask("2 else 0 fi", "42\n");
  repl.ask("# only a comment, with an ñ", "");
  repl.ask("1 + )", "Error de sintaxis");
  EXPECT_EQ(repl.quit(), 0);
}

TEST(Repl, KeepsMelonDefinitionsWithTheirTypes) {
  Repl repl("melon");
  repl.ask("let f = fun 0 -> 1 | n -> n * f (n - 1) nuf", "f = <fun>\n");
  repl.ask("let a::b = 5::true", "a = 5\nb = true\n");
  repl.ask("let a = nada", "Error de lookup");
  repl.ask("f a", "120\n");
  repl.ask(":trace f 1", "match 0 0 = True");
  repl.ask(":trace let g = fun x -> f x nuf", "g = <fun>\n");
  repl.ask("g 3", "6\n");
  repl.ask(":type [f]", "(int -> int) list\n");
  repl.ask(":type b", "b no tiene tipo");
  repl.ask("f true", "<repl>:1:");
  EXPECT_EQ(repl.quit(), 0);
}

TEST(Repl, KeepsPolymorphicDefinitions) {
  Repl repl("lambda");
  repl.ask("let first = lambda x.lazy y.x", "first = fn:('a0->('a1->'a0))\n");
  repl.ask("(first first 1 2 rec x.x)", "2:int\n");
  repl.ask("(1 . 2); 3;", "3:int\n");
  EXPECT_EQ(repl.quit(), 0);
}

TEST(Repl, TracesWhatEitherEngineHasDefined) {
  for (const std::string engine : {"--engine=fast", kByRules}) {
    Repl repl("melon", {engine});
    repl.ask("let a = 2", "a = 2\n");
    repl.ask("let add::_ = fun x y -> x + y + a nuf::0", "add = <fun>\n");
    repl.ask("let more = add 1", "more = <fun>\n");
    repl.ask("let a = 7", "a = 7\n");
    repl.ask(":trace more a", "eval [(y,7),(x,1),(add,<add>),(a,2)] ((x + y) + a)");
    repl.ask("more a", "10\n");
    EXPECT_EQ(repl.quit(), 0);
  }
}

TEST(Repl, GivesALazyFunctionToOneDefinedBeforeIt) {
  Repl repl("lambda");
  repl.ask("let apply = lambda f.(f rec x.(neg x))", "apply = fn");
  repl.ask("(apply neg)", "Recursion error");
  repl.ask("(apply lazy x.7)", "7:int\n");
  repl.ask(":trace (apply lazy x.7)", "x = <promise rec x.(neg x)>");
  EXPECT_EQ(repl.quit(), 0);
}

TEST(Repl, ABareExpressionSeesTheLastFunctions) {
  Repl repl("firstorder");
  repl.begin("{define {[fun double (x) = {x + x}]}");
  repl.ask("for 0}", "0\n");
  repl.ask("{double (21)}", "42\n");
  EXPECT_EQ(repl.quit(), 0);
}

TEST(Repl, PlLooksNamesUpWhenTheyAreUsed) {
  Repl repl("pl");
  repl.ask("(define (f) (max (g) 1))", "");
  repl.ask("(f)", "g: undefined");
  repl.ask("(define (g) 2) (f) (define (max a b) 'mine) (f)", "2\n'mine\n");
  repl.ask("(test (g) => 2) (test (g) => 3)",
           "Test passed\nTest failure: (g): expected 3, got 2\n");
  repl.begin("(string-length \"a");
  repl.ask("b\")", "3\n");
  repl.ask(":load " PROJECT_FOLDER "/examples/pl/5-lazy.rkt", "Test passed\n");
  repl.ask("(take 2 naturals)", "'(1 2)\n");
  EXPECT_EQ(repl.quit(), 0);
}

TEST(Repl, ControlCStopsTheProgramAndKeepsTheDefinitions) {
  Repl repl("fr");
  repl.ask("(define one (zz 1))", "");
  repl.type(R"((list (displayln (zz 7)) (fri (call (fun "f" null (call (valof "f") null)) null))))"
            "\n");
  repl.await("#(struct:zz 7)");
  repl.type("\x03");
  repl.await("Interrupted");
  repl.await("fr> ");
  repl.ask("one", "(zz 1)\n");
  EXPECT_EQ(repl.quit(), 0);
}

TEST(Repl, HasHistoryAndLineEditing) {
  Repl repl("flang");
  repl.ask("{+ 20 1}", "21\n");
  // Up, then to the start of the line and to its end.
  repl.ask("\x1B[A\x01{* 2 \x05}", "42\n");
  repl.type("\x04");
  EXPECT_EQ(repl.exitStatus(), 0);
}

class ReplAtHome : public testing::Test {
 protected:
  void TearDown() override { std::filesystem::remove_all(home); }
  void write(const std::string& name, const std::string& text) const {
    std::ofstream(home + '/' + name) << text;
  }

  const std::string home = linesOf(runShell("mktemp -d").out).at(0);
};

TEST_F(ReplAtHome, RecallsAWholeEntryAlsoFromAnEarlierRun) {
  Repl first("flang", {}, home);
  first.begin("{+ 20");
  first.ask("1}", "21\n");
  first.ask("\x1B[A", "21\n");
  EXPECT_EQ(first.quit(), 0);
  Repl second("flang", {}, home);
  second.ask("\x1B[A\x1B[A", "21\n");
  EXPECT_EQ(second.quit(), 0);
}

TEST_F(ReplAtHome, ReadsTheHistoryThatRelease020Stores) {
  std::filesystem::create_directories(home + "/.local/state/interpretar");
  write(".local/state/interpretar/melon.history", "_HiStOrY_V2_\n6\\040*\\0127\n");
  Repl repl("melon", {}, home);
  repl.ask("\x1B[A", "42\n");
  EXPECT_EQ(repl.quit(), 0);
}

TEST_F(ReplAtHome, TwoAtOnceKeepEachOthersHistoryInAPrivateFolder) {
  const std::string folder = home + "/.local/state/interpretar";
  std::filesystem::create_directories(folder);
  Repl first("melon", {}, home);
  Repl second("melon", {}, home);
  first.ask("10+1", "11\n");
  second.ask("20+2", "22\n");
  first.ask("30+3", "33\n");
  first.ask("\x1B[A\x1B[A", "11\n");
  EXPECT_EQ(first.quit(), 0);
  EXPECT_EQ(second.quit(), 0);
  EXPECT_EQ(runShell("cd " + folder + "; stat -c %a . *; ls -A; cat *").out,
            "700\n600\nmelon.history\n_HiStOrY_V2_\n10+1\n20+2\n30+3\n10+1\n:quit\n");
}

TEST_F(ReplAtHome, LoadsNestedLetsAndLoadsThemAgain) {
  write("lets.mel", "let a = 2 in let f = fun x -> x * a nuf in f 1 tel tel");
  Repl repl("melon", {}, home);
  repl.ask(":reload", "No file");
  repl.ask(":load ~/le\t", "f = <fun>\n2\n");
  repl.ask("f 21", "42\n");
  write("lets.mel", "let a = 3 in a tel");
  repl.ask(":reload", "3\n");
  repl.ask(":env", "f = <fun>\na = 3\n");
  EXPECT_EQ(repl.quit(), 0);
}

TEST(Repl, MovesByWordsAndCompletes) {
  Repl repl("pl");
  repl.ask("(define doubled 21)", "");
  repl.ask("(* doub\t2)", "42\n");
  repl.ask("(string-len\t\"abc\")", "3\n");
  repl.ask("(- 50 8)\x1B[1;5D\x1B[1;5D1", "142\n");
  repl.ask(":tok\t(a)", "SYMBOL");
  repl.type("exit\n");
  EXPECT_EQ(repl.exitStatus(), 0);
}

TEST(Repl, ExitIsANameOnceItIsDefined) {
  Repl repl("melon");
  repl.ask("let exit = 5", "exit = 5\n");
  repl.ask("exit", "5\n");
  EXPECT_EQ(repl.quit(), 0);
}

TEST(Repl, HasCommands) {
  Repl repl("flang");
  repl.ask(":help", ":load");
  repl.ask(":ast {+ 1 2}", "(+ 1 2)\n");
  repl.ask(":parse 1", "reduce expr → NUMBER");
  repl.ask(":trace {+ 1 2}", "eval({+ 1 2}, [])");
  repl.ask(":calls {call {fun {x} x} 2}", "{call {fun {x} x} 2}\n= 2\n");
  repl.ask(":type 1", "no static types");
  repl.ask(":load /no/such/file", "cannot read");
  repl.ask(":what", "no command");
  EXPECT_EQ(repl.quit(), 0);
}

}  // namespace
}  // namespace interpretar::test
