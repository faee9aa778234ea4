// Options, files and streams, in every language.

#include <gmock/gmock.h>

#include "tests/harness/process.hpp"

namespace interpretar::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

struct Sample {
  std::string language;
  std::string program;  // of two lines, with blanks between its tokens
  std::string answer;
  std::string comment;
  std::string unbound;
};

class EveryLanguage : public testing::TestWithParam<Sample> {
 protected:
  static Outcome shell(const std::string& script) {
    return runShell("cat > program; run=./interpretar_" + GetParam().language + "; " + script,
                    GetParam().program);
  }
  static Outcome go(const std::string& program, const Flags& flags = {}) {
    return run(GetParam().language, program, flags);
  }
};

INSTANTIATE_TEST_SUITE_P(
    Driver, EveryLanguage,
    testing::Values(Sample{"melon", "1 +\n2\n", "3\n", "#", "if true then 1 else nada fi"},
                    Sample{"lambda", "(plus 1\n2);\n", "3:int\n", "#", "lambda x.nada;"},
                    Sample{"firstorder", "{define {}\nfor {1 + 2}}\n", "3\n", ";",
                           "{define {[fun f () = nada]} for 1}"},
                    Sample{"flang", "{+ 1\n2}\n", "3\n", ";", "{fun {x} nada}"},
                    Sample{"fr", "(fri (add (zz 1)\n(zz 2)))\n", "(zz 3)\n", ";",
                           "(fri (fun \"\" null (valof \"nada\")))"},
                    Sample{"pl", "(+ 1\n2)\n", "3\n", ";", "(lambda (x) nada)"}),
    [](const auto& info) { return info.param.language; });

TEST_P(EveryLanguage, ReadsAFileStandardInputOrText) {
  EXPECT_EQ(shell(R"sh($run program; $run - < program; $run -e "$(cat program)")sh").out,
            repeated(GetParam().answer, 3));
}

TEST_P(EveryLanguage, HelpHasAnExampleThatRuns) {
  const Outcome outcome =
      shell("$run --version && PATH=.:$PATH bash -c \"$($run --help | tail -n 1)\"");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, StartsWith("interpretar_" + GetParam().language + " 0."));
  EXPECT_EQ(linesOf(outcome.out).size(), 2U);
}

TEST_P(EveryLanguage, TheManualPageHasEveryOption) {
  EXPECT_EQ(shell(R"sh(for flag in $($run --help | grep -o -- '--[a-z-]*'); do
                         tr -d '\\' < packaging/interpretar.1 | grep -q -- "$flag" || echo "$flag"; done)sh")
                .out,
            "");
}

TEST_P(EveryLanguage, WrongOptionsAndFilesExitWithTwo) {
  for (const std::string arguments :
       {"--nonsense", "missing", ".", "program program", "-e 1 program", "--timeout 0",
        "--timeout nan", "--timeout=1x", "--max-memory -1", "--max-memory 3Q", "--emit=code",
        "--color=red", "--check --emit=ast", "--explain no/where.html program",
        "--explain program < /dev/null", "program > /dev/full", "program >&-", "--help > /dev/full",
        "<&-"}) {
    const Outcome outcome = shell("$run " + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_EQ(outcome.out, "") << arguments;
    EXPECT_THAT(outcome.err, HasSubstr("interpretar_")) << arguments;
  }
}

TEST_P(EveryLanguage, ReadsFilesAsPeopleSaveThem) {
  const std::string comment = "printf '" + GetParam().comment + " caf\\xe9 \\0\\n'";
  for (const std::string& save :
       {std::string(R"(printf '\xef\xbb\xbf'; cat)"),
        std::string(R"(printf '\xff\xfe'; iconv -t UTF-16LE)"),
        std::string(R"(printf '\xfe\xff'; iconv -t UTF-16BE)"), std::string(R"(sed 's/$/\r/')"),
        "{ " + comment + R"(; cat; } | tr '\n' '\r')", std::string("head -c -1"),
        std::string(R"(tr ' \n' '\t\f')"), std::string(R"(cat; printf '\x1a')"),
        std::string("echo '#!/usr/bin/env x'; cat"), comment + "; cat",
        std::string(R"(sed 's/ /\xc2\xa0/g; s/^/\xe2\x80\x8f/; s/$/\xe2\x80\x8b/')")}) {
    EXPECT_EQ(shell("{ " + save + "; } < program | $run").out, GetParam().answer) << save;
  }
}

TEST_P(EveryLanguage, RefusesBinaryInput) {
  for (const std::string& program : {std::string(1, '\0'), readFile("/bin/sh")}) {
    const Outcome outcome = go(program, {"--json"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, StartsWith(R"({"error":{"kind":"syntax")"));
  }
}

TEST_P(EveryLanguage, CheckRunsNothingAndLooksAtDeadCode) {
  const Outcome fine = go(GetParam().program, {"--check"});
  EXPECT_EQ(fine.status, 0);
  EXPECT_EQ(fine.out + fine.err, "");
  const Outcome faulty = go(GetParam().unbound, {"--check", "--json"});
  EXPECT_EQ(faulty.status, 1);
  EXPECT_THAT(faulty.out, testing::AllOf(HasSubstr(R"("kind":"unbound")"), HasSubstr("nada")));
}

TEST_P(EveryLanguage, ColoursOnlyWhenAsked) {
  EXPECT_THAT(go(")", {"--color=always"}).err, HasSubstr("\x1B[1;31m^"));
  EXPECT_THAT(go(")").err, testing::Not(HasSubstr("\x1B")));
}

TEST_P(EveryLanguage, HasEveryView) {
  const std::string& program = GetParam().program;
  EXPECT_THAT(go(program, {"--emit=tokens"}).out,
              testing::AllOf(StartsWith("1:1 "), HasSubstr("\n2:1 ")));
  EXPECT_THAT(go(program, {"--emit=parse"}).out, testing::EndsWith("accept\n"));
  EXPECT_THAT(go(program, {"--emit=ast"}).out, testing::EndsWith(")\n"));
  EXPECT_THAT(go(program, {"--emit=dot"}).out, HasSubstr("n0 -> n1;"));
  EXPECT_THAT(go("", {"--emit=grammar"}).out, HasSubstr("$accept →"));
  EXPECT_THAT(go(program, {"--trace"}).out,
              testing::AllOf(StartsWith("eval"), testing::EndsWith("\n" + GetParam().answer)));
  EXPECT_EQ(shell("$run --explain page.html program; head -n 1 page.html").out,
            GetParam().answer + "<!DOCTYPE html>\n");
}

TEST_P(EveryLanguage, AnswersThroughAnOpenPipe) {
  if (GetParam().language == "melon" || GetParam().language == "pl")
    GTEST_SKIP() << "one input is one program";
  Conversation pipe(GetParam().language, Conversation::Link::Pipe);
  for (int i = 0; i < 2; ++i) {
    pipe.type(GetParam().program.substr(0, GetParam().program.size() - 1));
    EXPECT_NO_THROW(pipe.await(GetParam().answer));
  }
}

TEST(Driver, AClosedPipeEndsAnEndlessRun) {
  const Outcome outcome = runShell(
      "./interpretar_melon --trace -e 'let f = fun x -> f x nuf in f 1 tel' | head -n 1 > "
      "/dev/null; echo ${PIPESTATUS[0]};"
      "./interpretar_pl -e '(define (f) (display 1) (f)) (f)' | head -c 1 > /dev/null; echo "
      "${PIPESTATUS[0]}");
  EXPECT_EQ(outcome.out, "2\n2\n");
}

TEST(Driver, WaitingForInputDoesNotCountAsRunning) {
  EXPECT_EQ(
      runShell("{ printf '(plus 1'; sleep 1.5; echo ' 2);'; } | ./interpretar_lambda --timeout 1")
          .out,
      "3:int\n");
}

TEST(Driver, ShowsAWindowOfALongLine) {
  const Outcome outcome = run("melon", repeated("1 + ", 500) + "true" + repeated(" + 1", 500));
  EXPECT_THAT(linesOf(outcome.err),
              testing::ElementsAre(
                  "<stdin>:1:2001: esto es un booleano",
                  "    1 | …" + repeated("1 + ", 10) + "true" + repeated(" + 1", 13) + " + …",
                  "      | " + std::string(41, ' ') + "^~~~"));
}

TEST(Driver, ReadsWindows1252InStrings) {
  EXPECT_EQ(run("pl", "(display \"caf\xE9 \x80\")").out, "café €");
}

TEST(Driver, CompletesOptionsAndTheirValues) {
  EXPECT_EQ(runShell(R"sh(source packaging/completion.bash
    try() { COMP_WORDS=(./interpretar_flang "$@"); COMP_CWORD=$#; _interpretar ./interpretar_flang; echo "${COMPREPLY[@]}"; }
    try --mo; try --emit = to; try --model d; try --trace = c)sh")
                .out,
            "--model\ntokens\ndynamic\ncalls\n");
}

}  // namespace
}  // namespace interpretar::test
