#pragma once

// A project's actions, read and ready to be followed.

#include <filesystem>

#include "lr/learner/c/machine.hpp"
#include "lr/learner/project.hpp"

namespace interpretar::lr {

class Actions {
 public:
  // The project has its parser.
  explicit Actions(const Project& project);

  // With the variables as they are when the scanner is first called.
  c::Machine start(std::string_view input) const;
  // With only those variables known that nothing changes.
  c::Machine startSurvey() const;

  std::vector<int> tokensMentionedIn(const c::Node& code) const;

  c::Program program;
  std::vector<const c::Node*> ofRules;     // of the grammar; null where there is none
  std::vector<const c::Node*> ofPatterns;  // of the scanner's rules, counting from 0
  std::vector<const c::Node*> ofEnds;      // of its <<EOF>> rules
  const c::Node* entry = nullptr;
  c::Names changedByParser;  // at times that we cannot know

 private:
  void readScanner(const ScannerSide& scanner);
  void findTokenFunctions();
  void nameTokens();
  void findOutsideChanges();
  std::optional<Span> readHeader(const std::string& name, Span place);
  std::optional<Span> readCodeFile(const std::filesystem::path& path);

  const ParserSide& parser_;
  c::Setting setting_;
  c::Names changedAtStart_;
  c::Names changedByScanner_;
  std::set<std::filesystem::path> headers_;
};

}  // namespace interpretar::lr
