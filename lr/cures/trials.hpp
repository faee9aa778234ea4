#pragma once

// Tries a cure, by running the tools on an edited copy of the file.

#include <chrono>

#include "lr/cures/cure.hpp"
#include "lr/lint/lint_report.hpp"

namespace interpretar::lr {

// How many states the tools may build in all, when the cures come with another answer, and when
// they were asked for. The first is about a second, or some dozens of runs on a student's grammar.
constexpr std::size_t kBriefTrials = 60'000;
constexpr std::size_t kThoroughTrials = 240'000;

// What all the trials for one project share.
class Workbench {
 public:
  using Clock = std::chrono::steady_clock;

  // With a deadline, no trial starts after it.
  Workbench(ToolOptions tools, std::size_t effort, std::optional<Clock::time_point> deadline)
      : tools_(std::move(tools)), effort_(effort), deadline_(deadline) {}

  // A text that the tools have been run on.
  struct Draft {
    Draft(const std::string& text, bool isScanner, const ToolOptions& tools)
        : source(text),
          project(isScanner ? nullptr : &source, isScanner ? &source : nullptr, tools) {}

    Source source;
    Project project;
  };

  // Null once the trials have taken too long. `states` says how large the automaton is.
  std::unique_ptr<Draft> run(const Source& source, const Edits& edits, bool isScanner,
                             std::size_t states);
  bool hasGivenUp() const { return hasGivenUp_; }

 private:
  ToolOptions tools_;
  std::size_t effort_;
  std::optional<Clock::time_point> deadline_;
  std::size_t spent_ = 0;
  bool hasGivenUp_ = false;
};

struct TriedCure {
  Cure cure;
  std::shared_ptr<Workbench::Draft> result;
};

// Finds cures for one version of a grammar.
class GrammarTrials {
 public:
  // `lint` is of the learner's own version, whose parser is `original`.
  GrammarTrials(const Project& project, const ProjectParser& original, const LintReport& lint,
                Workbench& bench);

  std::optional<TriedCure> cure(const ConflictGroup& group);
  // By the tokens of this version.
  const TokenSpellings& words() const { return words_; }
  // A short input that the parser takes only while a number's pattern swallows its sign.
  std::optional<std::string> inputLostWithSign(const PatternFault& fault,
                                               const ProjectScanner& scanner);

 private:
  struct Sample {
    std::vector<int> tokens;
    std::optional<std::vector<int>> reductions;  // if the parser takes it
    std::set<std::pair<int, int>> conflicts;     // the states and tokens at which it had a choice
  };

  std::vector<Sample>& samples();
  Sample sampleOf(std::vector<int> tokens) const;
  std::optional<TriedCure> attempt(Proposal proposal, const ConflictGroup& group);
  bool removes(const Project& cured, const ConflictGroup& group) const;
  // False if the cure changes more than it may.
  bool compareParsers(const ProjectParser& cured, const ConflictGroup& group, Proposal& proposal);

  const Project& project_;
  const ProjectParser& parser_;
  Workbench& bench_;
  TokenSpellings words_;
  TokenSpellings spellings_;
  std::optional<std::vector<Sample>> samples_;
};

// `all` are the faults of this version of the scanner.
std::optional<TriedCure> curePattern(const PatternFault& fault, std::span<const PatternFault> all,
                                     const Project& project, const PatternCheck& check,
                                     Workbench& bench);

// The same for a conflict in any version of a grammar.
std::string signatureOf(const Conflict& conflict, const Grammar& grammar);

}  // namespace interpretar::lr
