// We give the same tokens as the scanner that Flex generates, with no guess.

#include <gmock/gmock.h>

#include <sstream>

#include "lr/simulation/program_simulation.hpp"
#include "support/unicode.hpp"
#include "tests/harness/cases.hpp"
#include "tests/lr/real_tools.hpp"

namespace interpretar::test {
namespace {

const std::string kTokens =
    "%token ID 258 NUMBER 259 KEYWORD 260 WORD 261 TEXT 262 OTHER 263 '(' ')' 'a' 'b' 'c' 'A' "
    "'B'\n%%\ns: ID;";

// Each input ends with a |, and is scanned in a process of its own.
const std::string kFrame = R"(%top{
#include <sys/wait.h>
#include <unistd.h>
enum { ID = 258, NUMBER, KEYWORD, WORD, TEXT, OTHER };
#define ECHO
}
)";
const std::string kMain = R"(
int main() {
  static char all[99999];
  fread(all, 1, sizeof all, stdin);
  for (char *input = all, *end; (end = strchr(input, '|')); input = end + 1) {
    if (fork() != 0) { wait(0); continue; }
    yyin = tmpfile();
    fwrite(input, 1, end - input, yyin);
    rewind(yyin);
    for (int token; (token = yylex()) > 0;) printf("%d ", token);
    puts("");
    return 0;
  }
})";

// Nothing if it never ends, as a trailing context that overlaps its head may not.
std::optional<std::string> ourTokens(const lr::Project& project, const lr::Actions& actions,
                                     const std::string& text) {
  lr::ProgramSimulation simulation(project, actions, Source::fromText("input", text), text, {});
  simulation.scanOnly();
  EXPECT_TRUE(simulation.remarks.guesses.empty()) << text;
  if (simulation.error && simulation.error->kind == ErrorKind::Limit) return std::nullopt;
  std::string codes;
  for (const int token : simulation.source().tokens)
    codes +=
        token == lr::kEnd ? "" : std::to_string(project.parser->grammar.symbols[token].code) + ' ';
  return codes;
}

void compareWithFlex(const std::string& scanner, const std::vector<std::string>& pieces,
                     Dice& dice) {
  SCOPED_TRACE(scanner);
  const lr::Project project(&Source::fromText("test.y", kTokens),
                            &Source::fromText("test.l", scanner), {});
  ASSERT_TRUE(project.scanner) << project.errors.at(0).headline;
  lr::CodeFiles files(project);
  const lr::Actions actions(project, files);
  Lines inputs;
  Lines ours;
  std::string joined;
  for (int i = 0; i < 200; ++i) {
    std::string input;
    for (std::size_t length = dice.below(16); length > 0; --length) input += dice.among(pieces);
    const auto tokens = ourTokens(project, actions, input);
    if (!tokens) continue;
    ours.push_back(*tokens);
    inputs.push_back(input);
    joined += input + '|';
  }
  ASSERT_FALSE(inputs.empty());
  const bool hasCode = scanner.find("\n%%") != scanner.rfind("\n%%");
  const Outcome real =
      buildAndRun(kFrame + scanner + (hasCode ? "" : "%%") + kMain, "flex", joined);
  const Lines answers = linesOf(real.out);
  ASSERT_EQ(answers.size(), inputs.size()) << real.err;
  for (std::size_t i = 0; i < inputs.size(); ++i) ASSERT_EQ(ours[i], answers[i]) << inputs[i];
}

// A sample's first line lists what its inputs are made of, with _ for a space.
std::vector<std::string> piecesFor(const std::string& scanner) {
  std::istringstream words(
      scanner.substr(scanner.find(':') + 1, scanner.find("*/") - scanner.find(':') - 1));
  std::vector<std::string> pieces;
  for (std::string word; words >> word;)
    pieces.push_back(word == "_" ? " " : replaced(word, "\\n", "\n"));
  return pieces;
}

std::string randomPattern(Dice& dice) {
  std::string pattern =
      dice.among<std::string>({"a", "b", "c", "[ab]", "[^a]", ".", "(ab|c)", "\"bc\""});
  for (std::size_t length = dice.below(3); length > 0; --length)
    pattern += dice.among<std::string>({"a", "b+", "c*", "[bc]?", "(a|bb)*", "a{2,3}", "\\n"});
  return pattern;
}

std::string randomScanner(Dice& dice) {
  std::string text = "%option noyywrap\n%s SHARED\n%x ALONE\n%%\n";
  for (int rule = 0; rule < 9; ++rule) {
    text += dice.among<std::string>({"", "", "", "<SHARED>", "<ALONE>", "<*>", "<INITIAL,ALONE>"});
    text += dice.below(8) == 0 ? "^" : "";
    text += randomPattern(dice);
    text += dice.among<std::string>({"", "", "", "", "$", "/a", "/b+c"});
    if (rule < 8 && dice.below(5) == 0) {
      text += " |\n";
      continue;
    }
    text += " { " +
            dice.among<std::string>({"", "", "BEGIN SHARED;", "BEGIN ALONE;", "BEGIN INITIAL;"});
    text += dice.among<std::string>({"", "return ID;", "return NUMBER;", "return WORD;",
                                     "return yyleng % 2 ? TEXT : OTHER;"}) +
            " }\n";
  }
  return text;
}

const bool kAreScannersRegistered = [] {
  for (const auto& file : filesBelow("tests/lr/scanners")) {
    registerTest("RealScanner", file.stem(), [=] {
      Dice dice(1);
      compareWithFlex(readFile(file), piecesFor(readFile(file)), dice);
    });
  }
  registerTest("RealScanner", "random patterns", [] {
    const char* wanted = std::getenv("RANDOM_GRAMMARS");
    for (int seed = 0; seed < (wanted != nullptr ? std::atoi(wanted) : 12); ++seed) {
      Dice dice(seed);
      compareWithFlex(randomScanner(dice), {"a", "b", "c", "\n"}, dice);
    }
  });
  return true;
}();

}  // namespace
}  // namespace interpretar::test
