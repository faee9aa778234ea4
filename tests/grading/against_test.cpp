// --against, on commands that misbehave or print in their own way.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "grading/exam.hpp"
#include "grading/running/candidate.hpp"
#include "support/format.hpp"
#include "support/session_tables.hpp"
#include "tests/harness/process.hpp"
#include "tests/harness/programs.hpp"

namespace interpretar::test {
namespace {

using testing::HasSubstr;
using testing::Not;

// The script is a command. In it, $right is the right answer and $program the program.
Outcome against(const std::string& script, const std::string& flags = "--count 30",
                const std::string& afterwards = "") {
  return runShell(
      R"sh({ echo 'program=$(cat); right=$(echo "$program" | ./interpretar_melon 2> /dev/null)'
                         cat; } > mine
                       ./interpretar_melon --against 'exec bash mine' )sh" +
          flags + "; status=$?\n" + afterwards + "\nexit $status",
      script);
}

std::string onSumsDoes(const std::string& misdeed) {
  return R"sh(case $program in *+*) )sh" + misdeed + R"sh(;; *) echo "$right";; esac)sh";
}

// Prints each process of the file `pids` that still runs. One that was killed may take a moment.
const std::string kListSurvivors = R"sh(
  [ -s pids ] || echo "survivor: none was started"
  for pid in $(cat pids); do
    for try in {1..100}; do grep -qs 'State:.[^ZX]' /proc/$pid/status || continue 2; sleep 0.1; done
    echo "survivor: $pid"
  done)sh";

TEST(Against, OurOwnProgramsAgreeWithThemselves) {
  for (const std::string program :
       {"melon", "lambda", "firstorder", "flang", "flang --model=subst", "flang --model=lazy",
        "flang --level=fun", "fr --edition=2021"}) {
    const std::string command = "./interpretar_" + program;
    const Outcome outcome = runShell(
        formatted("{0} --strict --count {1} --against '{0}'", command, kIsSanitized ? 20 : 400));
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  }
}

TEST(Against, ReadsAnAnswerHoweverItIsPrinted) {
  for (const std::string script :
       {R"(echo "MeLón 1.0"; echo "  $right  "; echo)", R"(printf '%s' "${right^^}")",
        R"(printf '%s\r\n' "$right" | iconv -c -t latin1)", R"(echo "$right" >&2; exit 3)",
        R"(printf '\e[1;32m%s\e[0m\n' "$right")", R"(echo "Resultado: $right.")",
        R"(echo "$right"; echo "WARNING: 3 conflicts" >&2)",
        R"(echo "$right" | sed 's/^[0-9]*$/&.0/; s/^Error de sintaxis.*/parse error/')",
        R"(echo "$right" | sed 's/ó/o/; s/^\(Error de [a-z]*\):.*/\1/')"}) {
    const Outcome outcome = against(script, "--count 24");
    EXPECT_EQ(outcome.status, 0) << script << '\n' << outcome.out << outcome.err;
  }
}

TEST(Against, ACrashAHangAFloodAndSilenceAreDisagreements) {
  for (const auto& [misdeed, got] : std::vector<std::pair<std::string, std::string>>{
           {R"(echo "$right"; kill -SEGV $$)", "señal 11"},
           {R"(echo "$right"; sleep 100)", "tiempo agotado"},
           {"exec >&- 2>&-; sleep 100", "tiempo agotado"},
           {R"(yes "$right")", "escribe sin parar"},
           {"yes >&2", "escribe sin parar"},
           {":", "sin salida"}}) {
    const Outcome outcome = against(onSumsDoes(misdeed), "--count 6 --timeout 2 --jobs 8");
    EXPECT_EQ(outcome.status, 1) << misdeed;
    EXPECT_THAT(outcome.out, HasSubstr("programa   1 + 1\n")) << misdeed;
    EXPECT_THAT(outcome.out, HasSubstr(got)) << misdeed;
  }
}

TEST(Against, WhatACommandForksEndsWithIt) {
  const Outcome outcome =
      against(R"(sleep 1000 & echo $! >> pids; echo "$right")", "--count 5", kListSurvivors);
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, Not(HasSubstr("survivor")));
}

TEST(Against, CtrlCEndsTheCommandsAndRemovesTheirFiles) {
  const Outcome outcome = runShell(R"sh(set -m; mkdir files
    TMPDIR=$PWD/files ./interpretar_melon --timeout 100 --against 'sleep 1000 & echo {} > file; echo $! > pids; wait' &
    until [ -s pids ]; do sleep 0.05; done
    kill -INT $!; wait $!; echo $?; ls $(cat file) 2> /dev/null)sh" +
                                   kListSurvivors);
  EXPECT_EQ(outcome.out, "130\n");
}

TEST(Against, ACommandThatCannotAnswerIsShownAndExitsWithTwo) {
  for (const auto& [command, shown] : std::vector<std::pair<std::string, std::string>>{
           {"./absent", "./absent"},
           {"echo usage: mine FILE; echo bye", "usage: mine FILE"},
           {"sleep 100", "tiempo agotado"},
           {"printf '\\033]0;title\\007'", "␛]0;title␇"},
           {"", "sin salida"}}) {
    const Outcome outcome = run("melon", "", {"--timeout=0.5", "--against", command});
    EXPECT_EQ(outcome.status, 2) << command;
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr(shown));
    EXPECT_THAT(outcome.err, Not(HasSubstr("\x1B")));
  }
}

TEST(Against, OneAnswerToEverythingIsNoAnswer) {
  for (const std::string command :
       {"echo 1", "./interpretar_pl examples/pl/1-arithmetic.rkt | sed 's/^[0-9]*/1/'"}) {
    const Outcome outcome = runShell("./interpretar_flang --count 8 --against \"" + command + '"');
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("cannot answer: it says the same to every program"));
  }
}

TEST(Against, AnUncaughtErrorIsReadByItsMessage) {
  for (const auto& [printed, message] : std::vector<std::pair<std::string, std::string>>{
           {"Traceback (most recent call last):\n  File \"a.py\", line 1\n    f()\nValueError: no "
            "x",
            "ValueError: no x"},
           {"a.js:1\nthrow new Error('no x')\n^\n\nError: no x\n    at f (a.js:1:7) {\n  code: "
            "3\n}\n\nNode.js v20.1.0",
            "Error: no x"},
           {"a.js:1\nthrow 'no x'\n^\nno x\n(Use `node --trace-uncaught ...` to show "
            "where)\n\nNode.js v20.1.0",
            "no x"},
           {"lookup: no x\n  context...:\n   body of \"a.rkt\"", "lookup: no x"},
           {"Fatal error: exception Failure(\"no x\")\nRaised at Stdlib.failwith in file\nCalled "
            "from A",
            "Failure(\"no x\")"},
           {"a: no x\nCallStack (from HasCallStack):\n  error, called at a.hs:1:8", "a: no x"},
           {"Exception in thread \"main\" java.lang.Error: no x\n\tat A.main(A.java:1)",
            "java.lang.Error: no x"},
           {"lookup: no x\na.rkt:2:1: raised here\n    2 | (f)\n      | ^~~\nhint: none",
            "lookup: no x"}}) {
    EXPECT_EQ(grading::Reply({.code = 1, .err = printed}).shown, message);
  }
}

TEST(Against, AStackOverflowIsNoRightError) {
  for (const char* printed :
       {"RangeError: Maximum call stack size exceeded\n    at f\n\nNode.js v20.1.0",
        "Exception in thread \"main\" java.lang.StackOverflowError\n\tat A.f(A.java:1)",
        "a: Stack space overflow: current size 9 bytes.\na: Use `+RTS -Ksize -RTS' to increase "
        "it."}) {
    EXPECT_EQ(grading::Reply({.code = 1, .out = "Welcome", .err = printed}).kind,
              grading::Reply::Kind::Breakdown)
        << printed;
  }
}

TEST(Against, AnAnswerThatIsWrongOnlyOnceVaries) {
  const Outcome outcome =
      against(onSumsDoes(R"(mkdir once 2> /dev/null && echo 99 || echo "$right")"));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, testing::AllOf(HasSubstr("su respuesta varía"), HasSubstr("29 de 30")));
}

// It hangs on every product, and takes half of the timeout for a difference. No real time passes.
struct Sluggish final : grading::Respondent {
  explicit Sluggish(bool knowsLate) : learnsLate(knowsLate) {}

  void ask(std::span<const grading::Program* const> programs, const SecondsFor& secondsFor,
           const OnReply& onReply) override {
    std::vector<double> allowed;
    for (std::size_t i = 0; learnsLate && i < programs.size(); ++i)
      allowed.push_back(secondsFor(i));
    for (std::size_t i = 0; i < programs.size(); ++i) {
      const std::string& text = programs[i]->text;
      const double needed = text.find('*') != std::string::npos    ? 1e9
                            : text.find("{-") != std::string::npos ? slow
                                                                   : 0;
      const double seconds = learnsLate ? allowed[i] : secondsFor(i);
      waited += needed > seconds ? seconds : 0;
      onReply(i, grading::Reply({.reason = needed > seconds ? ProcessResult::Reason::Timeout
                                                            : ProcessResult::Reason::Exit,
                                 .out = programs[i]->answer,
                                 .seconds = std::min(needed, seconds)}));
    }
  }
  std::string hint() const override { return {}; }

  bool learnsLate;  // as if all the programs ran side by side
  double slow = 0;
  double waited = 0;
};

TEST(Against, AScoreDoesNotDependOnTheJobsAndHangsTakeAStatedTime) {
  const SessionTables tables;
  const auto course = courseOf("flang");
  const auto exam = setExam(*course, {});
  std::vector<const grading::Program*> programs;
  for (const grading::Question& it : exam) programs.push_back(&it.program);
  const auto cutShortBy = [&](Sluggish& respondent, double timeout) {
    respondent.slow = timeout / 2;
    return grading::Candidate(respondent, *course, timeout)
        .sit(programs, [](std::size_t, std::size_t) {});
  };
  Sluggish alone(false);
  Sluggish together(true);
  const std::set<std::string> cutShort = cutShortBy(alone, 5);
  EXPECT_FALSE(cutShort.empty());
  EXPECT_LE(alone.waited, 60 + 300 * 0.5);
  EXPECT_EQ(cutShortBy(together, 5), cutShort);
  EXPECT_THAT(cutShortBy(alone, 0.2), testing::IsEmpty());
}

TEST(Against, AnInstructorsProgramsTakeThePlaceOfOurs) {
  const Outcome outcome = runShell(R"sh(mkdir own; echo '{+ 1 2}' > own/a.flang; echo 3 > own/a.out
    echo '{with {x 1} {with {f {fun {y} x}} {with {x 2} {call f {/ 1 3}}}}} ; one' > own/scope.flang
    ./interpretar_flang --programs own --against './interpretar_flang --model=dynamic' --report r.csv >&2; cut -d, -f2- r.csv
    echo '{call {fun {x} {call x x}} {fun {x} {call x x}}}' > own/z; ./interpretar_flang --programs own --against x --timeout 0.1; echo $?)sh");
  EXPECT_EQ(outcome.out, "agreed,programs,a.flang,scope.flang,error\r\n1,2,1,0,\r\n2\n");
  EXPECT_THAT(outcome.err, HasSubstr("z has no answer: Limit reached"));
}

TEST(Against, BracesStandForAFileWhereverTheFolderIs) {
  const Outcome outcome = runShell(R"sh(mkdir 'a b;touch hit'
    TMPDIR="$PWD/a b;touch hit" ./interpretar_melon --count 20 --against './interpretar_melon {}' && ls -A a\ b* && ls hit)sh");
  EXPECT_EQ(outcome.out, "20 de 20 programas coinciden; no falla ningún tema\n");
}

TEST(Against, EachCommandOfAClassEndsWithItsSummary) {
  const Outcome outcome = runShell(R"sh(./interpretar_lambda --json --count 10 \
    --against ./absent --against ./interpretar_lambda)sh");
  EXPECT_EQ(outcome.status, 2);
  const auto lines = linesOf(outcome.out);
  ASSERT_EQ(lines.size(), 2U);
  EXPECT_EQ(nlohmann::json::parse(lines[0])["summary"]["agreed"], 0);
  EXPECT_EQ(lines[1],
            R"({"summary":{"command":"./interpretar_lambda","programs":10,"agreed":10}})");
}

TEST(Against, OneFaultFailsOneTopicHoweverManyJobsRun) {
  const auto reportWith = [](const std::string& jobs) {
    return run("melon", "",
               {"--jobs", jobs, "--against", PROGRAM_FOLDER "/interpretar_student melon rounds"})
        .out;
  };
  const std::string report = reportWith("1");
  EXPECT_THAT(report, HasSubstr("falla 1 de 19 temas"));
  EXPECT_EQ(reportWith("7"), report);
}

TEST(Against, ShowsProgressOnlyOnATerminal) {
  const Flags flags{"--count=5", "--against", PROGRAM_FOLDER "/interpretar_melon"};
  Conversation terminal("melon", Conversation::Link::Terminal, flags);
  terminal.await("#] 5/5");
  terminal.await("\x1B[K5 de 5");
  EXPECT_EQ(terminal.exitStatus(), 0);
  EXPECT_EQ(run("melon", "", flags).err, "");
}

TEST(Against, RefusesOptionsThatWouldHaveNoEffect) {
  for (const std::string arguments :
       {"melon --count 5", "melon --against x --count 0", "melon --against x --seed -1",
        "melon --against x --jobs 0", "melon --against x -e 1", "melon --against x --generate 1",
        "melon --against x --report x.txt", "melon --against x --report no/where.csv",
        "melon --strict", "melon --generate 1e3", "flang --against x --model=all",
        "melon --programs x", "melon --feedback x", "pl --generate 1", "pl --tests x",
        "pl --report x.csv x"}) {
    const Outcome outcome = runShell("./interpretar_" + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.err, testing::StartsWith("interpretar_")) << arguments;
  }
}

}  // namespace
}  // namespace interpretar::test
