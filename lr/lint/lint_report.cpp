#include "lr/lint/lint_report.hpp"

#include "lr/conflicts/counterexamples.hpp"
#include "lr/lint/warnings.hpp"
#include "lr/simulation/token_words.hpp"

namespace interpretar::lr {

LintReport::LintReport(const Project& project, const Actions* actions, const ToolOptions& tools)
    : warnings(project.warnings) {
  const ProjectParser& parser = *project.parser;
  for (const std::string& word : wordsOfTokens(parser)) words.push_back({word});
  spellings = words;
  std::ranges::move(findGrammarFaults(parser), std::back_inserter(warnings));
  if (tools.start.empty())
    std::ranges::move(findConflictsFromOtherStarts(parser, tools.method),
                      std::back_inserter(warnings));
  if (project.scanner) {
    const std::vector<RuleTexts> ruleTexts = textsOfRules(*project.scanner);
    const ScannerAnalysis analysis(project, *actions, ruleTexts);
    std::ranges::move(findScannerFaults(project, *actions, analysis), std::back_inserter(warnings));
    for (const auto& [token, texts] : analysis.samples) words[token] = texts;
    for (const auto& [token, texts] : analysis.spellings) spellings[token] = texts;
    patternCheck.rejects = actions->ofScanner.names.contains("REJECT");
    for (const char* sign : {"-", "+"}) {
      const auto isSign = [&](const auto& it) {
        return parser.grammar.symbols[it.first].isUsed && std::ranges::count(it.second, sign) > 0;
      };
      if (std::ranges::any_of(analysis.spellings, isSign)) patternCheck.signs += sign;
    }
    patternFaults = findPatternFaults(*project.scanner, ruleTexts, patternCheck);
  }
  conflicts = explainConflicts(parser.grammar, words);

  if (std::ranges::none_of(conflicts, mayBeOnlyInLalr)) return;
  if (const auto ielr = tableBy(Method::Ielr, parser, tools)) markLalrOnly(conflicts, *ielr);
}

}  // namespace interpretar::lr
