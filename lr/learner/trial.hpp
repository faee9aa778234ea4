#pragma once

// What a learner's parser does with one input.

#include <memory>

#include "lr/learner/contrast.hpp"
#include "lr/learner/driver.hpp"
#include "lr/learner/scanner.hpp"

namespace interpretar::lr {

struct TrialOptions {
  Overrules overrules = {};
  bool explainsTokens = false;
};

class Trial final : private ParserHooks {
 public:
  // The scanner gets `text`, whose place is that of `input`.
  Trial(const Project& project, const Actions& actions, const Source& input, std::string_view text,
        TrialOptions options);

  void parse();
  // We read any encoding and any line ends, but the real scanner gets the bytes. If that would
  // change the verdict, this says so.
  void compareWithSavedBytes(std::string_view bytes);
  // The tokens that the parser has not asked for.
  void scanTheRest();

  ParseRecord record() const;
  Sentence sentence() const;
  const TokenSource& source() const { return *source_; }

  std::optional<DrivenParse> parsed;
  std::optional<Diagnostic> error;
  bool isOurFault = false;  // the error is that we cannot follow the files
  Remarks remarks;

 private:
  std::optional<int> nextToken() override;
  Steering act(int rule) override;
  bool survivesError() override;

  void scanOne();
  void judge();
  void tryOtherReadings();
  void noteStandingGuesses();
  void guess(std::string what, Span place);

  const Project& project_;
  const ParserSide& parser_;
  const Actions& actions_;
  const Source& input_;
  TrialOptions options_;
  c::Machine machine_;
  std::unique_ptr<TokenSource> source_;
  std::vector<std::optional<std::string_view>>
      steering_;  // by rule: the name by which it may steer
};

}  // namespace interpretar::lr
