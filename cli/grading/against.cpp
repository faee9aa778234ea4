// The report on other people's interpreters.

#include <algorithm>

#include "cli/grading/commands.hpp"
#include "cli/grading_run.hpp"
#include "engine/output/json.hpp"
#include "grading/running/examination.hpp"
#include "support/unicode.hpp"
#include "views/message_text.hpp"

namespace interpretar::cli {
namespace {

using engine::asLine, engine::Json;
using grading::ExamResult, grading::Finding, grading::Gradebook;
using Verdict = grading::TopicResult::Verdict;

std::string headingOf(const Finding& finding) {
  return formatted("{}: {}", finding.topic, finding.rule);
}

std::string evidenceFor(const Finding& it) {
  const std::string expected =
      it.takesAnyError
          ? localised("any error, such as “{}”", "cualquier error, como «{}»", it.program.answer)
          : it.program.answer;
  return localised("  program    {}\n  expected   {}\n  got        {}\n",
                   "  programa   {}\n  esperado   {}\n  obtenido   {}\n",
                   replaced(it.program.text, "\n", "\n             "), expected,
                   withVisibleControls(it.got));
}

std::string refusalOf(const std::string& command) {
  return localised("{} cannot answer the simplest program", "{} no responde al programa más simple",
                   withVisibleControls(command));
}

std::string describeRefusal(const std::string& command, const grading::Refusal& refusal) {
  constexpr std::size_t kWidth = 200;
  std::string text = refusalOf(command) + '\n' + evidenceFor(refusal.finding);
  if (refusal.printed.size() > 1 ||
      (!refusal.printed.empty() && refusal.printed[0] != refusal.finding.got)) {
    text += localised("it printed:\n", "escribió:\n");
    for (const std::string& line : refusal.printed)
      text += "  " + withVisibleControls(abbreviate(line, kWidth)) + '\n';
  }
  return text +
         localised(
             "hint: the program comes on standard input, or as a file where the command has {{}}; "
             "the answer is the last line\n",
             "pista: el programa llega por la entrada estándar, o como archivo donde el comando "
             "tenga {{}}; la respuesta es la última línea\n");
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
  return text + '\n';
}

void writeFindings(const ExamResult& outcome, Console& console) {
  for (const Finding& finding : outcome.findings)
    console.out(console.outHighlight()(headingOf(finding), views::Role::Error) + '\n' +
                evidenceFor(finding));
  if (!outcome.refusal) console.out(summaryOf(outcome));
}

void writeFindingsAsJson(const std::string& command, const ExamResult& outcome, Console& console) {
  for (const Finding& it : outcome.findings) {
    console.out(asLine({{"disagreement",
                         {{"command", command},
                          {"topic", it.topic},
                          {"rule", it.rule},
                          {"program", it.program.text},
                          {"expected", it.program.answer},
                          {"got", it.got}}}}));
  }
  Json summary{{"command", command}, {"programs", outcome.programs}, {"agreed", outcome.agreed}};
  if (outcome.refusal) summary["error"] = refusalOf(command) + ": " + outcome.refusal->finding.got;
  console.out(asLine({{"summary", summary}}));
}

Gradebook::Mark markOf(const grading::TopicResult& topic, const ExamResult& outcome) {
  using Kind = Gradebook::Mark::Kind;
  std::string message;
  for (const Finding& finding : outcome.findings) {
    if (finding.topic == topic.name) message += finding.rule + '\n' + evidenceFor(finding);
  }
  switch (topic.verdict) {
    case Verdict::Passed: return {Kind::Passed};
    case Verdict::Failed: return {Kind::Failed, message};
    case Verdict::Undecided:
      return {Kind::Undecided, localised("cannot be judged until a fault in another topic is fixed",
                                         "lo impide un fallo de otro tema")};
  }
  return {};
}

Gradebook::Row rowOf(const std::string& command, const ExamResult& outcome) {
  Gradebook::Row row{command, outcome.agreed, outcome.programs};
  if (outcome.refusal) row.problem = refusalOf(command) + ": " + outcome.refusal->finding.got;
  for (const grading::TopicResult& topic : outcome.topics) {
    row.marks.push_back(outcome.refusal ? Gradebook::Mark{Gradebook::Mark::Kind::Error, row.problem}
                                        : markOf(topic, outcome));
  }
  return row;
}

}  // namespace

Status checkInterpreters(const engine::Language& language, const Options& options,
                         Console& console) {
  const std::unique_ptr<grading::Course> course =
      language.course(options.settings, options.grading.standard);
  GradingRun gradingRun(options, console);
  const std::vector<grading::Question> exam = setExam(*course, options.grading.plan);
  const std::vector<std::string>& commands = options.grading.against;
  Gradebook book{{"command", "agreed", "programs"}, topicsOf(exam)};
  Status status = Status::Success;
  for (const std::string& command : commands) {
    const ExamResult outcome =
        examine(command, *course, exam, gradingRun.jobLimits(), gradingRun.progressOf(command));
    gradingRun.wipeProgress();
    if (!options.json && commands.size() > 1)
      console.out(
          formatted("{}== {}\n", book.rows.empty() ? "" : "\n", withVisibleControls(command)));
    if (outcome.refusal) console.err(describeRefusal(command, *outcome.refusal));
    options.json ? writeFindingsAsJson(command, outcome, console) : writeFindings(outcome, console);
    console.flush();
    book.rows.push_back(rowOf(command, outcome));
    if (outcome.agreed < outcome.programs && status == Status::Success) status = Status::Error;
    if (outcome.refusal) status = Status::Refused;
  }
  gradingRun.writeReport(book);
  return status;
}

}  // namespace interpretar::cli
