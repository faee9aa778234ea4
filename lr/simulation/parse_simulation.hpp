#pragma once

// What a learner's parser does with one input.

#include <memory>

#include "lr/project/project.hpp"
#include "lr/simulation/predictive_parse.hpp"
#include "lr/simulation/sentence.hpp"
#include "lr/simulation/token_source.hpp"
#include "lr/steps/driver.hpp"

namespace interpretar::lr {

// This one has only the table. ProgramSimulation adds a Flex scanner and the actions in C.
class ParseSimulation : protected ParserHooks {
 public:
  // The input is the names of tokens.
  ParseSimulation(const ProjectParser& parser, const Source& input);

  virtual void parse();
  // Instead of parse(), for the tokens alone.
  virtual void scanOnly();
  // Instead of parse(), by the LL(1) table.
  void parseTopDown();
  // After parse(): scans the tokens that the parser has not asked for.
  void scanTheRest();

  ParseRecord record() const;
  // Gives each step that reports an error its own message.
  void addErrorsTo(ParseRecord& record) const;
  Sentence sentence() const;
  // Empty unless the parse came to its end.
  ParseTree tree() const;
  const TokenSource& source() const { return *source_; }

  std::optional<ParseResult> parsed;
  std::optional<PredictiveParse> predicted;
  std::optional<Diagnostic> error;
  bool isUnsupported = false;  // the error is that we cannot follow the files
  Remarks remarks;

 protected:
  std::optional<int> nextToken() override;
  // After `parsed` is set.
  void judge();

  const ProjectParser& parser_;
  const Source& input_;
  std::unique_ptr<TokenSource> source_;

 private:
  void scanOne();
  void decideVerdict();
  void tryOtherParses();
  void parseByTheRules();
  void noteWhatWeDoNotRun();
};

}  // namespace interpretar::lr
