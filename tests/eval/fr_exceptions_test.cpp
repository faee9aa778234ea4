// FR's exceptions across deep recursions and limits. The cases have the rest.

#include "tests/harness/expect.hpp"
#include "tests/harness/repl.hpp"

namespace interpretar::test {
namespace {

const std::string kRecur = R"((call (valof "f") (list (add (valof "n") (int -1)))))";

std::string countdown(const std::string& atZero, const std::string& otherwise,
                      std::size_t from = kMillion) {
  return R"((call (fun "f" '("n") (if-then-else (?= (valof "n") (int 0)) )" + atZero + ' ' +
         otherwise + ")) (list (int " + std::to_string(from) + ")))";
}

TEST(FrExceptions, OnePassesAMillionOtherHandlersAndTheProgramGoesOn) {
  const std::string deep = countdown(R"((trigger (exception "mine")))",
                                     R"((~ (handle (exception "other") )" + kRecur + " (int 0)))");
  const std::string caught = R"((handle (exception "mine") )" + deep + " (int 1))";
  expectAnswer("fr", "(fri (add " + caught + ' ' + caught + "))", "(int 2)");
}

TEST(FrExceptions, AFallbackIsInTailPosition) {
  expectAnswer(
      "fr",
      "(fri " +
          countdown("(int 7)", R"((handle (exception "head: empty sequence") (head (empty)) )" +
                                   kRecur + ")") +
          ")",
      "(int 7)", {"--max-memory", "16M"});
}

TEST(FrExceptions, ALimitIsNotCaughtAndLeavesNoHandlerBehind) {
  const std::string endless =
      R"((fri (call (fun "f" null (handle (exception "x") (call (valof "f") null) (int 0))) null)))";
  const Outcome outcome =
      run("fr", endless + R"((fri (trigger (exception "x"))))", {"--max-memory", "64M"});
  expectLimit(outcome, "too deep");
  EXPECT_EQ(linesOf(outcome.out).back(), R"((triggered (exception "x")))");
}

TEST(FrExceptions, TheFirstEntryThatTellsTheEditionHoldsForTheRepl) {
  Repl repl("fr");
  repl.begin("(module+ test");
  repl.ask("(fri (head (empty))))", "(triggered (exception \"head: empty sequence\"))\n");
  repl.ask("(zz 1)", "belongs to the 2019 edition");
  EXPECT_EQ(repl.quit(), 0);
}

}  // namespace
}  // namespace interpretar::test
