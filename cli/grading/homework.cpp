// The report on a class's homework.

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <filesystem>

#include "cli/grading/commands.hpp"
#include "cli/grading_run.hpp"
#include "engine/output/json.hpp"
#include "grading/running/marking.hpp"
#include "support/files.hpp"
#include "support/glance.hpp"
#include "support/unicode.hpp"
#include "views/message_text.hpp"

namespace interpretar::cli {
namespace {

using engine::asLine, engine::Json;
using grading::Gradebook, grading::Marks, grading::TestMark;
using Test = grading::TestFile::Test;

LineAndColumn startOf(const Test& test) {
  return Source::containing(test.span).lineAndColumn(test.span.begin);
}

std::string describeFailure(const TestMark& mark) {
  if (mark.problem) return mark.problem->headline;
  return mark.mismatch
             ? formatted("expected {}, got {}", mark.mismatch->expected, mark.mismatch->got)
             : "";
}

// A student, or a file that was named on its own.
struct Handin {
  std::string name;
  bool isStudent;
  std::size_t files = 0;
  std::string problem = {};  // if it has no file
};

struct Handins {
  void addFile(const std::string& path) {
    Handin& it = all.emplace_back(Handin{path, false});
    try {
      files.push_back({path, readBytes(path, kMaxSourceBytes)});
      it.files = 1;
    } catch (const FileError& error) {
      it.problem = error.what();
    }
  }

  void addStudent(const grading::Student& student) {
    Handin& it =
        all.emplace_back(Handin{student.name, true, 0, student.whyUnusable("Racket file")});
    for (const NamedFile& file : student.files) {
      const std::string ending =
          boost::to_lower_copy(std::filesystem::path(file.name).extension().string());
      if (ending != ".rkt" && ending != ".ss" && ending != ".scm" &&
          sexpr::languageOf(decoded(file.bytes.substr(0, 1000))) != "pl")
        continue;
      files.push_back(file);
      ++it.files;
    }
  }

  std::vector<Handin> all;
  std::vector<NamedFile> files;  // in the same order
};

class MarkWriter {
 public:
  MarkWriter(std::span<const Test> tests, const grading::Scheme& scheme, Console& console)
      : tests_(tests), scheme_(scheme), console_(console) {
    const bool hasPoints = !scheme.questions.empty();
    book.headings = {"file", hasPoints ? "points" : "passed", hasPoints ? "out of" : "tests"};
    for (const Test& test : tests)
      book.columns.push_back(formatted("line {}: {}", startOf(test).line, test.name));
    for (const grading::Scheme::Question& it : scheme.questions)
      book.questions.push_back({it.name, it.points, it.isHidden, it.tests});
  }

  void addRow(const Marks& marks) {
    using Kind = Gradebook::Mark::Kind;
    Gradebook::Row& row =
        book.rows.emplace_back(Gradebook::Row{.name = marks.file, .notes = marks.notes});
    if (marks.wasRefused) row.problem = describeFailure(marks.tests.front());
    for (std::size_t i = 0; i < tests_.size(); ++i) {
      const TestMark& it = marks.tests[i];
      row.marks.push_back({it.problem    ? Kind::Error
                           : it.mismatch ? Kind::Failed
                                         : Kind::Passed,
                           describeFailure(it)});
      row.score += it.hasPassed() ? pointsOf(i) : 0;
      row.outOf += pointsOf(i);
    }
  }

  // Call these after addRow.
  void writeText(const Marks& marks) {
    const std::string name = withVisibleControls(marks.file);
    for (std::size_t i = 0; i < (marks.wasRefused ? 1 : tests_.size()); ++i) {
      const TestMark& mark = marks.tests[i];
      if (mark.hasPassed()) continue;
      const std::string what =
          marks.wasRefused
              ? "no test can run"
              : formatted("test at line {}, {}", startOf(tests_[i]).line, tests_[i].name);
      console_.err(formatted(
          "{}: {}: {}\n{}", name, withVisibleControls(what),
          console_.errHighlight()(withVisibleControls(describeFailure(mark)), views::Role::Error),
          mark.problem ? views::describePlaces(*mark.problem, console_.errHighlight()) : ""));
    }
    console_.out(formatted("{}: {}/{}\n", name, grading::showPoints(book.rows.back().score),
                           grading::showPoints(book.rows.back().outOf)));
  }

  void writeJson(const Marks& marks, bool isStudent) {
    for (std::size_t i = 0; i < tests_.size(); ++i) {
      const TestMark& mark = marks.tests[i];
      Json object{{"test", tests_[i].name},
                  {"line", startOf(tests_[i]).line},
                  {"passed", mark.hasPassed()},
                  {"file", mark.file}};
      if (isStudent) object["student"] = marks.file;
      if (const grading::Scheme::Question* question = scheme_.questionOf(i)) {
        object["question"] = question->name;
        object["points"] = mark.hasPassed() ? pointsOf(i) : 0;
      }
      if (const auto& it = mark.problem) {
        object["error"] = engine::errorAsJson(*it);
        object["error"]["file"] = it->place.file;
      } else if (mark.mismatch) {
        object["expected"] = mark.mismatch->expected;
        object["got"] = mark.mismatch->got;
      }
      console_.out(asLine(object));
    }
  }

  Gradebook book;

 private:
  double pointsOf(std::size_t test) const {
    const grading::Scheme::Question* it = scheme_.questionOf(test);
    return it != nullptr               ? it->points / static_cast<double>(it->tests.size())
           : scheme_.questions.empty() ? 1
                                       : 0;
  }

  std::span<const Test> tests_;
  const grading::Scheme& scheme_;
  Console& console_;
};

void writeProblem(const Diagnostic& it, Console& console) {
  console.err(withVisibleControls(it.headline) + '\n' +
              views::describePlaces(messageOf(it), console.errHighlight()));
}

}  // namespace

Status markHomework(const engine::Language& language, const Options& options, Console& console) {
  const std::string& path = *options.grading.tests;
  Source& source = path == "-" ? Source::fromStream("<stdin>", openStandardInput())
                               : Source::fromStream(path, openFile(path));
  std::unique_ptr<grading::TestFile> file;
  if (const auto error =
          rt::runWithinLimits({}, [&] { file = language.readTests(source, options.settings); })) {
    writeProblem(*error, console);
    return Status::Refused;
  }
  const std::vector<Test> tests = file->tests();
  if (tests.empty())
    throw UsageError{formatted("there is no test in {}", withVisibleControls(path))};
  for (const Diagnostic& warning : file->scheme().warnings) writeProblem(warning, console);

  GradingRun run(options, console);
  Handins handins;
  for (const std::string& argument : options.grading.submissions) {
    if (grading::isClass(argument)) {
      for (const grading::Student& it : run.readClass(argument, path)) handins.addStudent(it);
    } else {
      handins.addFile(argument);
    }
  }
  run.expect(handins.all.size());
  const std::vector<Marks> ofFiles =
      mark(*file, handins.files, run.jobLimits(), run.progressOf(path));
  run.wipeProgress();

  MarkWriter writer(tests, file->scheme(), console);
  Status status = Status::Success;
  std::span rest(ofFiles);
  for (const Handin& it : handins.all) {
    const TestMark missing{.problem = Message{.headline = it.problem, .place = {it.name}},
                           .file = it.name};
    const Marks marks = it.files == 0 ? Marks{it.name, std::vector(tests.size(), missing), true}
                                      : joined(it.name, rest.first(it.files), tests);
    rest = rest.subspan(it.files);
    writer.addRow(marks);
    run.writeNotes(it.name, marks.notes);
    options.json ? writer.writeJson(marks, it.isStudent) : writer.writeText(marks);
    if (!std::ranges::all_of(marks.tests, &TestMark::hasPassed)) status = Status::Error;
  }
  console.flush();
  run.writeReport(writer.book);
  return status;
}

}  // namespace interpretar::cli
