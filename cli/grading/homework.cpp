// The report on a class's homework.

#include <algorithm>

#include "cli/grading/commands.hpp"
#include "cli/grading_run.hpp"
#include "engine/output/json.hpp"
#include "grading/running/marking.hpp"
#include "support/files.hpp"
#include "support/unicode.hpp"
#include "views/message_text.hpp"

namespace interpretar::cli {
namespace {

using engine::asLine, engine::Json;
using grading::Marks, grading::TestMark;
using Test = grading::TestFile::Test;

LineAndColumn startOf(const Test& test) {
  return Source::containing(test.span).lineAndColumn(test.span.begin);
}

std::size_t passesIn(const Marks& marks) {
  return std::ranges::count_if(marks.tests, &TestMark::hasPassed);
}

std::string describeFailure(const TestMark& mark) {
  if (mark.problem) return mark.problem->headline;
  return mark.mismatch
             ? formatted("expected {}, got {}", mark.mismatch->expected, mark.mismatch->got)
             : "";
}

void writeMarks(const Marks& marks, std::span<const Test> tests, Console& console) {
  const std::string file = withVisibleControls(marks.file);
  for (std::size_t i = 0; i < (marks.wasRefused ? 1 : tests.size()); ++i) {
    const TestMark& mark = marks.tests[i];
    if (mark.hasPassed()) continue;
    const std::string what =
        marks.wasRefused ? "no test can run"
                         : formatted("test at line {}, {}", startOf(tests[i]).line, tests[i].name);
    console.err(formatted(
        "{}: {}: {}\n{}", file, withVisibleControls(what),
        console.errHighlight()(withVisibleControls(describeFailure(mark)), views::Role::Error),
        mark.problem ? views::describePlaces(*mark.problem, console.errHighlight()) : ""));
  }
  console.out(formatted("{}: {}/{}\n", file, passesIn(marks), tests.size()));
}

void writeMarksAsJson(const Marks& marks, std::span<const Test> tests, Console& console) {
  for (std::size_t i = 0; i < tests.size(); ++i) {
    const TestMark& mark = marks.tests[i];
    Json object{{"test", tests[i].name},
                {"line", startOf(tests[i]).line},
                {"passed", mark.hasPassed()},
                {"file", marks.file}};
    if (const auto& it = mark.problem) {
      object["error"] = engine::errorAsJson(*it);
      object["error"]["file"] = it->place.file;
    } else if (mark.mismatch) {
      object["expected"] = mark.mismatch->expected;
      object["got"] = mark.mismatch->got;
    }
    console.out(asLine(object));
  }
}

grading::Gradebook gradebookOf(std::span<const Marks> all, std::span<const Test> tests) {
  using Kind = grading::Gradebook::Mark::Kind;
  grading::Gradebook book{{"file", "passed", "tests"}, {}};
  for (const Test& test : tests)
    book.columns.push_back(formatted("line {}: {}", startOf(test).line, test.name));
  for (const Marks& marks : all) {
    auto& row =
        book.rows.emplace_back(grading::Gradebook::Row{marks.file, passesIn(marks), tests.size()});
    if (marks.wasRefused) row.problem = describeFailure(marks.tests.front());
    for (const TestMark& it : marks.tests)
      row.marks.push_back({it.problem    ? Kind::Error
                           : it.mismatch ? Kind::Failed
                                         : Kind::Passed,
                           describeFailure(it)});
  }
  return book;
}

}  // namespace

Status markHomework(const engine::Language& language, const Options& options, Console& console) {
  const std::string& path = *options.grading.tests;
  Source& source = path == "-" ? Source::fromStream("<stdin>", openStandardInput())
                               : Source::fromStream(path, openFile(path));
  std::unique_ptr<grading::TestFile> file;
  if (const auto error =
          rt::runWithinLimits({}, [&] { file = language.readTests(source, options.settings); })) {
    console.err(withVisibleControls(error->headline) + '\n' +
                views::describePlaces(messageOf(*error), console.errHighlight()));
    return Status::Refused;
  }
  const std::vector<Test> tests = file->tests();
  if (tests.empty())
    throw UsageError{formatted("there is no test in {}", withVisibleControls(path))};

  GradingRun gradingRun(options, console);
  const std::vector<Marks> all =
      mark(*file, options.grading.submissions, gradingRun.jobLimits(), gradingRun.progressOf(path));
  gradingRun.wipeProgress();
  for (const Marks& marks : all)
    (options.json ? writeMarksAsJson : writeMarks)(marks, tests, console);
  console.flush();
  gradingRun.writeReport(gradebookOf(all, tests));
  const bool haveAllPassed =
      std::ranges::all_of(all, [&](const Marks& it) { return passesIn(it) == tests.size(); });
  return haveAllPassed ? Status::Success : Status::Error;
}

}  // namespace interpretar::cli
