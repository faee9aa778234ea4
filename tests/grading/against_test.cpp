// --against, on commands that misbehave or print in their own way.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/format.hpp"
#include "tests/harness/process.hpp"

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
       {"melon", "lambda", "firstorder", "flang", "flang --model=subst", "flang --model=lazy"}) {
    const std::string command = "./interpretar_" + program;
    const Outcome outcome = runShell(
        formatted("{0} --strict --count {1} --against '{0}'", command, kIsSanitized ? 20 : 500));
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

TEST(Against, ACommandNeedNotReadItsInput) {
  const Outcome outcome = run("melon", "", {"--against", "echo 1"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("obtenido   1\n"));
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
        "melon --strict", "melon --generate 1e3", "flang --against x --model=all", "fr --against x",
        "pl --generate 1", "pl --tests x", "pl --report x.csv x"}) {
    const Outcome outcome = runShell("./interpretar_" + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.err, testing::StartsWith("interpretar_")) << arguments;
  }
}

}  // namespace
}  // namespace interpretar::test
