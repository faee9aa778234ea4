// We refuse the files that Bison and Flex refuse, and no others, with any Bison from 3.0 on.

#include <gmock/gmock.h>

#include "support/format.hpp"
#include "tests/lr/learner_project.hpp"

namespace interpretar::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

TEST(Tools, ASettingIsRefusedIfBisonRefusesIt) {
  const std::vector<std::string> skeletons{"", "%glr-parser", "%language \"c++\"",
                                           "%skeleton \"glr.cc\""};
  const std::vector<std::string> settings{"%define parse.eror verbose",
                                          "%define parse.error verbos",
                                          "%define parse.error detailed",
                                          "%define parse.error \"verbose\"",
                                          "%code require {}",
                                          "%code requires {}",
                                          "%code top {}",
                                          "%define api.value.type {int}\n%union { int n; }",
                                          "%define api.value.type variant",
                                          "%define api.value.type int",
                                          "%define api.value.type union",
                                          "%define api.pure",
                                          "%define api.pure full",
                                          "%define api.push-pull both",
                                          "%define api.namespace {n}",
                                          "%define api.token.constructor",
                                          "%define parse.lac full",
                                          "%define parse.trace yes",
                                          "%define api.prefix {p}\n%name-prefix \"q\"",
                                          "%define api.location.type {T}",
                                          "%locations\n%define api.location.type {T}",
                                          "%token-table\n%define parse.error custom",
                                          "%define api.value.automove",
                                          "%define parser_class_name {P}",
                                          "%define lr.type ielr",
                                          "%define api.header.include {\"p.h\"}",
                                          "%locations\n%define api.filename.type {T}",
                                          "%define parse.lac.memory-trace full"};
  const bool triesAll = std::getenv("RANDOM_GRAMMARS") != nullptr;
  for (std::size_t i = 0; i < settings.size(); ++i) {
    for (std::size_t j = 0; j < skeletons.size(); ++j) {
      if (!triesAll && j != 0 && j != 1 + i % 3) continue;
      const std::string grammar = formatted("{}\n{}\n%%\ns: %empty;", skeletons[j], settings[i]);
      const Outcome outcome =
          withFiles(grammar, "", "bison -d -o real p.y 2>&1 && echo sound; $g --check");
      EXPECT_EQ(outcome.status, outcome.out.find("sound\n") != std::string::npos ? 0 : 2)
          << grammar << '\n'
          << outcome.out << outcome.err;
    }
  }
}

TEST(Tools, AMisspeltSettingGetsTheNearestWord) {
  for (const auto& [line, word] : std::vector<std::pair<std::string, std::string>>{
           {"%define parse.eror verbose", "parse.error"},
           {"%define parse.error verbos", "verbose"},
           {"%code require {}", "requires"}}) {
    const Outcome outcome = withFiles(line + "\n%%\ns: 'a';", "", "$g -e a");
    EXPECT_THAT(outcome.err, AllOf(HasSubstr("Bison refuses p.y"), HasSubstr("p.y:1:"),
                                   HasSubstr("did you mean " + word + '?')));
    EXPECT_EQ(outcome.out, "");
  }
}

TEST(Tools, AScannerIsRefusedIfFlexRefusesIt) {
  for (const std::string scanner :
       {"%%\n<<EOF>> return 0;\n<<EOF>> return 0;", "%x A\n%%\n<A,A>b ;", "%x A\n%x A\n%%",
        "%%\n<NONE>b ;", "%%\n{none} ;", "%%\na\n  {\n  b ;\n  }", "%option other=\"x\"\n%%",
        "%option prefix=p\n%%", "%option prefix=\"p\" yylineno\n%%"}) {
    const Outcome outcome =
        withFiles("%%\ns: %empty;", scanner, "flex -o real s.l && echo sound; $g --check");
    EXPECT_EQ(outcome.status, outcome.out.starts_with("sound\n") ? 0 : 2) << scanner << outcome.err;
  }
}

// Puts a script in the place of Bison, which it can call as $real.
Outcome withBison(const std::string& script, const std::string& grammar,
                  const std::string& commands) {
  return withFiles(grammar, "",
                   "mkdir bin; echo \"#!/bin/bash\nreal=$(type -P bison)\" > bin/bison; cat >> "
                   "bin/bison << 'END'\n" +
                       script + "\nEND\nchmod +x bin/bison; ours=$(" + commands +
                       " 2>&1); PATH=$PWD/bin:$PATH\n" + commands +
                       " | tee out; [ \"$ours\" = \"$(cat out)\" ]");
}

TEST(Tools, AnEarlierBisonOfVersionThreeGivesTheSame) {
  const std::string earlier =
      "[[ $* == *--color* ]] && exit 1\n$real \"$@\" | sed 's/ dot=/ point=/; "
      "s/version=\"3[.0-9]*/version=\"3.0.4/'";
  const Outcome same = withBison(earlier, "%%\ne: e '+' e | 'n';", "$g --check");
  EXPECT_EQ(same.status, 0) << same.out << same.err;
  EXPECT_THAT(same.out, HasSubstr("e → e '+' e •"));
  EXPECT_THAT(withBison(earlier, "%define api.token.raw\n%%\ne: %empty;", "$g --check").err,
              HasSubstr("it needs Bison 3.5"));
}

TEST(Tools, AnOlderBisonIsRefusedByName) {
  const Outcome outcome = withBison(
      "[[ $1 == --version ]] && echo 'bison (GNU Bison) 2.3' || echo 'bison: invalid option -- f' "
      ">&2",
      "%%\ns: 'a';", "$g -e a");
  EXPECT_THAT(outcome.err, AllOf(HasSubstr("Bison 2.3 is too old"), Not(HasSubstr("refuses"))));
}

}  // namespace
}  // namespace interpretar::test
