#pragma once

#include <optional>
#include <string>

#include "lr/project/actions.hpp"
#include "support/message.hpp"

namespace interpretar::engine {

// A learner's files. Their names are shown in messages, and the files that they include or import
// are looked for beside those names.
struct GrammarFiles {
  struct File {
    std::string name;
    std::string bytes;
    std::string pathInPatch = name;
  };
  File grammar;
  std::optional<File> scanner = {};
  std::vector<File> inputs = {};
  lr::CodeAccess code = {};
};

// One grammar, with all that is read for it. It needs a SessionTables.
class LoadedProject {
 public:
  // Throws a Failure if a file is longer than kMaxSourceBytes.
  LoadedProject(const GrammarFiles& files, lr::ToolOptions options);
  LoadedProject(const LoadedProject&) = delete;
  LoadedProject& operator=(const LoadedProject&) = delete;

  // Runs the tools, so call it within the limits.
  void load();
  // What the real tools would not take in the way that the files are saved. Call it after load().
  std::vector<Message> savingFaults() const;
  // Null unless the grammar is Bison's.
  const lr::Actions* actions();

  const Source& grammarText;
  const Source* scannerText;
  lr::ToolOptions tools;
  std::optional<lr::Project> project;

 private:
  const Source* findFile(const std::string& path);

  lr::CodeAccess code_;
  std::map<std::string, const Source*> imports_;
  std::optional<lr::CodeFiles> codeFiles_;
  std::optional<lr::Actions> actions_;
};

bool isScannersName(const std::string& path);

// A message about a whole file has the file's start as its span.
Message messageAboutFile(const Diagnostic& diagnostic);

}  // namespace interpretar::engine
