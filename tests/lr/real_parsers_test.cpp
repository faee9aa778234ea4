// The driver takes the same steps as the parser that Bison generates.

#include <gmock/gmock.h>

#include "lr/project/project.hpp"
#include "lr/steps/driver.hpp"
#include "tests/harness/cases.hpp"
#include "tests/lr/real_tools.hpp"

namespace interpretar::test {
namespace {

// Each line is an input, and each character a token.
const std::string kPrologue = R"(%{
#include <stdio.h>
#include <string.h>
static const char* next;
static int yylex(void) { puts("read"); return *next == '\n' ? 0 : *next++; }
static void yyerror(const char*) { puts("error"); }
#define YYFPRINTF(file, ...) trace(__VA_ARGS__)
static void trace(const char* format, ...) {
  va_list rest;
  va_start(rest, format);
  if (!strncmp(format, "Entering state", 14)) printf("state %d\n", va_arg(rest, int));
  if (!strncmp(format, "Reducing stack", 14)) printf("reduce %d\n", va_arg(rest, int));
}
%}
%code top {
#include <stdarg.h>
}
)";
const std::string kEpilogue = R"(
%%
int main() {
  yydebug = 1;
  for (char line[999]; fgets(line, sizeof line, stdin);) { next = line; printf("end %d\n", yyparse()); }
})";

const std::vector<std::pair<std::string, std::string>> kGrammars{
    {"precedence",
     "%nonassoc '<'\n%left '+'\n%right '^'\n%precedence NEG\n%%\n"
     "e: e '<' e | e '+' e | e '^' e | '+' e %prec NEG | '(' e ')' | 'n';"},
    {"recovery",
     "%%\np: %empty | p s;\ns: 'x' '=' e ';' | error ';' | '{' p '}' | '{' error '}';\n"
     "e: 'n' | e '+' 'n' | '(' e ')' | '(' error ')';"},
    {"conflicts", "%%\ns: 'i' s | 'i' s 'e' s | a | b | s s;\na: 'x';\nb: 'x' | 'y';"},
    {"mid-rule actions",
     "%%\ns: 'a' {} l {} 'b' | 'a' 'c' { $$ = 1; } 'd' { $$ = $3; } | error {} 'b';\nl: %empty | l "
     "{} 'x' s;"},
    {"not LALR",
     "%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c' | s ';' error;\nx: 'n';\ny: 'n';"}};

const std::vector<std::string> kSettings{"", "%define parse.lac full\n", "%define lr.type ielr\n",
                                         "%define lr.type canonical-lr\n%define parse.lac full\n",
                                         "%define lr.default-reduction consistent\n"};

std::string randomGrammar(Dice& dice) {
  std::string text;
  for (const char* token : {"'a'", "'b'", "'c'"}) {
    const std::string directive =
        dice.among<std::string>({"%left", "%right", "%nonassoc", "%token"});
    text += directive + ' ' + token + '\n';
  }
  text += "%%\n";
  for (const char* name : {"s", "x", "y"}) {
    text += std::string(name) + ": " + dice.among<std::string>({"'a'", "'d'", "'b' 'c'", "%empty"});
    for (std::size_t rules = 1 + dice.below(3); rules > 0; --rules) {
      text += " |";
      for (std::size_t length = 2 + dice.below(3); length > 0; --length)
        text += ' ' + dice.among<std::string>(
                          {"s", "x", "y", "s", "x", "'a'", "'b'", "'c'", "'d'", "error", "{} 'd'"});
    }
    text += ";\n";
  }
  return text;
}

void addDerivation(const lr::Grammar& grammar, int symbol, int depth, Dice& dice,
                   std::string& text) {
  if (grammar.isTerminal(symbol)) {
    text += symbol == lr::kError ? '?' : static_cast<char>(grammar.symbols[symbol].code);
  } else if (depth < 6 && text.size() < 40) {
    for (const int part : grammar.rules[dice.among(grammar.rulesOf[symbol])].right)
      addDerivation(grammar, part, depth + 1, dice, text);
  }
}

std::string randomInput(const lr::Grammar& grammar, Dice& dice) {
  std::string text;
  addDerivation(grammar, grammar.rules[0].right[0], 0, dice, text);
  for (std::size_t damage = dice.below(4); damage > 1 && !text.empty(); --damage) {
    const std::size_t at = dice.below(text.size());
    const char other = text[dice.below(text.size())];
    dice.below(2) == 0 ? text.erase(at, 1) : text.insert(at, 1, other);
  }
  return text;
}

// Writes down what the real parser's trace tells, but for its states.
class Listener final : public lr::ParserHooks {
 public:
  Listener(const lr::ProjectParser& parser, std::string_view input)
      : parser_(parser), input_(input) {}

  std::optional<int> nextToken() override {
    events.emplace_back("read");
    return next_ < input_.size() ? parser_.tokenWithCode(input_[next_++]) : lr::kEnd;
  }
  lr::ParserControl act(int rule, const lr::Forest& /*forest*/, int /*top*/) override {
    events.push_back("reduce " + std::to_string(rule));
    return {};
  }
  bool survivesError() override {
    events.emplace_back("error");
    return true;
  }

  Lines events;

 private:
  const lr::ProjectParser& parser_;
  std::string_view input_;
  std::size_t next_ = 0;
};

Lines statesOf(const lr::ParseResult& parse, const lr::Grammar& grammar) {
  Lines states{"state 0"};
  for (const ParseStep& step : parse.kept.steps) {
    const int target = step.action == ParseStep::Action::Accept ? grammar.finalState : step.target;
    if (target != 0) states.push_back("state " + std::to_string(target));
  }
  return states;
}

void compareWithBison(const std::string& rules, Dice& dice) {
  SCOPED_TRACE(rules);
  const std::string text = kPrologue + rules + kEpilogue;
  const lr::Project project(&Source::fromText("test.y", text), nullptr, {});
  ASSERT_TRUE(project.parser);
  const lr::ProjectParser& parser = *project.parser;
  std::string inputs;
  Lines events;
  Lines states;
  for (int i = 0; i < 150; ++i) {
    const std::string input = randomInput(parser.grammar, dice);
    Listener listener(parser, input);
    const lr::ParseResult parse = drive(parser.grammar, listener, parser.correctsLookahead());
    if (parse.end == lr::ParseResult::End::Endless) continue;
    inputs += input + '\n';
    std::ranges::move(listener.events, std::back_inserter(events));
    events.emplace_back(parse.end == lr::ParseResult::End::Accepted ? "end 0" : "end 1");
    std::ranges::move(statesOf(parse, parser.grammar), std::back_inserter(states));
  }
  const Outcome real = buildAndRun(text, "bison -t -Wnone", inputs);
  ASSERT_EQ(real.status, 0) << real.err;
  Lines realEvents;
  Lines realStates;
  for (const std::string& line : linesOf(real.out))
    (line.starts_with("state") ? realStates : realEvents).push_back(line);
  EXPECT_FALSE(events.empty());
  EXPECT_TRUE(events == realEvents) << inputs;
  EXPECT_TRUE(states == realStates) << inputs;
}

const bool kAreParsersRegistered = [] {
  for (const auto& grammar : kGrammars) {
    registerTest("RealParser", grammar.first, [&] {
      Dice dice(1);
      for (const std::string& setting : kSettings) compareWithBison(setting + grammar.second, dice);
    });
  }
  registerTest("RealParser", "random grammars", [] {
    const char* wanted = std::getenv("RANDOM_GRAMMARS");
    for (int seed = 0; seed < (wanted != nullptr ? std::atoi(wanted) : 25); ++seed) {
      Dice dice(seed);
      compareWithBison(kSettings[seed % kSettings.size()] + randomGrammar(dice), dice);
    }
  });
  return true;
}();

}  // namespace
}  // namespace interpretar::test
