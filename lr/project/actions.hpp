#pragma once

// A project's actions, parsed and ready to be interpreted.

#include <filesystem>
#include <functional>

#include "lr/c/machine.hpp"
#include "lr/project/project.hpp"

namespace interpretar::lr {

// Gives the bytes of a C file that the project refers to. It gives nothing if there is no such
// file, or if the file is longer than `most`.
using ReadFile =
    std::function<std::optional<std::string>(const std::string& path, std::size_t most)>;

class Actions {
 public:
  // The project must have a parser. Without `readFile`, no header is read.
  explicit Actions(const Project& project, ReadFile readFile = {});

  // Starts with the variables as they are when the scanner is first called.
  c::Machine start(std::string_view input) const;
  // Starts knowing only the variables that nothing changes.
  c::Machine startAnalysis() const;

  std::vector<int> tokensMentionedIn(const c::Node& code) const;

  c::Program program;
  std::vector<const c::Node*> ofRules;     // of the grammar; null where there is none
  std::vector<const c::Node*> ofPatterns;  // of the scanner's rules, counting from 0
  std::vector<const c::Node*> ofEnds;      // of its <<EOF>> rules
  const c::Node* entry = nullptr;
  c::Names changedByParser;  // at times that we cannot know

 private:
  void readScanner(const ProjectScanner& scanner);
  void findTokenFunctions();
  void nameTokens();
  void findOutsideChanges();
  std::optional<Span> readHeader(const std::string& name, Span place);
  std::optional<Span> readCodeFile(const std::filesystem::path& path);

  const ProjectParser& parser_;
  ReadFile readFile_;
  c::ActionContext context_;
  c::Names changedAtStart_;
  c::Names changedByScanner_;
  std::set<std::filesystem::path> headers_;
};

}  // namespace interpretar::lr
