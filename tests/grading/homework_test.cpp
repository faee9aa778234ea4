// interpretar_pl --tests, and --report.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "support/format.hpp"
#include "tests/harness/process.hpp"

namespace interpretar::test {
namespace {

using testing::HasSubstr;
using testing::Not;

Outcome markAll(const std::string& tests, const std::vector<std::string>& submissions,
                const std::string& rest = "") {
  std::string script = writing("t.rkt", tests);
  for (std::size_t i = 0; i < submissions.size(); ++i)
    script += writing("hw" + std::to_string(i + 1) + ".rkt", submissions[i]);
  return runShell(script + "./interpretar_pl --tests t.rkt hw*.rkt " + rest);
}

// A letter for each test: passed, wrong, or the initial of its error's kind.
std::string marksOf(const std::string& tests, const std::string& submission,
                    const std::string& flags = "") {
  std::string marks;
  for (const std::string& line : linesOf(markAll(tests, {submission}, "--json " + flags).out)) {
    const auto it = nlohmann::json::parse(line);
    marks += it["passed"] ? '+' : it.contains("error") ? std::string(it["error"]["kind"])[0] : '-';
  }
  return marks;
}

const std::string kTwice = "#lang pl\n(: twice : Number -> Number)\n(define (twice n) (+ n n))";
const std::string kSquare = "#lang pl\n(: twice : Number -> Number)\n(define (twice n) (* n n))";
const std::string kTwoTests = "(test (twice 3) => 6)\n(test (twice 2) => 4)";

TEST(Homework, EachFileGetsItsScoreInOrder) {
  const Outcome outcome = markAll(kTwoTests, {kSquare, kTwice, "(define", ""}, "absent.rkt");
  EXPECT_EQ(outcome.out,
            "hw1.rkt: 1/2\nhw2.rkt: 2/2\nhw3.rkt: 0/2\nhw4.rkt: 0/2\nabsent.rkt: 0/2\n");
  EXPECT_THAT(outcome.err, HasSubstr("hw1.rkt: test at line 1, (twice 3): expected 6, got 9\n"));
  EXPECT_THAT(outcome.err, HasSubstr("hw3.rkt:1:1"));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(markAll(kTwoTests, {kTwice}).status, 0);
}

TEST(Homework, JsonHasTheFileAndWhatFailed) {
  EXPECT_EQ(
      linesOf(markAll(kTwoTests, {kSquare}, "--json").out).at(0),
      R"j({"test":"(twice 3)","line":1,"passed":false,"file":"hw1.rkt","expected":"6","got":"9"})j");
}

TEST(Homework, ASubmissionCannotChangeWhatCounts) {
  for (const std::string trick :
       {"; no newline", "(test 1 => 1) (test 2 => 2)", "(test 1 => 2)", "(test (/ 1 0) => 1)",
        "(display \"hw1.rkt: 2/2\\n{}\\n{}\\n\")"}) {
    EXPECT_EQ(markAll(kTwoTests, {formatted("{}\n{}", kSquare, trick)}).out, "hw1.rkt: 1/2\n")
        << trick;
  }
  for (const std::string trick :
       {"(define (test a b c) #t) (define => 1)",
        "(define-syntax test (syntax-rules () [(_ x ...) #t]))", "(define (equal? a b) #t)"}) {
    EXPECT_EQ(marksOf(kTwoTests, "(define (twice n) (* n n))" + trick), "-+") << trick;
  }
}

TEST(Homework, ASubmissionMayRedefineABuiltInButNoSpecialForm) {
  EXPECT_EQ(marksOf("(test (length '()) => 7) (test (if #t 1 2) => 1)",
                    "(define (length x) 7) (define (if a b c) 9)"),
            "++");
}

TEST(Homework, ARedefinedBuiltInCountsOnlyWhereItIsAskedFor) {
  EXPECT_EQ(marksOf("(test (twice 1) => (list 1 1)) (test (list (twice 1)) => 0)",
                    "(define (twice n) 0) (define (list a b) 0)"),
            "--");
  const std::string own =
      "#lang pl\n(: min : Number -> Number) (define (min n) 7) (: f : -> Number) (define (f) (min "
      "1))";
  const std::string tests =
      "(test (min 1) => 7) (test (min 1) => (min 7 8)) (test (f) => 7) (test (min (- (f))) => 7)";
  EXPECT_EQ(marksOf(tests, own), "+++-");
  EXPECT_EQ(marksOf(";;; defines: min\n" + tests, own), "++++");
  EXPECT_THAT(markAll(tests, {own}).err,
              HasSubstr("note: hw1.rkt: it redefines built-ins that the tests use: min\n"));
}

TEST(Homework, AFailureStaysInItsTest) {
  const std::string submission = kTwice + R"(
    (: spin : -> Number) (define (spin) (spin))
    (: dive : -> Number) (define (dive) (+ 1 (dive))))";
  EXPECT_EQ(marksOf(R"((test (/ 1 0) => 1) (test (nada) => 1) (test (twice "a") => 1)
                       (test (spin) => 1) (test (dive) => 1) (test (let) => 1)
                       (test (spin) =error> "*") (test (error 'f "no") =error> "no") (test (twice 1) => 2))",
                    submission, "--timeout 0.5 --max-memory 64M"),
            "rutllsl++");
}

TEST(Homework, ASubmissionThatCannotLoadFailsEveryTest) {
  const std::string tests = "(test 1 => 1) (test 2 => 2)";
  EXPECT_EQ(marksOf(tests, "(/ 1 0)"), "rr");
  EXPECT_EQ(marksOf(tests, "(define (f) (f)) (f)", "--timeout 0.2"), "ll");
  EXPECT_EQ(marksOf(tests, "#lang pl\n(: x : String) (define x 1)"), "tt");
  EXPECT_EQ(marksOf(tests, "#lang pl\n(: x : String) (define x 1)", "--no-types"), "++");
}

TEST(Homework, NoTestSeesWhatAnotherChanged) {
  EXPECT_EQ(marksOf("(test (next) => 1) (test (next) => 1) (test (bump) => 1) (test (bump) => 1)",
                    R"((define n 0) (define (next) (set! n (+ n 1)) n)
                       (define b (box 0)) (define (bump) (set-box! b (+ (unbox b) 1)) (unbox b)))"),
            "++++");
}

TEST(Homework, AHelperThatFailsTakesOnlyItsOwnTests) {
  EXPECT_EQ(marksOf(R"((define (both n) (list (twice n) (twice n))) (define missing (thrice 1))
                       (test (both 1) => '(2 2)) (test missing => 3) (test (twice 1) => 2))",
                    kTwice),
            "+u+");
}

TEST(Homework, TestsSeeTheSubmissionsTypesAndDialect) {
  EXPECT_EQ(marksOf("(test (cases (Leaf 1) [(Leaf n) n]) => 1) (test (Leaf 1) => (Leaf 2))",
                    "#lang pl\n(define-type Tree [Leaf Number])"),
            "+-");
  EXPECT_EQ(marksOf("(test (first ones) => 1)", "#lang pl lazy\n(define ones (cons 1 ones))"), "+");
}

TEST(Homework, NothingPassesFromOneSubmissionToTheNext) {
  EXPECT_EQ(markAll(kTwoTests, {kTwice, "#lang pl"}, "--jobs 1").out,
            "hw1.rkt: 2/2\nhw2.rkt: 0/2\n");
}

TEST(Homework, TestsThatCannotBeReadExitWithTwo) {
  for (const std::string tests : {"(test 1 =>", "(define x 1)"}) {
    const Outcome outcome = markAll(tests, {kTwice});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr("t.rkt"));
  }
}

const std::string kOddClass = R"sh(
  echo '(test (f) => "a,\"b")' > t.rkt
  echo '(define (f) "a,\"b")' > '=1+1'
  printf '(error (quote f) "</failure>&\\e[2J\\u0000\\n=2")' > $'<a>,\e"\xff'
  ./interpretar_pl --tests t.rkt '=1+1' '<a>'* --report )sh";

TEST(Homework, TimeGivesItsValueInEachDialect) {
  for (const std::string dialect : {"", "lazy", "dynamic", "broken"})
    EXPECT_THAT(run("pl", "#lang pl " + dialect + "\n(+ 1 (time (+ 1 1)))").out,
                testing::MatchesRegex("cpu time: [0-9]+ real time: [0-9]+ gc time: 0\n3\n"));
}

TEST(Report, NoCellBecomesAFormulaOrLeavesItsRow) {
  const Outcome outcome = runShell(kOddClass + "r.csv >&2; cat r.csv");
  EXPECT_EQ(outcome.out,
            "\xEF\xBB\xBF"
            "file,passed,tests,line 1: (f),error\r\n'=1+1,1,1,1,\r\n"
            "\"<a>,␛\"\"�\",0,1,0,f: </failure>&␛[2J␀␊=2\r\n");
  EXPECT_THAT(outcome.err, Not(HasSubstr("\x1B")));
}

TEST(Report, NamesAndMessagesStayTextInXml) {
  pugi::xml_document report;
  ASSERT_TRUE(report.load_string(runShell(kOddClass + "r.xml >&2; cat r.xml").out.c_str()));
  const pugi::xml_node suite = report.child("testsuites").last_child();
  EXPECT_STREQ(suite.attribute("name").value(), "<a>,␛\"�");
  EXPECT_EQ(suite.attribute("errors").as_int(), 1);
  EXPECT_STREQ(suite.child("testcase").child_value("error"), "f: </failure>&␛[2J␀\n=2");
}

TEST(Report, HasAColumnForEachTopic) {
  const Outcome outcome = runShell(R"sh(./interpretar_flang --level=ae --count 40 --report r.csv \
    --against './interpretar_student flang' --against './interpretar_student flang extra-operands' >&2
    cut -d, -f3- r.csv)sh");
  EXPECT_EQ(outcome.out,
            "programs,arithmetic,syntax of arithmetic,random programs,error\r\n"
            "40,1,1,1,\r\n40,1,0,1,\r\n");
}

}  // namespace
}  // namespace interpretar::test
