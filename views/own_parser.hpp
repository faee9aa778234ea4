#pragma once

#include <string_view>

#include "grammar/parsing.hpp"
#include "lr/explanation.hpp"
#include "lr/flex_automaton.hpp"

namespace interpretar::views {

// What Bison and Flex said of a language's files, embedded at build time.
struct GeneratorReports {
  std::string_view (*grammar)();
  std::string_view (*scannerFile)();
  std::string_view (*scanner)();
};

// One of our six parsers, in the model that also serves a learner's.
class OwnParser {
 public:
  explicit OwnParser(const GeneratorReports& reports);

  lr::ParseRecord recordOf(const Parsing& parsing) const;

  const lr::Grammar grammar;

 private:
  lr::ShownToken show(const Token& token, const Source& source) const;

  lr::FlexFile scannerFile_;
  lr::FlexAutomaton scanner_;
  std::map<std::string, int, std::less<>> terminals_;  // by the parser's names for them
};

}  // namespace interpretar::views
