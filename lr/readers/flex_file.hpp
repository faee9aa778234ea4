#pragma once

// What Flex's tables leave out: the rules' text and places, and the code.

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/span.hpp"

namespace interpretar::lr {

struct FlexRule {
  std::string pattern;  // with its start conditions
  Span span;            // of the pattern
  std::size_t line = 0;
  Span action = {};                          // for `|`, that of the next rule
  std::vector<std::string> conditions = {};  // also those of the scopes around it
  Span lines = {};                           // with those of the rules that share its action
};

struct FlexFile {
  // Accepts any text. Flex itself decides whether it is well formed.
  FlexFile(std::string_view text, std::uint32_t base);

  // "line 12: [0-9]+". Rules count from 1, and the one after the last is Flex's own.
  std::string describeRule(int rule) const;
  bool isDefaultRule(int rule) const { return static_cast<std::size_t>(rule) > rules.size(); }
  std::optional<std::size_t> endRuleFor(const std::string& condition) const;
  bool hasOption(std::string_view word) const;

  std::vector<FlexRule> rules;
  std::vector<FlexRule> endRules;  // <<EOF>>, which Flex does not number
  std::vector<std::string> conditions{"INITIAL"};
  std::map<std::string, Span> definitions;  // the pattern that each name stands for
  std::vector<std::string> options;
  std::vector<Span> code;       // of the first section, and the last
  std::vector<Span> entryCode;  // before the first rule: it runs at each call of yylex
};

// The words of a line that starts with %option, or else none.
std::vector<std::string> optionsInLine(std::string_view line);

}  // namespace interpretar::lr
