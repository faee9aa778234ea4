// A class as it arrives, its marking scheme, and the reports for students.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "tests/harness/process.hpp"

namespace interpretar::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

// The Python gives a dictionary of files. It has right, wrong and zip(files).
Outcome withClass(const std::string& files, const std::string& script,
                  const std::string& tests = "(test (f) => 1) (test (g) => 2)") {
  return runShell(writing("t.rkt", tests) + R"sh(python3 - << 'END'
import io, zipfile
def zip(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as it:
        for name, text in files.items(): it.writestr(name, text)
    return out.getvalue()
f, g = "#lang pl\n(: f : -> Any) (define (f) 1)\n", "(: g : -> Any) (define (g) 2)"
right, wrong = f + g, f + g.replace("2", "3")
open("class.zip", "wb").write(zip()sh" +
                  files + "))\nEND\nmark='./interpretar_pl --tests t.rkt'\n" + script);
}

TEST(Class, EachStudentGetsOneLineFromAZipOrAFolder) {
  const std::string files = R"py({
    "Ana Pérez_1_assignsubmission_file_/hw.rkt": right, "Ana Pérez_2_assignsubmission_file_/hw.rkt": wrong,
    "Ana Pérez_2_assignsubmission_onlinetext_/onlinetext.html": "", "__MACOSX/._hw.rkt": "", ".DS_Store": "",
    "limbo_LATE_3_40_one.rkt": f, "limbo_LATE_3_41_two.rkt": "#lang pl\n" + g, "cy.rkt": wrong, "cy.rkt~": right,
    "di/in.zip": zip({"hw/hw.rkt": right, "hw/compiled/hw.rkt": wrong, "hw/#hw.rkt#": wrong}),
    "ed/hw.pdf": "", "ed/hw.rkt.bak": right, "flo/hw.zip": "PK\3\4 broken"})py";
  for (const char* script : {"$mark class.zip", "python3 -m zipfile -e class.zip hw1; $mark hw1",
                             "python3 -m zipfile -e class.zip in/hw1; cd in; python3 -m zipfile -c "
                             "../all.zip hw1; cd ..; $mark all.zip"}) {
    const Outcome outcome = withClass(files, script);
    EXPECT_EQ(outcome.out,
              "Ana Pérez (1): 2/2\nAna Pérez (2): 1/2\ncy.rkt: 1/2\ndi: 2/2\ned: 0/2\nflo: "
              "0/2\nlimbo: 2/2\n");
    EXPECT_THAT(outcome.err,
                AllOf(HasSubstr("ed: no test can run: there is no Racket file: hw.pdf"),
                      HasSubstr("hw.zip is a damaged zip")));
  }
}

TEST(Class, TwoTriesAreNoBetterThanOne) {
  const Outcome outcome =
      withClass(R"({"ana/a.rkt": wrong, "ana/b.rkt": right, "bo/a.rkt": "(define", "bo/b.rkt": f})",
                "$mark class.zip");
  EXPECT_EQ(outcome.out, "ana: 1/2\nbo: 1/2\n");
  EXPECT_THAT(
      outcome.err,
      AllOf(HasSubstr("note: ana: several files define what a test needs, and we took a.rkt"),
            HasSubstr("(g): Syntax error")));
}

TEST(Class, AnArchiveStaysWithinItsLimits) {
  const Outcome outcome = withClass(
      R"py({"../out.rkt": right, "a/../../out.rkt": right, "bomb/hw.rkt": " " * 17_000_000,
      "deep/1.zip": zip({"2.zip": zip({"3.zip": zip({"4.zip": zip({"hw.rkt": right})})})}), "/root.rkt": right})py",
      "$mark class.zip; find .. -maxdepth 2 -name out.rkt; head -c 99 class.zip > cut.zip; $mark "
      "cut.zip; echo $?");
  EXPECT_EQ(outcome.out, "a: 0/2\nbomb: 0/2\ndeep: 0/2\nroot.rkt: 2/2\n2\n");
  EXPECT_THAT(outcome.err, AllOf(HasSubstr("over 16 MB"), HasSubstr("is inside 3 other zips"),
                                 HasSubstr("cut.zip: it is no whole zip")));
}

TEST(Class, ANameFromWindowsIsDecodedAndALinkIsNotFollowed) {
  EXPECT_EQ(withClass(R"({"PXrez\\hw.rkt": right})",
                      R"sh(LC_ALL=C sed -i 's/PXrez/P\x82rez/g' class.zip; $mark class.zip)sh")
                .out,
            "Pérez: 2/2\n");
  EXPECT_EQ(withClass(R"({"ana/hw.rkt": right, "bo/": ""})",
                      "python3 -m zipfile -e class.zip c; ln -s ../ana/hw.rkt c/bo; $mark c")
                .out,
            "ana: 2/2\nbo: 0/2\n");
}

TEST(Class, TheDialectOfTheTestsIsRequired) {
  const std::string files =
      R"py({"a": right, "b": right.replace("pl", "pl 04", 1), "c": right.replace("pl", "pl untyped", 1), "d.rkt": right[8:]})py";
  EXPECT_EQ(withClass(files, "$mark class.zip", "#lang pl 03\n(test (f) => 1)").out,
            "a: 1/1\nb: 1/1\nc: 0/1\nd.rkt: 0/1\n");
  EXPECT_EQ(withClass(files, "$mark class.zip").err,
            "note: c: its types were not checked, because it has #lang pl untyped\n"
            "note: d.rkt: its types were not checked, because it has no #lang line\n");
}

const std::string kScheme = R"(;;; question: First, and easy, 1.5 points
(test (f) => 1) (test (f) => 2) (test (f) => 1)
;;; question: Secret, 4 points, hidden
(test (g) => 2))";

TEST(Scheme, PointsAreSharedAndAHiddenQuestionTellsOnlyItsMark) {
  const Outcome outcome = withClass(R"({"../x": "", "-a:b/hw.rkt": wrong, "bo/hw.rkt": right})",
                                    "$mark class.zip --feedback out --report r.csv; cat "
                                    "out/_-a_b.txt; cut -d, -f1-3,8- r.csv | tail -1",
                                    kScheme);
  EXPECT_EQ(outcome.out,
            "-a:b: 1/5.5\nbo: 5/5.5\n-a:b: 1/5.5\n\nFirst, and easy: 1/1.5\nline 2: (f): expected "
            "2, got 1\n\nSecret: 0/4\nbo,5,5.5,1,4,\r\n");
}

TEST(Scheme, GradescopeGetsAnEntryForEachQuestion) {
  const auto results =
      nlohmann::json::parse(withClass(R"({"ana/hw.rkt": wrong})",
                                      "$mark class.zip --report r.json >&2; cat r.json", kScheme)
                                .out);
  EXPECT_EQ(results["score"], 1);
  EXPECT_EQ(results["tests"][0]["visibility"], "visible");
  EXPECT_EQ(
      results["tests"][1],
      nlohmann::json::parse(
          R"j({"name":"Secret","score":0,"max_score":4,"output":"line 4: (g): expected 2, got 3\n",
                                                          "output_format":"text","visibility":"after_published"})j"));
  EXPECT_EQ(
      withClass(R"({"a.rkt": right, "b.rkt": right})", "$mark class.zip --report r.json").status,
      2);
}

TEST(Scheme, AForbiddenNameFailsTheTestsThatReachIt) {
  const Outcome outcome =
      runShell(writing("t.rkt",
                       ";;; forbid: set! sort\n(test (a) => 1) (test (b) => 1) (test (c) => 1) "
                       "(test (d 1) => 1) (test (e) => 1) (test (sort '() <) => '())") +
               writing("hw.rkt", R"((define (a) (helper)) (define (helper) (if #t 1 sort))
        (define-syntax-rule (put x) (set! x 1)) (define (b) (let ([x 0]) (put x) x))
        (define (c) (length '(set!))) (define (d sort) sort) (define (e) 0) (set! e (lambda () 1)))") +
               "./interpretar_pl --tests t.rkt hw.rkt");
  EXPECT_EQ(outcome.out, "hw.rkt: 3/6\n");
  EXPECT_THAT(outcome.err,
              AllOf(HasSubstr("(a): sort is forbidden\nhw.rkt:1:49"),
                    HasSubstr("(b): set! is forbidden"), HasSubstr("(e): set! is forbidden")));
}

TEST(Scheme, ACommentThatNearlyIsADirectiveGetsAWarning) {
  const auto warningsOf = [](const std::string& line) {
    return withClass(R"({"a": right})", "$mark class.zip", line + "\n(test (f) => 1)").err;
  };
  for (const char* line :
       {";; question: A, 2 points", ";;; Question: A, 2 points", ";;; qestion: A, 2 points",
        ";;; question: A", ";;; question: A, 2,5 points", ";;; question: A, 2 points, hiden",
        ";;; forbid set!", ";;; forbidden: set!"})
    EXPECT_THAT(warningsOf(line), HasSubstr("this comment is no directive")) << line;
  for (const char* line : {";;; Question 1", "; note: easy", "#| \n;;; forbid: define\n |#"})
    EXPECT_EQ(warningsOf(line), "") << line;
}

TEST(Class, JUnitNamesNeverRepeat) {
  const std::string names =
      withClass(R"({"a": right})",
                "$mark class.zip class.zip --report r.xml >&2; grep -o ' name=\"[^\"]*' r.xml",
                "(test (f)) (test (f))")
          .out;
  EXPECT_THAT(names, AllOf(HasSubstr("\"a (2)\n"), HasSubstr("\"line 1: (f) (2)\n")));
}

TEST(Class, InterpretersAndGrammarsComeInAClassToo) {
  const Outcome outcome = withClass(
      R"py({"ana/run": "#!/bin/sh\nexec $OURS/interpretar_flang", "bo/notes.txt": "S -> a | b", "cy/hw.rkt": open("tests/grading/flang_solution.rkt").read(),
                                         "di/g.y": "%token A\n%%\ns: A;", "di/g.l": "%%\na return A;"})py",
      "OURS=$PWD ./interpretar_flang --count 5 --against class.zip --report r.csv >&2; cut -d, "
      "-f1-2 r.csv\n"
      "echo 'S -> a' > g; ./interpretar_grammar g --against class.zip --report r.csv >&2; cut -d, "
      "-f1,4 r.csv");
  EXPECT_EQ(
      outcome.out,
      "command,agreed\nana,5\nbo,0\ncy,5\ndi,0\ncommand,sentences\nana,0\nbo,0\ncy,0\ndi,1\n");
}

const std::string kPackAndSubmit =
    R"sh(mkdir -p interpretar/bin submission; cp -L interpretar_pl interpretar/bin; tar -c interpretar | gzip -1 > interpretar-1.tar.gz
  printf '#lang pl\n(: total : (Listof Number) -> Number)\n(define (total l) (if (null? l) 0 3))' > submission/hw.rkt; echo '#lang pl' > submission/draft.rkt
)sh";

TEST(Autograders, TheExamplesForGradescopeAndClassroomGiveTheMark) {
  if (kIsSanitized) GTEST_SKIP() << "its program is too large to pack";
  const Outcome outcome =
      runShell(kPackAndSubmit +
               R"sh(set -e; mkdir results; cp -r packaging/gradescope/ source; cp *.tar.gz source
    export AUTOGRADER=$PWD; source/setup.sh; source/run_autograder; grep -m1 score results/results.json
    cp -r packaging/github-classroom/.grading submission; cp *.tar.gz submission/.grading; cd submission
    .grading/grade.sh | cut -d= -f2- | base64 -d | cut -c1-50)sh");
  EXPECT_EQ(outcome.out,
            "submission: 6/10\n  \"score\": 6.0,\n{\"version\": 1, \"status\": \"fail\", "
            "\"max_score\": 10.0\n")
      << outcome.err;
}

}  // namespace
}  // namespace interpretar::test
