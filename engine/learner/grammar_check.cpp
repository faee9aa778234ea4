// The part of a session that needs no input: faults and their cures.

#include <cmath>

#include "engine/learner/grammar_session.hpp"
#include "lr/conflicts/diagnosis.hpp"

namespace interpretar::engine {

void GrammarSession::check() {
  if (settings_.mode == Mode::Check || settings_.makesPage) reportLint();
  if (settings_.makesPatch || (settings_.makesPage && !settings_.isTopDown)) reportPatch();
}

const lr::LintReport& GrammarSession::lintReport() {
  if (!lintReport_) lintReport_.emplace(project(), loaded_.actions(), loaded_.tools);
  return *lintReport_;
}

lr::Curer* GrammarSession::curer() {
  // These two tables are for study, and have so many conflicts that each trial is slow.
  const bool isWeak =
      settings_.tools.method == lr::Method::Lr0 || settings_.tools.method == lr::Method::Slr;
  if (!settings_.triesCures || (isWeak && !settings_.makesPatch)) return nullptr;
  if (curer_) return &*curer_;
  // They get half of the time limit, so that the rest of the answer is not lost.
  std::optional<lr::Workbench::Clock::time_point> deadline;
  if (settings_.timeout)
    deadline = lr::Workbench::Clock::now() +
               std::chrono::milliseconds(std::llround(std::min(*settings_.timeout, 1e6) * 500));
  return &curer_.emplace(
      project(), lintReport(),
      lr::Workbench(loaded_.tools, settings_.makesPatch ? lr::kThoroughTrials : lr::kBriefTrials,
                    deadline));
}

views::CureReport GrammarSession::cureOf(const lr::ConflictGroup& group) {
  if (const lr::Cure* cure = curer() != nullptr ? curer()->cureOf(group) : nullptr)
    return views::reportOn(*cure);
  const bool wasCutShort = curer() != nullptr && curer()->hasGivenUp();
  return {diagnose(group, grammar()).advice +
          (wasCutShort ? " We had no time left to try an edit." : "")};
}

void GrammarSession::reportLint() {
  // One cure may move thousands of keywords, and each has its own warning.
  constexpr std::size_t kMostEditsRepeated = 50;
  if (settings_.makesPatch && !settings_.makesPage) return;
  const bool wasAskedFor = settings_.mode == Mode::Check && !settings_.makesPatch;
  std::map<const lr::Cure*, views::CureReport> shown;
  for (const lr::PatternFault& fault : lintReport().patternFaults) {
    const lr::Cure* cure = curer() != nullptr ? curer()->cureOf(fault) : nullptr;
    GrammarWarning it{messageOf(fault.warning), wasAskedFor};
    if (const auto earlier = shown.find(cure); earlier != shown.end()) {
      it.cure = earlier->second;
    } else if (cure != nullptr) {
      it.cure = views::reportOn(*cure);
      views::CureReport& again = shown[cure] = it.cure;
      again.changes = "(the same edit as above)\n";
      if (again.edits.size() > kMostEditsRepeated) again.edits.clear();
    }
    report(it, wasAskedFor);
  }
  for (const Diagnostic& warning : lintReport().warnings)
    report(GrammarWarning{messageAboutFile(warning), wasAskedFor}, wasAskedFor);
  if (settings_.isTopDown) return report(LlCounts{reportLlConflicts(wasAskedFor)}, wasAskedFor);
  for (const lr::ConflictGroup& group : lintReport().conflicts) {
    views::ConflictReport it = views::reportOn(group, grammar());
    it.cure = cureOf(group);
    report(ConflictFound{ConflictFound::Kind::InGrammar, it, placeOf(parser().places[it.rule])},
           wasAskedFor);
  }
  report(views::GrammarCounts(grammar()), wasAskedFor);
}

std::size_t GrammarSession::reportLlConflicts(bool wasAskedFor) {
  std::size_t cells = 0;
  for (const views::LlConflictReport& it : views::reportLlConflicts(grammar())) {
    report(LlConflictFound{it, placeOf(parser().places[it.culprit])}, wasAskedFor);
    cells += it.tokens.size();
  }
  return cells;
}

void GrammarSession::reportPatch() {
  if (curer() == nullptr) return;
  const lr::Repair repair = curer()->repair();
  Patch patch;
  const auto add = [&](const lr::Revision& revision, const GrammarFiles::File& file) {
    std::ranges::copy(views::placedEdits(revision), std::back_inserter(patch.edits));
    const auto diff = views::unifiedDiff(revision.lineChanges(), file.pathInPatch, file.bytes);
    patch.diff += diff.value_or("");
    if (!diff) {
      patch.notes.push_back(formatted(
          "patch cannot read {} as it is saved. Save it as UTF-8 to get its cures.", file.name));
    } else if (!diff->empty() && file.pathInPatch.starts_with("../")) {
      patch.notes.push_back(
          formatted("patch refuses a path that starts with ../, so run both commands in a folder "
                    "that holds {}.",
                    file.name));
    }
  };
  add(repair.grammar, files_.grammar);
  if (repair.scanner) add(*repair.scanner, *files_.scanner);
  for (const lr::Cure& cure : repair.cures) {
    if (std::string it = views::caveatsOf(cure); !it.empty()) patch.notes.push_back(std::move(it));
  }
  if (repair.cures.empty()) patch.notes.emplace_back("We have no edit to offer.");
  if (curer()->hasGivenUp())
    patch.notes.emplace_back("We had no time left to try more edits. Apply these, and ask again.");
  if (repair.conflictsLeft > 0)
    patch.notes.push_back(formatted("The grammar still has {}, which --check explains.",
                                    counted(repair.conflictsLeft, "conflict")));
  report(patch, settings_.makesPatch);
}

}  // namespace interpretar::engine
