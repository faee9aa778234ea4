#include "lr/cures/trials.hpp"

#include "lr/conflicts/counterexamples.hpp"
#include "lr/cures/proposals.hpp"
#include "lr/cures/short_sentences.hpp"
#include "lr/lint/warnings.hpp"
#include "lr/readers/cursor.hpp"
#include "lr/readers/saved_bytes.hpp"
#include "lr/steps/driver.hpp"

namespace interpretar::lr {
namespace {

// Effort is counted in states, and each of these costs as much time as one.
constexpr std::size_t kItemsForAState = 6;
constexpr std::size_t kSamplesForAState = 10;
constexpr std::size_t kEffortOfAnyRun = 100;
// Each takes two searches through the conflicts.
constexpr std::size_t kMostSearches = 60;
constexpr std::size_t kMostWordsShown = 40;

// Without their numbers, which an edit may change.
std::multiset<std::string> complaintsAbout(const Source& source, const Project& project) {
  std::multiset<std::string> all;
  std::vector<Diagnostic> faults = project.warnings;
  if (project.parser && &source == &project.parser->source) {
    std::ranges::move(findGrammarFaults(*project.parser), std::back_inserter(faults));
    std::ranges::copy(project.parser->file.doubts, std::back_inserter(faults));
  }
  for (Diagnostic& it : faults) {
    std::erase_if(it.headline, isDigit);
    if (it.span.begin >= source.span().begin && it.span.end <= source.span().end)
      all.insert(it.headline);
  }
  return all;
}

std::set<std::string> signaturesOf(std::span<const Conflict> conflicts, const Grammar& grammar) {
  std::set<std::string> all;
  for (const Conflict& it : conflicts) all.insert(signatureOf(it, grammar));
  return all;
}

// By each token of one version, the same token in another.
std::vector<int> sameTokens(const ProjectParser& from, const ProjectParser& to) {
  std::vector<int> tokens{kEnd, kError, kInvalid};
  for (int token = kInvalid + 1; token < from.grammar.terminalCount; ++token)
    tokens.push_back(to.symbolNamed(from.grammar.symbols[token].spelling).value_or(kInvalid));
  return tokens;
}

// Bison would refuse a grammar that has fewer conflicts than it expects.
void lowerExpectations(const ProjectParser& parser, const Grammar& cured, Edits& edits) {
  const std::vector<Conflict> left = conflictsOf(cured);
  const auto shifts = std::ranges::count_if(left, &Conflict::isShiftReduce);
  for (const auto& [directive, count] :
       {std::pair("%expect", shifts), {"%expect-rr", std::ssize(left) - shifts}}) {
    const GrammarFile::Declaration* it = parser.file.find(directive);
    if (it != nullptr && !it->words.empty() && std::atol(it->value().c_str()) > count)
      edits.push_back({it->words.back().span, std::to_string(count)});
  }
}

// Nothing if the input is refused.
std::optional<std::vector<int>> reductionsOf(const ParseResult& parse) {
  if (parse.end != ParseResult::End::Accepted || !parse.errors.empty()) return std::nullopt;
  std::vector<int> rules;
  for (int node = 0; node < parse.forest.size(); ++node) rules.push_back(parse.forest[node].rule);
  return rules;
}

bool overlap(Edits edits) {
  std::ranges::sort(edits, {},
                    [](const Edit& it) { return std::pair(it.span.begin, it.span.end); });
  return std::ranges::adjacent_find(edits, [](const Edit& a, const Edit& b) {
           return a.span.end > b.span.begin;
         }) != edits.end();
}

Proposals proposalsFor(const ConflictGroup& group, const ProjectParser& parser,
                       const TokenSpellings& spellings) {
  using enum ConflictGroup::Kind;
  switch (group.kind) {
    case Operators: return proposeOperatorOrder(group, parser, spellings);
    case DanglingElse: return proposeShifting(group, parser);
    case MidRuleAction: return proposeMovingActions(group, parser);
    case OnlyInLalr: return proposeIelr(group, parser);
    case OptionalEnd: {
      Proposals all = proposeRemovals(group, parser);
      std::ranges::move(proposeShifting(group, parser), std::back_inserter(all));
      return all;
    }
    case OpenEnd:
    case SameText:
    case ErrorRules: return proposeRemovals(group, parser);
    case NotInLalr:
    case Other: return {};
  }
  __builtin_unreachable();
}

}  // namespace

std::unique_ptr<Workbench::Draft> Workbench::run(const Source& source, const Edits& edits,
                                                 bool isScanner, std::size_t states) {
  const auto isInside = [&](const Edit& it) {
    return covering(it.span, source.span()) == source.span();
  };
  if (edits.empty() || overlap(edits) || !std::ranges::all_of(edits, isInside)) return nullptr;
  // One trial is always made, as it costs no more than reading the files did.
  hasGivenUp_ = spent_ > effort_ || (deadline_ && Clock::now() > *deadline_);
  if (hasGivenUp_) return nullptr;
  spent_ += kEffortOfAnyRun + states;
  Revision revision(source);
  revision.apply(edits, source.span().begin);
  return std::make_unique<Draft>(savedLike(source, revision.text()), isScanner, tools_);
}

std::string signatureOf(const Conflict& it, const Grammar& grammar) {
  return formatted("{}\n{}\n{}", grammar.nameOf(it.token), grammar.showRule(it.items[1].rule),
                   it.isShiftReduce() ? "" : grammar.showRule(it.items[0].rule));
}

GrammarTrials::GrammarTrials(const Project& project, const ProjectParser& original,
                             const LintReport& lint, Workbench& bench)
    : project_(project), parser_(*project.parser), bench_(bench) {
  for (const int token : sameTokens(parser_, original)) {
    words_.push_back(lint.words[token]);
    spellings_.push_back(lint.spellings[token]);
  }
}

std::optional<TriedCure> GrammarTrials::cure(const ConflictGroup& group) {
  if (bench_.hasGivenUp()) return std::nullopt;
  for (Proposal& proposal : proposalsFor(group, parser_, spellings_)) {
    if (auto it = attempt(std::move(proposal), group)) return it;
  }
  return std::nullopt;
}

std::optional<TriedCure> GrammarTrials::attempt(Proposal proposal, const ConflictGroup& group) {
  Edits& edits = proposal.cure.edits;
  std::size_t items = 0;
  for (const State& state : parser_.grammar.states) items += state.items.size();
  const std::size_t effort = parser_.grammar.states.size() + items / kItemsForAState +
                             samples().size() / kSamplesForAState;
  const auto run = [&] { return bench_.run(parser_.source, edits, false, effort); };
  std::unique_ptr<Workbench::Draft> draft = run();
  if (!draft || !draft->project.parser) return std::nullopt;
  const std::size_t before = edits.size();
  lowerExpectations(parser_, draft->project.parser->grammar, edits);
  if (edits.size() > before) draft = run();
  if (!draft || !draft->project.parser || !removes(draft->project, group) ||
      !compareParsers(*draft->project.parser, group, proposal))
    return std::nullopt;
  return TriedCure{std::move(proposal.cure), std::move(draft)};
}

bool GrammarTrials::removes(const Project& cured, const ConflictGroup& group) const {
  const auto before = signaturesOf(conflictsOf(parser_.grammar), parser_.grammar);
  const auto after = signaturesOf(conflictsOf(cured.parser->grammar), cured.parser->grammar);
  const auto own = signaturesOf(group.members, parser_.grammar);
  // Bison numbers the actions in the middle of rules again, so their names prove nothing.
  const bool isGone =
      group.kind == ConflictGroup::Kind::MidRuleAction ||
      std::ranges::none_of(own, [&](const std::string& it) { return after.contains(it); });
  return isGone && after.size() + own.size() <= before.size() &&
         cured.errors.size() <= project_.errors.size() &&
         std::ranges::includes(complaintsAbout(parser_.source, project_),
                               complaintsAbout(cured.parser->source, cured));
}

GrammarTrials::Sample GrammarTrials::sampleOf(std::vector<int> tokens) const {
  const ParseResult parse = drive(parser_.grammar, tokens, false);
  Sample it{std::move(tokens), reductionsOf(parse), {}};
  for (const ParseStep& step : parse.kept.steps) {
    const int token = it.tokens[std::min(step.lookahead, it.tokens.size() - 1)];
    if (parser_.grammar.states[step.state].overruled.contains(token))
      it.conflicts.emplace(step.state, token);
  }
  return it;
}

std::vector<GrammarTrials::Sample>& GrammarTrials::samples() {
  if (samples_) return *samples_;
  samples_.emplace();
  for (std::vector<int>& tokens : shortSentencesOf(parser_.grammar))
    samples_->push_back(sampleOf(std::move(tokens)));
  return *samples_;
}

bool GrammarTrials::compareParsers(const ProjectParser& cured, const ConflictGroup& group,
                                   Proposal& proposal) {
  // The only cure for such a grammar is to remove a rule, which is proved to lose no sentence.
  if (parser_.takesEverySentence) return true;
  const std::vector<int> same = sameTokens(parser_, cured);
  std::vector<Sample> own;
  for (const Counterexample& it : group.counterexamples) own.push_back(sampleOf(it.tokens));
  std::size_t searches = 0;
  for (const std::vector<Sample>* list : {&own, &samples()}) {
    for (const Sample& it : *list) {
      const bool meetsGroup = std::ranges::any_of(group.members, [&](const Conflict& each) {
        return it.conflicts.contains({each.state, each.token});
      });
      if ((!it.reductions && !meetsGroup) || std::ranges::count(it.tokens, kError) > 0) continue;
      std::vector<int> tokens;
      for (const int token : it.tokens) tokens.push_back(same[token]);
      const auto reductions = reductionsOf(drive(cured.grammar, tokens, false));
      if (proposal.keeps == Proposal::Keeps::Trees && it.reductions && reductions != it.reductions)
        return false;
      // An input that a conflict already keeps from the parser is lost if only this group could
      // save it.
      const bool isLost =
          !reductions &&
          (it.reductions || (++searches <= kMostSearches &&
                             !findParses(parser_.grammar, it.tokens, kBriefSearch).found.empty() &&
                             findParses(cured.grammar, tokens, kBriefSearch).found.empty()));
      if (!isLost) continue;
      proposal.cure.lostInput =
          sentenceOf(it.tokens, words_).show(0, it.tokens.size() - 1, kMostWordsShown);
      return proposal.keeps == Proposal::Keeps::Nothing;
    }
  }
  return true;
}

std::optional<std::string> GrammarTrials::inputLostWithSign(const PatternFault& fault,
                                                            const ProjectScanner& scanner) {
  const std::string& mark = fault.mark;
  const auto tokenWhere = [&](const auto& isIt) {
    const auto found = std::ranges::find_if(
        spellings_, [&](const auto& texts) { return std::ranges::any_of(texts, isIt); });
    return static_cast<int>(found - spellings_.begin());
  };
  const int number =
      tokenWhere([&](const std::string& it) { return takesWhole(scanner, fault.rule, it); });
  const int sign = tokenWhere([&](const std::string& it) { return it == mark; });
  for (const Sample& it : samples()) {
    for (std::size_t at = 0; it.reductions && at < it.tokens.size(); ++at) {
      if (it.tokens[at] != number) continue;
      std::vector<int> tokens = it.tokens;
      tokens.insert(tokens.begin() + static_cast<long>(at), sign);
      if (sampleOf(tokens).reductions) continue;
      Sentence sentence = sentenceOf(it.tokens, words_);
      sentence.words[at].insert(0, mark);
      return sentence.show(0, it.tokens.size() - 1, kMostWordsShown);
    }
  }
  return std::nullopt;
}

std::optional<TriedCure> curePattern(const PatternFault& fault, std::span<const PatternFault> all,
                                     const Project& project, const PatternCheck& check,
                                     Workbench& bench) {
  if (bench.hasGivenUp()) return std::nullopt;
  const ProjectScanner& scanner = *project.scanner;
  const auto kindsIn = [](std::span<const PatternFault> faults) {
    std::multiset<PatternFault::Kind> kinds;
    for (const PatternFault& it : faults) kinds.insert(it.kind);
    return kinds;
  };
  for (Cure& cure : proposeForPattern(fault, all, scanner)) {
    std::unique_ptr<Workbench::Draft> draft =
        bench.run(scanner.source, cure.edits, true, scanner.automaton.stateCount() / 4);
    if (!draft || !draft->project.scanner) continue;
    const ProjectScanner& cured = *draft->project.scanner;
    const std::vector<PatternFault> left = findPatternFaults(cured, textsOfRules(cured), check);
    const bool isGone = std::ranges::none_of(left, [&](const PatternFault& it) {
      return it.kind == fault.kind && (fault.hiddenBy ? cured.file.rules[it.rule].pattern ==
                                                            scanner.file.rules[fault.rule].pattern
                                                      : it.rule == fault.rule);
    });
    if (isGone && cured.file.rules.size() == scanner.file.rules.size() &&
        std::ranges::includes(kindsIn(all), kindsIn(left)) &&
        std::ranges::includes(complaintsAbout(scanner.source, project),
                              complaintsAbout(cured.source, draft->project)))
      return TriedCure{std::move(cure), std::move(draft)};
  }
  return std::nullopt;
}

}  // namespace interpretar::lr
