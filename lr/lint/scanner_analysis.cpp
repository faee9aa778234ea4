#include "lr/lint/scanner_analysis.hpp"

#include "lr/simulation/scanner.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr {
namespace {

// The most readable bytes come first.
std::string bytesInOrder() {
  std::string bytes = "abcdefghijklmnopqrstuvwxyz1234567890";
  for (int code = '!'; bytes.size() < 256; ++code) {
    if (bytes.find(static_cast<char>(code)) == std::string::npos) bytes += static_cast<char>(code);
  }
  return bytes;
}

struct Reached {
  int state;
  std::string text;
};

// Finds a shortest text for each state that can be reached from the given one.
std::vector<Reached> reachFrom(const FlexAutomaton& automaton, int start, std::string_view bytes) {
  constexpr std::size_t kLongestText = 100;
  std::vector<Reached> reached{{start, ""}};
  std::vector<bool> isSeen(automaton.stateCount());
  isSeen[start] = isSeen[FlexAutomaton::kJam] = true;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    checkStack();
    for (const char byte : bytes) {
      const int state = automaton.next(reached[i].state, byte);
      if (!isSeen[state])
        reached.push_back({state, reached[i].text.substr(0, kLongestText) + byte});
      isSeen[state] = true;
    }
  }
  return reached;
}

void findTexts(const ProjectScanner& scanner, std::vector<RuleAnalysis>& rules) {
  const FlexAutomaton& automaton = scanner.automaton;
  const std::string bytes = bytesInOrder();
  std::map<int, std::vector<Reached>> from;
  std::set<std::pair<int, char>> started;  // rule, and first byte
  std::set<std::pair<int, char>> tried;    // state, and first byte
  for (int start = 1;
       start < FlexAutomaton::start(static_cast<int>(scanner.file.conditions.size()), false);
       ++start) {
    for (const char first : bytes) {
      const int state = automaton.next(start, first);
      if (state == FlexAutomaton::kJam || !tried.emplace(state, first).second) continue;
      if (!from.contains(state)) from[state] = reachFrom(automaton, state, bytes);
      for (const Reached& it : from[state]) {
        const std::vector<int> matching = automaton.rulesAt(it.state);
        for (const int rule : matching) {
          if (scanner.file.isDefaultRule(rule)) continue;
          RuleAnalysis& analysis = rules[rule - 1];
          if (rule == matching.front() && started.emplace(rule, first).second)
            analysis.texts.push_back(first + it.text);
          if (rule != matching.front() && analysis.lostTo == 0) {
            analysis.lostText = first + it.text;
            analysis.lostTo = matching.front();
          }
        }
      }
    }
  }
}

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
  if (noteReturns(paths, analysis)) return;
  analysis.undeclared = undeclaredIn(paths);
  analysis.isOpen = analysis.texts.empty() || !paths.areComplete;
  for (std::size_t i = 0; i < analysis.texts.size() && !analysis.isOpen; ++i)
    analysis.isOpen = !noteReturns(
        machine.explore(action, {.text = analysis.texts[i].substr(0, 1)}, c::Phase::Survey),
        analysis);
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

ScannerAnalysis::ScannerAnalysis(const Project& project, const Actions& actions) {
  constexpr std::size_t kMostSamples = 4;
  std::vector<const c::Node*> code = actions.ofPatterns;
  std::ranges::copy(actions.ofEnds, std::back_inserter(code));
  if (actions.entry != nullptr) code.push_back(actions.entry);
  rules.resize(code.size());
  findTexts(*project.scanner, rules);
  c::Machine machine = actions.startSurvey();
  for (std::size_t i = 0; i < code.size(); ++i) {
    RuleAnalysis& rule = rules[i];
    findReturns(*code[i], actions, *project.parser, machine, rule);
    std::ranges::stable_sort(rule.texts, {}, &std::string::size);
    const std::size_t worthTrying = std::min(rule.texts.size(), kMostSamples * rule.codes.size());
    for (const std::string& text : std::span(rule.texts).first(worthTrying)) {
      const int token = tokenOf(text, project, actions);
      // Several spellings of an operator or a keyword would only confuse.
      const bool isWanted = !samples.contains(token) || (rule.texts.size() > 2 * kMostSamples &&
                                                         samples[token].size() < kMostSamples);
      if (token > kInvalid && isWanted) samples[token].push_back(text);
    }
  }
}

}  // namespace interpretar::lr
