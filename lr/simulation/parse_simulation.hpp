#pragma once

// What a learner's parser does with one input.

#include <memory>

#include "lr/simulation/main_function.hpp"
#include "lr/simulation/rule_actions.hpp"
#include "lr/simulation/scanner.hpp"
#include "lr/simulation/sentence.hpp"
#include "lr/steps/driver.hpp"

namespace interpretar::lr {

struct SimulationOptions {
  TokenOverrides overrides = {};
  bool explainsTokens = false;
};

class ParseSimulation final : private ParserHooks {
 public:
  // The scanner gets `text`, whose place is that of `input`.
  ParseSimulation(const Project& project, const Actions& actions, const Source& input,
                  std::string_view text, SimulationOptions options);

  void parse();
  // We read any encoding and any line ends, but the real scanner gets the bytes. If that would
  // change the verdict, this says so.
  void compareWithSavedBytes(std::string_view bytes);
  // Instead of parse(), for the tokens alone.
  void scanOnly();
  // After parse(): scans the tokens that the parser has not asked for.
  void scanTheRest();

  ParseRecord record() const;
  // Gives each step that reports an error its own message.
  void addErrorsTo(ParseRecord& record) const;
  Sentence sentence() const;
  const TokenSource& source() const { return *source_; }

  std::optional<ParseResult> parsed;
  std::optional<Diagnostic> error;
  bool isUnsupported = false;  // the error is that we cannot follow the files
  Remarks remarks;

 private:
  std::optional<int> nextToken() override;
  ParserControl act(int rule, const Forest& forest, int top) override {
    return ruleActions_.act(rule, forest, top);
  }
  bool survivesError() override { return ruleActions_.survivesError(); }

  void scanOne();
  void parseOnce();
  void decideVerdict();
  void judgeSuccess();
  void tryOtherParses();
  void noteStandingGuesses();
  void noteHooks();
  void compareWithWaryReading();
  void guess(std::string what, Span place, std::string label = {});

  const Project& project_;
  const ProjectParser& parser_;
  const Actions& actions_;
  const Source& input_;
  SimulationOptions options_;
  c::Machine machine_;
  std::unique_ptr<TokenSource> source_;
  MainFunction main_;
  RuleActions ruleActions_;
};

}  // namespace interpretar::lr
