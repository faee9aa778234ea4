#pragma once

#include <string_view>

#include "grammar/parsing.hpp"
#include "lr/steps/explanation.hpp"
#include "lr/tables/flex_automaton.hpp"

namespace interpretar::views {

// What Bison and Flex reported about a language's files, embedded at build time.
struct GeneratorReports {
  std::string_view (*grammarFile)();
  std::string_view (*grammar)();
  std::string_view (*scannerFile)();
  std::string_view (*scanner)();
};

// One of our six parsers, in the same form as a learner's parser.
class OwnParser {
 public:
  explicit OwnParser(const GeneratorReports& reports);

  lr::ParseRecord recordOf(const Parsing& parsing) const;
  // Where the parser's own log was cut before an error, its table finds the steps around that.
  void addLateSteps(lr::ParseRecord& record, const Parsing& parsing) const;
  // Adds the text of the grammar to the session, and returns each rule's place in it.
  std::vector<Span> placeRules(std::string_view fileName) const;

  const lr::Grammar grammar;

 private:
  lr::ShownToken show(const Token& token, const Source& source) const;

  int symbolOf(const Token& token) const;

  std::string_view grammarFile_;
  lr::FlexFile scannerFile_;
  lr::FlexAutomaton scanner_;
  std::map<std::string, int, std::less<>> terminals_;  // by the parser's names for them
};

// Reads a language's reports once, at the first call.
template <auto GrammarFile, auto Grammar, auto ScannerFile, auto Scanner>
const OwnParser& ownParser() {
  static const OwnParser kParser({GrammarFile, Grammar, ScannerFile, Scanner});
  return kParser;
}

}  // namespace interpretar::views
