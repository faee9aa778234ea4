#include "lr/lint/lint_report.hpp"

#include "lr/lint/warnings.hpp"
#include "lr/simulation/token_words.hpp"

namespace interpretar::lr {

LintReport::LintReport(const Project& project, const Actions& actions, ToolOptions tools)
    : warnings(project.warnings) {
  const ProjectParser& parser = *project.parser;
  for (const std::string& word : wordsOfTokens(parser)) words.push_back({word});
  std::ranges::move(findGrammarFaults(parser), std::back_inserter(warnings));
  if (project.scanner) {
    const ScannerAnalysis analysis(project, actions);
    std::ranges::move(findScannerFaults(project, actions, analysis), std::back_inserter(warnings));
    for (const auto& [token, texts] : analysis.samples) words[token] = texts;
  }
  conflicts = explainConflicts(parser.grammar, words);

  // An ambiguous grammar has its conflicts under any construction.
  const bool mayBeLalrs = std::ranges::any_of(conflicts, [](const ConflictGroup& it) {
    return !it.first().isShiftReduce() && it.kind == ConflictGroup::Kind::Other &&
           it.isLoserRefused;
  });
  if (!mayBeLalrs) return;
  tools.construction = "ielr";
  if (const auto ielr = readBisonReport(runTools(parser.source, nullptr, tools).bison.output))
    markLalrOnly(conflicts, *ielr);
}

}  // namespace interpretar::lr
