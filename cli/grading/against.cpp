// The report on other people's interpreters.

#include <algorithm>

#include "cli/excerpt.hpp"
#include "cli/grading/commands.hpp"
#include "cli/grading/sitting.hpp"
#include "cli/json.hpp"
#include "grading/diagnosis.hpp"
#include "support/unicode.hpp"

namespace interpretar::cli {
namespace {

using grading::Diagnosis, grading::Finding, grading::Gradebook;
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

std::string summaryOf(const Diagnosis& it) {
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
    text += localised(
        ", and {} cannot be judged until that is mended", ", y hasta corregirlo {} sin juzgar",
        tongue == Tongue::English ? std::to_string(undecided)
                                  : formatted("queda{} {}", undecided == 1 ? "" : "n", undecided));
  return text + '\n';
}

void writeFindings(const Diagnosis& diagnosis, Console& console) {
  for (const Finding& finding : diagnosis.findings)
    console.out(emphasiseError(headingOf(finding), console.coloursOutput()) + '\n' +
                evidenceFor(finding));
  if (!diagnosis.refusal) console.out(summaryOf(diagnosis));
}

void writeFindingsAsJson(const std::string& command, const Diagnosis& diagnosis, Console& console) {
  for (const Finding& it : diagnosis.findings) {
    console.out(asLine({{"disagreement",
                         {{"command", command},
                          {"topic", it.topic},
                          {"rule", it.rule},
                          {"program", it.program.text},
                          {"expected", it.program.answer},
                          {"got", it.got}}}}));
  }
  Json summary{
      {"command", command}, {"programs", diagnosis.programs}, {"agreed", diagnosis.agreed}};
  if (diagnosis.refusal)
    summary["error"] = refusalOf(command) + ": " + diagnosis.refusal->finding.got;
  console.out(asLine({{"summary", summary}}));
}

Gradebook::Mark markOf(const grading::TopicResult& topic, const Diagnosis& diagnosis) {
  using Kind = Gradebook::Mark::Kind;
  std::string message;
  for (const Finding& finding : diagnosis.findings) {
    if (finding.topic == topic.name) message += finding.rule + '\n' + evidenceFor(finding);
  }
  switch (topic.verdict) {
    case Verdict::Passed: return {Kind::Passed};
    case Verdict::Failed: return {Kind::Failed, message};
    case Verdict::Undecided:
      return {Kind::Undecided, localised("a fault in another topic is in the way",
                                         "lo impide un fallo de otro tema")};
  }
  return {};
}

Gradebook::Row rowOf(const std::string& command, const Diagnosis& diagnosis) {
  Gradebook::Row row{command, diagnosis.agreed, diagnosis.programs};
  if (diagnosis.refusal) row.problem = refusalOf(command) + ": " + diagnosis.refusal->finding.got;
  for (const grading::TopicResult& topic : diagnosis.topics) {
    row.marks.push_back(diagnosis.refusal
                            ? Gradebook::Mark{Gradebook::Mark::Kind::Error, row.problem}
                            : markOf(topic, diagnosis));
  }
  return row;
}

}  // namespace

Status checkInterpreters(const Language& language, const Options& options, Console& console) {
  const std::unique_ptr<grading::Course> course = language.course(options);
  Sitting sitting(options, console);
  const std::vector<grading::Question> exam = setExam(*course, options.grading.plan);
  const std::vector<std::string>& commands = options.grading.against;
  Gradebook book{{"command", "agreed", "programs"}, topicsOf(exam)};
  Status status = Status::Success;
  for (const std::string& command : commands) {
    const Diagnosis diagnosis =
        diagnose(command, *course, exam, sitting.running(), sitting.progressOf(command));
    sitting.wipeProgress();
    if (!options.json && commands.size() > 1)
      console.out(
          formatted("{}== {}\n", book.rows.empty() ? "" : "\n", withVisibleControls(command)));
    if (diagnosis.refusal) console.err(describeRefusal(command, *diagnosis.refusal));
    options.json ? writeFindingsAsJson(command, diagnosis, console)
                 : writeFindings(diagnosis, console);
    console.flush();
    book.rows.push_back(rowOf(command, diagnosis));
    if (diagnosis.agreed < diagnosis.programs && status == Status::Success) status = Status::Error;
    if (diagnosis.refusal) status = Status::Usage;
  }
  sitting.writeReport(book);
  return status;
}

}  // namespace interpretar::cli
