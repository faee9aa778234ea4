#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "engine/learner/findings.hpp"
#include "engine/output/reporter.hpp"
#include "engine/settings.hpp"
#include "lr/cures/curer.hpp"
#include "lr/simulation/parse_simulation.hpp"
#include "support/session_tables.hpp"
#include "views/page.hpp"

namespace interpretar::engine {

// A learner's files. Their names are shown in messages, and their C files are looked for beside
// those names.
struct GrammarFiles {
  struct File {
    std::string name;
    std::string bytes;
    std::string pathInPatch = name;
  };
  File grammar;
  std::optional<File> scanner = {};
  std::optional<File> input = {};
  lr::CodeAccess code = {};
};

struct GrammarSettings {
  Mode mode = Mode::Run;
  std::string construction = {};  // a value of Bison's lr.type, or empty for the file's own
  bool seeksAmbiguity = false;
  bool makesPage = false;
  bool makesPatch = false;  // with Mode::Check, in place of the findings
  bool triesCures = true;   // each costs a run of Bison or Flex
  // By the line of a scanner's rule: the name of the token that it gives, or "skip".
  std::map<std::size_t, std::string> tokens = {};
  std::optional<double> timeout = {};                 // in seconds
  std::size_t toolMemory = lr::ToolOptions().memory;  // for Bison and for Flex
};

// Checks a learner's Bison and Flex files, and parses one input with them. It evaluates no program,
// so it may run inside rt::runWithRuntime with rt::kNoHeap.
class GrammarSession {
 public:
  using OnFinding = std::function<void(const Finding&)>;

  // Throws a Failure if a file is longer than kMaxSourceBytes.
  GrammarSession(GrammarFiles files, GrammarSettings settings, Client& client, OnFinding onFinding);

  // Call it once. It throws SettingsError if `tokens` does not fit the files.
  void run();
  // After run(), with `makesPage`: the page's data.
  std::string page(const std::string& title) const;

  // For a client that must give up in the middle: see rt::setLastResort.
  void reportFatal(const Diagnostic& error) { reporter_.error(stoppedReading(error)); }
  Status status() const { return isRefused_ ? Status::Refused : reporter_.status(); }

 private:
  const lr::Grammar& grammar() const { return project_->parser->grammar; }
  const lr::LintReport& lintReport();
  lr::TokenOverrides overrides() const;
  // Null without `triesCures`.
  lr::Curer* curer();
  views::CureReport cureOf(const lr::ConflictGroup& group);

  void examine();
  void reportLint();
  void reportPatch();
  void parseInput();
  void showViews(const lr::ParseSimulation& simulation);
  void reportGuesses(std::vector<Diagnostic> guesses);
  void seekAmbiguity(const lr::ParseSimulation& simulation);

  // The page gets every finding, and the client only those that it asked for.
  void report(const Finding& finding, bool isForClient = true);
  void refuse(const Diagnostic& error);
  void answer(const Diagnostic& error);

  SessionTables tables_;
  const GrammarFiles files_;
  const GrammarSettings settings_;
  OnFinding onFinding_;
  Reporter reporter_;
  lr::ToolOptions tools_;

  const Source& grammarText_;
  const Source* scannerText_;
  const Source* input_;
  std::optional<lr::Project> project_;
  std::optional<lr::CodeFiles> codeFiles_;
  std::optional<lr::Actions> actions_;
  std::optional<lr::LintReport> lintReport_;
  std::optional<lr::Curer> curer_;
  bool isRefused_ = false;

  views::ProgramRecord record_{.number = 1};
  PageFindings pageFindings_;
};

}  // namespace interpretar::engine
