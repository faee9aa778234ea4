#pragma once

// A project's code, parsed and ready to be interpreted.

#include "lr/c/machine.hpp"
#include "lr/project/code_files.hpp"
#include "lr/project/generated_names.hpp"

namespace interpretar::lr {

struct RuleAction {
  const c::Node* code = nullptr;
  // $$, $1, $2 and so on. Empty if the action names its values in some other way.
  std::vector<const c::Variable*> values = {};
};

// Where a symbol's semantic value lies in a YYSTYPE, if it is an integer or a pointer.
struct ValueSlot {
  const c::Type* type = &c::kUnknownType;
  long cell = 0;

  bool operator==(const ValueSlot&) const = default;
};

class Actions {
 public:
  // The project must have a parser. See c::Program for `isWary`.
  Actions(const Project& project, CodeFiles& files, bool isWary = false);

  // The same code, read warily.
  Actions readWarily() const { return {project_, files_, true}; }

  // Starts with the variables as they are before main runs.
  c::Machine start(std::string_view input) const;
  // Starts knowing only the variables that nothing changes.
  c::Machine startSurvey() const;

  // Whether main, or code that we lack, could change anything that the actions use.
  bool isOpenToOtherCode() const;
  std::vector<int> tokensMentionedIn(const c::Node& code) const;
  // The value of a macro that is defined as a number.
  std::optional<long> parserConstant(std::string_view macro) const;

  c::Program program;

  std::vector<RuleAction> ofRules;
  std::vector<ValueSlot> slots;      // by symbol
  const c::Node* initial = nullptr;  // %initial-action

  std::vector<const c::Node*> ofPatterns;  // of the scanner's rules, counting from 0
  std::vector<const c::Node*> ofEnds;      // of its <<EOF>> rules
  const c::Node* ofUnmatched = nullptr;
  const c::Node* ofOtherEnds = nullptr;
  const c::Node* userInit = nullptr;
  const c::Node* entry = nullptr;
  const c::Node* wrap = nullptr;  // it returns what yywrap does

  // What all of the parser's actions, all of the scanner's, and code that we lack could do.
  c::Effects ofParser;
  c::Effects ofScanner;
  c::Effects outside;

  // Code that stands between the scanner and the parser.
  std::optional<Span> tokenFilter;
  // Macros and destructors that could change how Flex's or Bison's own code works.
  std::vector<Span> hooks;

 private:
  c::Unit& addUnit();
  void declareValues(c::Unit& unit, bool defines);
  void readParser(c::Unit& unit);
  void readRuleAction(c::Unit& unit, int rule);
  void readScanner(c::Unit& unit);
  void readOtherFiles();
  void findEffects();
  void findHooks();

  const Project& project_;
  const ProjectParser& parser_;
  CodeFiles& files_;
  TokenCodes tokens_;
  std::vector<const c::Node*> destructors_;
};

}  // namespace interpretar::lr
