#include "lr/cures/curer.hpp"

#include "lr/conflicts/counterexamples.hpp"

namespace interpretar::lr {

const Cure* Curer::cureOf(const ConflictGroup& group) {
  const auto [entry, isNew] = ofGroups_.try_emplace(&group);
  if (auto tried = isNew ? trials_.cure(group) : std::nullopt)
    entry->second = std::move(tried->cure);
  return entry->second ? &*entry->second : nullptr;
}

const Cure* Curer::cureOf(const PatternFault& fault) {
  // One edit moves all the keywords that a rule hides.
  for (const auto& [other, cure] : ofFaults_) {
    const Span lines = project_.scanner->file.rules[fault.rule].lines;
    if (cure && fault.hiddenBy && other->hiddenBy == fault.hiddenBy &&
        std::ranges::count(cure->edits, lines, &Edit::span) > 0)
      return &*cure;
  }
  const auto [entry, isNew] = ofFaults_.try_emplace(&fault);
  if (auto tried = isNew ? tryFault(fault, lint_.patternFaults, project_) : std::nullopt)
    entry->second = std::move(tried->cure);
  return entry->second ? &*entry->second : nullptr;
}

std::optional<TriedCure> Curer::tryFault(const PatternFault& fault,
                                         std::span<const PatternFault> all,
                                         const Project& project) {
  std::optional<TriedCure> it = curePattern(fault, all, project, lint_.patternCheck, bench_);
  if (it && fault.kind == PatternFault::Kind::SwallowsSign)
    it->cure.lostInput = trials_.inputLostWithSign(fault, *project.scanner);
  return it;
}

Repair Curer::repair() {
  Repair it{Revision(project_.parser->source), std::nullopt};
  repairGrammar(it);
  if (project_.scanner) repairScanner(it);
  return it;
}

void Curer::repairGrammar(Repair& repair) {
  const Project* project = &project_;
  std::shared_ptr<Workbench::Draft> draft;
  std::set<std::string> incurable;
  // One cure can make another possible, so the groups that had none get a second try at the end.
  for (bool isLastRound = false; !bench_.hasGivenUp();) {
    const Grammar& grammar = project->parser->grammar;
    std::optional<GrammarTrials> ofDraft;
    GrammarTrials& trials =
        draft ? ofDraft.emplace(*project, *project_.parser, lint_, bench_) : trials_;
    std::vector<ConflictGroup> groups =
        draft ? groupConflicts(grammar, trials.words()) : lint_.conflicts;
    if (groups.empty()) break;
    // The operators go first, since the other cures put their tokens at one end of the lines.
    std::stable_partition(groups.begin(), groups.end(), [](const ConflictGroup& it) {
      return it.kind == ConflictGroup::Kind::Operators;
    });
    CounterexampleFinder finder(grammar, trials.words());
    std::optional<TriedCure> tried;
    for (auto group = groups.begin(); !tried && group != groups.end() && !bench_.hasGivenUp();
         ++group) {
      const std::string signature = signatureOf(group->first(), grammar);
      if (incurable.contains(signature) || incurable.size() >= kMostExplained) continue;
      if (draft) finder.explain(*group);
      if (mayBeOnlyInLalr(*group)) group->kind = ConflictGroup::Kind::OnlyInLalr;
      if (!(tried = trials.cure(*group))) incurable.insert(signature);
    }
    if (!tried && (!draft || std::exchange(isLastRound, true))) break;
    if (!tried) {
      incurable.clear();
      continue;
    }
    repair.grammar.apply(tried->cure.edits, project->parser->source.span().begin);
    repair.cures.push_back(std::move(tried->cure));
    draft = tried->result;
    project = &draft->project;
  }
  repair.conflictsLeft = conflictsOf(project->parser->grammar).size();
}

void Curer::repairScanner(Repair& repair) {
  repair.scanner.emplace(project_.scanner->source);
  const Project* project = &project_;
  std::shared_ptr<Workbench::Draft> draft;
  std::vector<PatternFault> faults = lint_.patternFaults;
  // A cure removes its fault and adds none, so those that have no cure stay at the front.
  for (std::size_t incurable = 0; incurable < faults.size() && !bench_.hasGivenUp();) {
    std::optional<TriedCure> tried = tryFault(faults[incurable], faults, *project);
    if (!tried) {
      ++incurable;
      continue;
    }
    repair.scanner->apply(tried->cure.edits, project->scanner->source.span().begin);
    repair.cures.push_back(std::move(tried->cure));
    draft = tried->result;
    project = &draft->project;
    faults =
        findPatternFaults(*project->scanner, textsOfRules(*project->scanner), lint_.patternCheck);
  }
}

}  // namespace interpretar::lr
