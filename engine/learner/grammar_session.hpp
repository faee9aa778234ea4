#pragma once

#include <deque>
#include <functional>
#include <map>

#include "engine/learner/findings.hpp"
#include "engine/learner/loaded_project.hpp"
#include "engine/output/reporter.hpp"
#include "engine/settings.hpp"
#include "lr/cures/curer.hpp"
#include "lr/simulation/program_simulation.hpp"
#include "support/session_tables.hpp"
#include "views/page.hpp"

namespace interpretar::engine {

struct GrammarSettings {
  // The tools get the time limit, if there is one.
  lr::ToolOptions toolOptions() const;

  Mode mode = Mode::Run;
  lr::ToolOptions tools = {};
  bool isTopDown = false;  // the LL(1) table in place of the LR one
  bool seeksAmbiguity = false;
  bool makesPage = false;
  bool makesPatch = false;  // with Mode::Check, in place of the findings
  bool triesCures = true;   // each builds the tables again
  // By the line of a scanner's rule: the name of the token that it gives, or "skip".
  std::map<std::size_t, std::string> tokens = {};
  std::optional<double> timeout = {};  // in seconds
};

// Whether the mode is about an input, and not about the grammar.
bool parsesInput(Mode mode);

// Checks a learner's grammar, and parses inputs with it. It evaluates no program, so it may run
// inside rt::runWithRuntime with rt::kNoHeap.
class GrammarSession {
 public:
  using OnFinding = std::function<void(const Finding&)>;

  // Throws a Failure if a file is longer than kMaxSourceBytes.
  GrammarSession(GrammarFiles files, GrammarSettings settings, Client& client, OnFinding onFinding);

  // Call it once. It throws SettingsError if the settings do not fit the files.
  void run();
  // After run(), with `makesPage`: the page's data.
  std::string page(const std::string& title) const;

  // For a client that must give up in the middle: see rt::setLastResort.
  void reportFatal(const Diagnostic& error) { reporter_.error(stoppedReading(error)); }
  Status status() const { return isRefused_ ? Status::Refused : reporter_.status(); }

 private:
  struct Input {
    const Source& source;
    std::string_view savedBytes;
    views::ProgramRecord record;
    std::string scanned = {};  // what the scanner gets
  };

  const lr::Project& project() const { return *loaded_.project; }
  const lr::ProjectParser& parser() const { return *project().parser; }
  const lr::Grammar& grammar() const { return parser().grammar; }
  bool hasParser() const { return loaded_.project && project().parser; }

  // grammar_session.cpp
  void prepare();
  void refuseOtherScanners();
  void showGrammar();
  // The page gets every finding, and the client only those that it asked for.
  void report(const Finding& finding, bool isForClient = true);
  void refuse(const Diagnostic& error);
  void answer(const Diagnostic& error);

  // grammar_inputs.cpp
  void parseInput(Input& input);
  std::unique_ptr<lr::ParseSimulation> simulate(Input& input, Mode mode);
  lr::TokenOverrides overrides() const;
  void showViews(const lr::ParseSimulation& simulation, Mode mode, views::ProgramRecord& record);
  void reportGuesses(std::vector<Diagnostic> guesses);
  void seekAmbiguity(const lr::ParseSimulation& simulation);

  // grammar_check.cpp
  void check();
  const lr::LintReport& lintReport();
  // Null if no cure is to be tried.
  lr::Curer* curer();
  views::CureReport cureOf(const lr::ConflictGroup& group);
  void reportLint();
  std::size_t reportLlConflicts(bool wasAskedFor);
  void reportPatch();

  SessionTables tables_;
  const GrammarFiles files_;
  const GrammarSettings settings_;
  OnFinding onFinding_;
  Reporter reporter_;

  LoadedProject loaded_;
  std::deque<Input> inputs_;
  Input* current_ = nullptr;
  std::optional<lr::LintReport> lintReport_;
  std::optional<lr::Curer> curer_;
  bool isPrepared_ = false;
  bool isRefused_ = false;

  PageFindings pageFindings_;
  Json course_;
};

}  // namespace interpretar::engine
