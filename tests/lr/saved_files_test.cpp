// The real tools read a file's bytes, and we say what they would.

#include <gmock/gmock.h>

#include "tests/lr/learner_project.hpp"

namespace interpretar::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

std::string savedBy(const std::string& command, const std::string& files) {
  return "for f in " + files + "; do " + command + " < $f > t; mv t $f; done; ";
}

const std::string kLatin1 = "iconv -f utf8 -t latin1";

TEST(SavedFiles, EachUsualWayGetsAnAnswer) {
  for (const std::string save : {R"(sed 's/$/\r/')", "iconv -t UTF-16", "iconv -t latin1",
                                 R"(sed '1s/^/\xef\xbb\xbf/')", "head -c -1"}) {
    const Outcome outcome =
        withFiles("/* año */\n" + kList, "%%\n\"ñ\" return ID;\n" + kWords + ". exit(1);",
                  "printf 'a ñ\\n1;\\n' > in; for f in p.y s.l in; do " + save +
                      " < $f > t; mv t $f; done; $g in");
    EXPECT_EQ(outcome.out, "accept\n") << save << outcome.err;
  }
  EXPECT_THAT(withFiles(kList, "%%\n" + kWords + ". exit(1);", R"(printf 'a\r\n' | $g)").err,
              HasSubstr("Given its bytes as they were saved, the parser would refuse it"));
}

TEST(SavedFiles, ALetterIsATokenOnlyIfItIsOneByte) {
  const std::string grammar = "%token N\n%%\ns: N '×' N;";
  const std::string scanner = "%%\n[0-9] return N;\n× return (unsigned char) *yytext;\n[ \\n] ;";
  const std::string save = savedBy(kLatin1, "p.y s.l");
  EXPECT_THAT(withFiles(grammar, "", "$g -e 'N × N'").err, HasSubstr("Bison refuses"));
  EXPECT_EQ(withFiles(grammar, "", save + "$g -e 'N × N'").out, "accept\n");
  EXPECT_EQ(withFiles(grammar, scanner, save + R"(printf '1\xd72' | $g)").out, "accept\n");
  const Outcome early = withFiles(grammar, scanner, save + R"(printf '1\xd7\xd72' | $g)");
  EXPECT_THAT(early.out, StartsWith("Syntax error: found `×` where N was expected"));
  EXPECT_THAT(early.err, HasSubstr("<stdin>:1:3:"));
  EXPECT_THAT(withFiles(grammar, scanner, save + "$g --check").out, StartsWith("6 states"));
}

TEST(SavedFiles, APatternRepeatsBytes) {
  const std::string scanner = "%%\nañ?o return ID;\n. exit(1);";
  const std::string save = savedBy(kLatin1, "s.l");
  EXPECT_EQ(withFiles(kList, scanner, "$g -e ao").status, 1);
  EXPECT_EQ(withFiles(kList, scanner, save + R"(printf 'aoa\xf1o' | $g)").out, "accept\n");
  const Outcome mixed = withFiles(kList, scanner, save + "$g -e año");
  EXPECT_EQ(mixed.status, 1);
  EXPECT_THAT(mixed.err, HasSubstr("the input is in UTF-8, but s.l is in Latin-1"));
}

TEST(SavedFiles, ACureKeepsTheSingleBytes) {
  EXPECT_THAT(
      withFiles("%%\ne: e '×' e | e '+' e | 'n'; /* año */", "",
                savedBy(kLatin1, "p.y") +
                    "$g --fix | patch -sp0 && bison -Werror p.y && iconv -f latin1 -t utf8 p.y")
          .out,
      AllOf(HasSubstr("%left '×'"), HasSubstr("año")));
}

TEST(SavedFiles, PythonNeedsToBeToldOfLatin1) {
  const auto checkWith = [](const std::string& line) {
    return runShell(
               "printf '" + line +
               R"(\n# a\xf1o\n' | cat - examples/grammar/calls.py > g.py; ./interpretar_grammar g.py --check)")
        .out;
  };
  EXPECT_THAT(checkWith("#"), HasSubstr("Python would refuse g.py"));
  EXPECT_THAT(checkWith("# coding: latin-1"), StartsWith("4 shift/reduce"));
}

TEST(SavedFiles, WhatTheToolsRefuseGetsAWarningWithItsRemedy) {
  for (const auto& [save, cause] : {std::pair("iconv -t UTF-16", "UTF-16"),
                                    {R"(sed '1s/^/\xef\xbb\xbf/')", "byte-order mark"},
                                    {R"(tr '\n' '\r')", "bare CR"},
                                    {R"(perl -0pe 's/\z/\x1a/')", "Ctrl-Z"}}) {
    for (const std::string file : {"p.y", "s.l"}) {
      const auto outcomeOf = [&, save = save](const std::string& command) {
        return withFiles(kList, "%%\n" + kWords,
                         "cp p.y other.y; " + savedBy(save, file) + command);
      };
      const auto warns = AllOf(HasSubstr(file), HasSubstr(cause), HasSubstr("as if you had"));
      const Outcome parse = outcomeOf("$g -e a");
      EXPECT_EQ(parse.out, "accept\n") << save;
      EXPECT_THAT(parse.err, warns);
      EXPECT_THAT(outcomeOf("$g --check").out, warns);
      EXPECT_THAT(outcomeOf("$g --against other.y").err, warns);
    }
  }
  EXPECT_EQ(
      withFiles(kList, "%%\n" + kWords, savedBy(R"(sed 's/$/\r/')", "p.y s.l") + "$g -e a").err,
      "");
}

}  // namespace
}  // namespace interpretar::test
