#include "lr/lint/scanner_analysis.hpp"

#include "lr/readers/saved_bytes.hpp"
#include "lr/simulation/scanner.hpp"

namespace interpretar::lr {
namespace {

// Returns false if some path returns an unknown value.
bool noteReturns(const c::Paths& paths, RuleAnalysis& analysis) {
  bool areKnown = paths.areComplete;
  for (const c::Path& path : paths.all) {
    const std::optional<long> code = c::numberIn(path.value);
    if (path.end == c::End::Returned && code) analysis.codes.insert(*code);
    if (path.end == c::End::Lost || (path.end == c::End::Returned && !code)) areKnown = false;
  }
  return areKnown;
}

const c::Node* undeclaredIn(const c::Paths& paths) {
  for (const c::Path& path : paths.all) {
    if (path.end != c::End::Returned || (*path.last)[0] == nullptr) continue;
    const c::Node& value = (*path.last)[0]->withoutCasts();
    if (value.is(c::Node::Kind::Name) && value.variable->isExternal &&
        value.type == &c::kUnknownType &&
        std::ranges::none_of(value.text, [](char it) { return it >= 'a' && it <= 'z'; }))
      return &value;
  }
  return nullptr;
}

void findReturns(const c::Node& action, const Actions& actions, const ProjectParser& parser,
                 c::Machine& machine, RuleAnalysis& analysis) {
  const c::Paths paths = machine.explore(action, {}, c::Phase::Survey);
  const bool areKnown = noteReturns(paths, analysis);
  analysis.sureCodes = analysis.codes;
  if (areKnown) return;
  analysis.undeclared = undeclaredIn(paths);
  analysis.isOpen = analysis.texts.empty() || !paths.areComplete;
  for (const std::string& text : analysis.texts) {
    if (analysis.isOpen) break;
    const c::Paths starting =
        machine.explore(action, {.text = c::Text(text.substr(0, 1))}, c::Phase::Survey);
    analysis.isOpen = !noteReturns(starting, analysis);
    // A condition that we cannot know may be there to keep this very text from being returned.
    const c::Paths whole = machine.explore(action, {.text = c::Text(text)}, c::Phase::Match);
    const std::optional<long> code = c::numberIn(whole.all[0].value);
    if (code && std::ranges::all_of(whole.all, [&](const c::Path& it) {
          return it.end == c::End::Returned && c::numberIn(it.value) == code;
        }))
      analysis.sureCodes.insert(*code);
  }
  if (!analysis.isOpen) return;
  for (const int token : actions.tokensMentionedIn(action))
    analysis.codes.insert(parser.grammar.symbols[token].code);
  // Either some paths were not tried, or the one unknown value has already been reported.
  const bool returnsUnknown = std::ranges::any_of(paths.all, [](const c::Path& it) {
    return it.end == c::End::Returned && !c::numberIn(it.value);
  });
  analysis.isOpen = returnsUnknown && analysis.undeclared == nullptr;
}

// The token that the scanner starts with, if any.
int tokenOf(const std::string& text, const Project& project, const Actions& actions) {
  c::Machine machine = actions.start(text);
  const TokenOverrides none;
  Scanner scanner(project, actions, machine, startOf(project.scanner->source), none, false);
  scanner.scan();
  return scanner.stop ? kEnd : scanner.tokens.front();
}

}  // namespace

ScannerAnalysis::ScannerAnalysis(const Project& project, const Actions& actions,
                                 std::span<const RuleTexts> texts) {
  constexpr std::size_t kMostSamples = 4;
  std::vector<const c::Node*> code = actions.ofPatterns;
  std::ranges::copy(actions.ofEnds, std::back_inserter(code));
  if (actions.entry != nullptr) code.push_back(actions.entry);
  rules.resize(code.size());
  for (std::size_t i = 0; i < texts.size(); ++i) rules[i].texts = texts[i].won;
  c::Machine machine = actions.startSurvey();
  for (std::size_t i = 0; i < code.size(); ++i) {
    RuleAnalysis& rule = rules[i];
    findReturns(*code[i], actions, *project.parser, machine, rule);
    std::ranges::stable_sort(rule.texts, {}, &std::string::size);
    const std::size_t worthTrying =
        std::min(rule.texts.size(), 2 * kMostSamples * rule.codes.size());
    for (const std::string& text : std::span(rule.texts).first(worthTrying)) {
      const int token = tokenOf(text, project, actions);
      // Several spellings of an operator or a keyword would only confuse.
      const bool isWanted = !samples.contains(token) || (rule.texts.size() > 2 * kMostSamples &&
                                                         samples[token].size() < kMostSamples);
      if (token <= kInvalid) continue;
      spellings[token].push_back(readLike(project.scanner->source, text));
      if (isWanted) samples[token].push_back(spellings[token].back());
    }
  }
}

}  // namespace interpretar::lr
