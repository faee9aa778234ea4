#include "lr/lint/warnings.hpp"

#include <boost/algorithm/string/predicate.hpp>

#include "lr/conflicts/conflicts.hpp"
#include "lr/constructions/lr_table.hpp"
#include "lr/constructions/relations.hpp"
#include "support/unicode.hpp"

namespace interpretar::lr {
namespace {

class ScannerChecker {
 public:
  ScannerChecker(const Project& project, const Actions& actions, const ScannerAnalysis& analysis)
      : parser_(*project.parser),
        grammar_(parser_.grammar),
        scanner_(*project.scanner),
        analysis_(analysis) {
    const bool rejects = actions.ofScanner.names.contains("REJECT");
    for (std::size_t i = 0; i < analysis.rules.size(); ++i) {
      const bool isPattern = i < scanner_.file.rules.size();
      if (isPattern && !rejects && analysis.rules[i].texts.empty()) continue;
      if (isPattern) checkReturns(analysis.rules[i], scanner_.file.rules[i]);
      for (const long code : analysis.rules[i].codes) returned_.insert(parser_.tokenWithCode(code));
    }
    checkNeededTokens(actions);
  }

  std::vector<Diagnostic> faults;

 private:
  Diagnostic& report(std::string headline, Span place, std::string label = {}) {
    return faults.emplace_back(
        Diagnostic{ErrorKind::Syntax, std::move(headline), place, std::move(label)});
  }

  void checkReturns(const RuleAnalysis& it, const FlexRule& rule) {
    if (it.undeclared != nullptr)
      report(formatted("the scanner returns {}, which the grammar does not declare",
                       it.undeclared->text),
             it.undeclared->span);
    // A rule for any other character passes it on so that the parser will refuse it.
    constexpr std::size_t kCatchAll = 100;
    if (it.texts.size() > kCatchAll) return;
    std::string unused;
    for (const long code : it.sureCodes) {
      const int token = parser_.tokenWithCode(code);
      const bool isCharacter = token == kInvalid && code <= UCHAR_MAX;
      const std::string name =
          isCharacter
              ? formatted("'{}'", withVisibleControls(std::string(1, static_cast<char>(code))))
              : grammar_.nameOf(token);
      const bool isMeant = c::isErrorName(name) || boost::icontains(name, "invalid") ||
                           boost::icontains(name, "unknown");
      if ((isCharacter || token > kInvalid) && !grammar_.symbols[token].isUsed && !isMeant &&
          reported_.insert(code).second)
        unused += ' ' + name;
    }
    if (!unused.empty())
      report(formatted("the scanner returns{}, which no rule of the grammar uses", unused),
             rule.span);
  }

  void checkNeededTokens(const Actions& actions) {
    const bool isOpen = std::ranges::any_of(analysis_.rules, &RuleAnalysis::isOpen) ||
                        actions.tokenFilter.has_value();
    std::vector<std::pair<int, Span>> missing;
    for (int rule = 0; rule < std::ssize(grammar_.rules); ++rule) {
      for (const int token : grammar_.rules[rule].right) {
        if (grammar_.rules[rule].isUseful && grammar_.isTerminal(token) && token > kInvalid &&
            returned_.insert(token).second)
          missing.emplace_back(token, parser_.places[rule]);
      }
    }
    if (isOpen && !missing.empty()) {
      std::vector<int> tokens;
      for (const auto& [token, place] : missing) tokens.push_back(token);
      report(formatted("we cannot tell whether the scanner ever returns {}: it chooses some tokens "
                       "in code that we cannot follow",
                       abbreviate(grammar_.showSymbols(tokens), 120)),
             startOf(scanner_.source));
      return;
    }
    for (const auto& [token, place] : missing)
      report(formatted("the grammar needs {}, which the scanner never returns",
                       grammar_.nameOf(token)),
             place, "so this can never match");
  }

  const ProjectParser& parser_;
  const Grammar& grammar_;
  const ProjectScanner& scanner_;
  const ScannerAnalysis& analysis_;
  std::set<int> returned_;
  std::set<long> reported_;
};

}  // namespace

std::vector<Diagnostic> findGrammarFaults(const ProjectParser& parser) {
  const Grammar& grammar = parser.grammar;
  const Reach becomes(grammar, Sets(grammar), Reach::Kind::AsWhole);
  std::vector<Diagnostic> faults;
  std::vector<int> reported;
  for (const int start : grammar.columns(/*ofTerminals=*/false)) {
    const auto isOnItsCycle = [&](int other) {
      return becomes(start, other) && becomes(other, start);
    };
    if (!becomes(start, start) || std::ranges::any_of(reported, isOnItsCycle)) continue;
    reported.push_back(start);
    const auto last = std::ranges::find_if(grammar.rules, [&](const Rule& it) {
      return it.isUseful && isOnItsCycle(it.left) &&
             std::ranges::count(becomes.stepsOf(it), start) > 0;
    });
    faults.push_back({ErrorKind::Syntax,
                      formatted("the grammar is cyclic: {0} can become just {0} again, so it "
                                "has infinitely many trees",
                                grammar.nameOf(start)),
                      parser.places[last - grammar.rules.begin()], "this rule closes the cycle"});
  }
  return faults;
}

std::vector<Diagnostic> findConflictsFromOtherStarts(const ProjectParser& parser, Method method) {
  const std::vector<Word> starts = parser.file.starts();
  std::vector<Diagnostic> faults;
  for (std::size_t i = 1; i < starts.size() && parser.file.notation != Notation::Bison; ++i) {
    const auto& [name, span] = starts[i];
    GrammarFile file = parser.file;
    try {
      Grammar grammar = grammarOf(file, name, span);
      buildTable(grammar, method);
      if (const std::size_t count = conflictsOf(grammar).size(); count > 0)
        faults.push_back({ErrorKind::Syntax,
                          formatted("the table for {0} has {1}. See --start={0}", name,
                                    counted(count, "conflict")),
                          span});
    } catch (const BadFile& it) {
      faults.push_back(it.describe(parser.source.name(), file.notation));
    }
  }
  return faults;
}

std::vector<Diagnostic> findScannerFaults(const Project& project, const Actions& actions,
                                          const ScannerAnalysis& analysis) {
  return ScannerChecker(project, actions, analysis).faults;
}

}  // namespace interpretar::lr
