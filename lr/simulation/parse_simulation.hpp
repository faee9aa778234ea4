#pragma once

// What a learner's parser does with one input.

#include <memory>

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
  // Scans the tokens that the parser has not asked for.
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
  ParserControl act(int rule) override;
  bool survivesError() override;

  void scanOne();
  void decideVerdict();
  void tryOtherParses();
  void noteStandingGuesses();
  void guess(std::string what, Span place);

  const Project& project_;
  const ProjectParser& parser_;
  const Actions& actions_;
  const Source& input_;
  SimulationOptions options_;
  c::Machine machine_;
  std::unique_ptr<TokenSource> source_;
  std::vector<std::optional<std::string_view>> controls_;  // by rule: the result of controlNameIn()
};

}  // namespace interpretar::lr
