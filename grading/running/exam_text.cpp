#include "grading/running/exam_text.hpp"

#include <algorithm>

#include "support/unicode.hpp"

namespace interpretar::grading {
namespace {

using Verdict = TopicResult::Verdict;

std::string indented(const Program& program) {
  return replaced(withVisibleControlsInLines(replaced(program.text, "\t", " ")), "\n",
                  "\n             ");
}

std::string linesFor(const Disagreement& it) {
  const std::string answer = withVisibleControls(it.program.answer);
  return localised("  program    {}\n  expected   {}\n  got        {}\n",
                   "  programa   {}\n  esperado   {}\n  obtenido   {}\n", indented(it.program),
                   it.takesAnyError
                       ? localised("any error, such as “{}”", "cualquier error, como «{}»", answer)
                       : answer,
                   withVisibleControls(it.got));
}

}  // namespace

std::string headingOf(const Finding& finding) {
  return withVisibleControls(formatted("{}: {}", finding.topic, finding.rule));
}

std::string evidenceFor(const Finding& finding) {
  constexpr std::size_t kMostAlike = 3;
  std::string text = linesFor(finding.first);
  for (const Disagreement& it :
       std::span(finding.alike).first(std::min(finding.alike.size(), kMostAlike)))
    text += localised("  also wrong {}\n", "  y también  {}\n", indented(it.program));
  return text;
}

std::string summaryOf(const ExamResult& it) {
  const auto countOf = [&](Verdict verdict) {
    return std::ranges::count(it.topics, verdict, &grading::TopicResult::verdict);
  };
  const auto failed = countOf(Verdict::Failed);
  const auto undecided = countOf(Verdict::Undecided);
  std::string text = localised("{} of {} programs agree; ", "{} de {} programas coinciden; ",
                               it.agreed, it.programs);
  text += failed == 0   ? localised("no topic fails", "no falla ningún tema")
          : failed == 1 ? localised("1 of {} topics fails", "falla 1 de {} temas", it.topics.size())
                        : localised("{} of {} topics fail", "fallan {} de {} temas", failed,
                                    it.topics.size());
  if (undecided > 0)
    text += localised(", and {} cannot be judged until that is fixed",
                      ", y hasta corregirlo {} sin juzgar",
                      messageLanguage() == MessageLanguage::English
                          ? std::to_string(undecided)
                          : formatted("queda{} {}", undecided == 1 ? "" : "n", undecided));
  text += '\n';
  if (it.cutShort > 0)
    text += localised(
        "After its many hangs we waited less, so {} programs were not judged. They do not count as "
        "right.\n",
        "Tras colgarse tantas veces esperamos menos, y {} programas quedaron sin juzgar. No "
        "cuentan como correctos.\n",
        it.cutShort);
  return it.advice.empty() ? text : formatted("{}hint: {}\n", text, it.advice);
}

std::string headlineOf(const Refusal& refusal, const std::string& interpreter) {
  return formatted("{} {}{}", withVisibleControls(interpreter), refusal.why,
                   refusal.example ? ": " + refusal.example->got : "");
}

std::string describe(const Refusal& refusal, const std::string& interpreter) {
  return formatted("{}\n{}{}", withVisibleControls(interpreter + ' ' + refusal.why),
                   refusal.example ? linesFor(*refusal.example) : "", refusal.details);
}

}  // namespace interpretar::grading
