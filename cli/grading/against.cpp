// The report on other people's interpreters.

#include <algorithm>

#include "cli/grading/commands.hpp"
#include "cli/grading/interpreters.hpp"
#include "engine/output/json.hpp"
#include "grading/running/exam_text.hpp"
#include "support/unicode.hpp"
#include "views/message_text.hpp"

namespace interpretar::cli {
namespace {

using engine::asLine, engine::Json;
using grading::ExamResult, grading::Finding, grading::Gradebook;
using Verdict = grading::TopicResult::Verdict;

void writeFindings(const ExamResult& outcome, Console& console) {
  for (const Finding& finding : outcome.findings)
    console.out(console.outHighlight()(headingOf(finding), views::Role::Error) + '\n' +
                evidenceFor(finding));
  if (!outcome.refusal) console.out(summaryOf(outcome));
}

void writeFindingsAsJson(const std::string& command, const ExamResult& outcome, Console& console) {
  for (const Finding& it : outcome.findings) {
    Json object{{"command", command},
                {"topic", it.topic},
                {"rule", it.rule},
                {"program", it.first.program.text},
                {"expected", it.first.program.answer},
                {"got", it.first.got}};
    if (it.varies) object["varies"] = true;
    for (const grading::Disagreement& other : it.alike)
      object["also"].push_back(other.program.text);
    console.out(asLine({{"disagreement", object}}));
  }
  Json summary{{"command", command}, {"programs", outcome.programs}, {"agreed", outcome.agreed}};
  if (outcome.cutShort > 0) summary["not_judged"] = outcome.cutShort;
  if (!outcome.advice.empty()) summary["hint"] = outcome.advice;
  if (outcome.refusal) summary["error"] = headlineOf(*outcome.refusal, command);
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
  Gradebook::Row row{command, static_cast<double>(outcome.agreed),
                     static_cast<double>(outcome.programs)};
  if (outcome.refusal) row.problem = headlineOf(*outcome.refusal, command);
  for (const grading::TopicResult& topic : outcome.topics) {
    row.marks.push_back(outcome.refusal ? Gradebook::Mark{Gradebook::Mark::Kind::Error, row.problem}
                                        : markOf(topic, outcome));
  }
  return row;
}

engine::Settings settingsFor(const engine::Language& language, engine::Settings settings,
                             std::span<const CheckedInterpreter> interpreters) {
  std::vector<std::string_view> texts;
  for (const CheckedInterpreter& it : interpreters) {
    for (const NamedFile& file : it.student.files) texts.emplace_back(file.bytes);
  }
  if (language.chooseFor != nullptr) language.chooseFor(settings, texts);
  return settings;
}

}  // namespace

Status checkInterpreters(const engine::Language& language, const Options& options, Console& console,
                         grading::LoadSolution loadPl) {
  const GradingOptions& asked = options.grading;
  const std::optional<grading::Homework> homework =
      language.course(options.settings, asked.standard)->homework();
  GradingRun run(options, console);
  const std::vector<CheckedInterpreter> all =
      interpretersIn(asked.against, run, homework.has_value());
  run.expect(all.size());
  const engine::Settings settings = settingsFor(language, options.settings, all);
  const std::unique_ptr<grading::Course> course = language.course(settings, asked.standard);
  const std::vector<grading::Question> exam =
      asked.programs ? readOwnPrograms(language, settings, *course, *asked.programs)
                     : setExam(*course, asked.plan);
  Gradebook book{{"command", "agreed", "programs"}, topicsOf(exam)};
  Status status = Status::Success;
  for (const CheckedInterpreter& it : all) {
    const std::string& name = it.student.name;
    std::vector<std::string> notes;
    const JobLimits limits = run.jobLimits();
    const ExamResult outcome = examine([&] { return it.start(*course, limits, loadPl, notes); },
                                       *course, exam, limits.timeout, run.progressOf(name));
    run.wipeProgress();
    if (!options.json && (all.size() > 1 || it.kind == CheckedInterpreter::Kind::Student))
      console.out(formatted("{}== {}\n", book.rows.empty() ? "" : "\n", withVisibleControls(name)));
    run.writeNotes(name, notes);
    if (outcome.refusal) console.err(describe(*outcome.refusal, name));
    if (outcome.refusal && homework && it.kind == CheckedInterpreter::Kind::Command &&
        name.find(".rkt") != std::string::npos)
      console.err(
          formatted("hint: a #lang {} file needs no command. Give --against just its path\n",
                    homework->language));
    options.json ? writeFindingsAsJson(name, outcome, console) : writeFindings(outcome, console);
    console.flush();
    book.rows.push_back(rowOf(name, outcome));
    book.rows.back().notes = notes;
    if (outcome.agreed < outcome.programs && status == Status::Success) status = Status::Error;
    if (outcome.refusal) status = Status::Refused;
  }
  run.writeReport(book);
  return status;
}

}  // namespace interpretar::cli
