// --against: the tools run on each grammar in turn, and then the searches run side by side.

#include <unistd.h>

#include "cli/grading_run.hpp"
#include "cli/learner/command.hpp"
#include "engine/learner/comparison_session.hpp"
#include "lr/c/tokens.hpp"
#include "support/files.hpp"
#include "views/learner/comparison_report.hpp"

namespace interpretar::cli {
namespace {

using engine::Compared, engine::Json, grading::Gradebook;

// A search stops by its own count long before this.
constexpr double kSecondsForASearch = 600;

Json toJson(const lr::Comparison& it) {
  Json json{{"unmatched", it.unmatched},
            {"counts", {it.tried, it.agreed, it.longer, it.withTwoTrees}}};
  if (it.everyUpTo) json["everyUpTo"] = *it.everyUpTo;
  if (const auto& found = it.disagreement)
    json["found"] = {found->topic, found->program, found->isShortest, found->referenceAccepts,
                     found->trees};
  return json;
}

lr::Comparison comparisonFrom(const Json& json) {
  const Json& counts = json["counts"];
  lr::Comparison it{json["unmatched"], {}, counts[0], counts[1], {}, counts[2], counts[3]};
  if (json.contains("everyUpTo")) it.everyUpTo = json["everyUpTo"].get<std::size_t>();
  if (const Json found = json.value("found", Json()); !found.is_null())
    it.disagreement = {found[0], found[1], found[2], found[3], found[4]};
  return it;
}

struct Student {
  Compared result;
  std::vector<Message> errors = {};
  std::size_t number = 0;  // among those that were loaded
  std::vector<Message> warnings = {};
};

struct Loader {
  void addAll(const std::string& path) {
    if (!grading::isClass(path))
      return add(path, [&] { return session.loadOther({path, readBytes(path, kMaxSourceBytes)}); });
    for (grading::Student& each : run.readClass(path, reference)) {
      const grading::Student& it = sent.emplace_back(std::move(each));
      std::vector<std::string> notes;
      const NamedFile* file = it.bestFile(rankAsGrammar, notes);
      run.writeNotes(it.name, notes);
      add(it.name, [&] {
        if (file == nullptr) throw std::runtime_error(it.whyUnusable("grammar"));
        return session.loadOther({file->name, file->bytes}, accessTo(it));
      });
    }
  }

  void add(const std::string& name, const std::function<std::vector<Message>()>& load) {
    Student& it = students.emplace_back(Student{{{reference, name}}, {}, loaded});
    try {
      it.errors = load();
      it.warnings = session.savingFaults();
      ++loaded;
    } catch (const std::exception& error) {
      it.errors.push_back({.headline = error.what(), .place = {name}});
    }
  }

  static int rankAsGrammar(const NamedFile& it) {
    const std::string ending = std::filesystem::path(it.name).extension();
    if (lr::c::isOneOf(ending, {".y", ".yy", ".ypp", ".mly", ".ly", ".bnf", ".cfg"})) return 3;
    if (it.bytes.find("\ndef p_") != std::string::npos ||
        it.bytes.find(" def p_") != std::string::npos)
      return it.name.ends_with("yacc.py") || it.name.ends_with("cpp.py") ? 0 : 2;
    return ending == ".txt" ? 1 : 0;
  }

  static lr::CodeAccess accessTo(const grading::Student& student) {
    const auto read = [&](const std::string& path, std::size_t most) {
      const auto found = std::ranges::find(
          student.files, std::filesystem::path(path).lexically_normal().string(), &NamedFile::name);
      return found != student.files.end() && found->bytes.size() <= most
                 ? std::optional(found->bytes)
                 : std::nullopt;
    };
    const auto list = [&](const std::string& folder) {
      std::vector<std::string> names;
      for (const NamedFile& it : student.files) {
        if (const std::filesystem::path path(it.name); path.parent_path() == folder)
          names.push_back(path.filename());
      }
      return names;
    };
    return {read, list};
  }

  engine::ComparisonSession& session;
  const std::string& reference;
  GradingRun& run;
  std::deque<Student> students = {};
  std::deque<grading::Student> sent = {};
  std::size_t loaded = 0;
};

void compareAll(engine::ComparisonSession& session, std::span<Student*> students,
                const Options& options, GradingRun& run) {
  const auto jobAt = [&](std::size_t i) {
    const auto work = [&, i] {
      const auto outcome = session.compareWith(students[i]->number, options.grading.plan.count,
                                               options.grading.plan.seed);
      const auto* limit = get_if<Message>(&outcome);
      writeAll(STDOUT_FILENO, "<stdout>",
               engine::asLine(limit != nullptr ? Json(limit->headline)
                                               : toJson(get<lr::Comparison>(outcome))));
    };
    return Job{
        work, {}, std::max(kSecondsForASearch, 2 * options.settings.timeout.value_or(0)), SIZE_MAX};
  };
  const Progress progress = run.progressOf(*options.learner.grammar);
  std::size_t done = 0;
  runJobs(students.size(), run.jobLimits().jobs, jobAt,
          [&](std::size_t i, const ProcessResult& result) {
            const Json json = Json::parse(result.out, nullptr, /*allow_exceptions=*/false);
            if (json.is_object()) {
              students[i]->result.comparison = comparisonFrom(json);
            } else {
              const std::string headline =
                  json.is_string() ? json.get<std::string>()
                                   : limitReached("the search did not come to an end").headline;
              students[i]->errors.push_back(
                  {ErrorKind::Limit, headline, {students[i]->result.names[1]}});
            }
            progress(++done, students.size());
          });
  run.wipeProgress();
}

Gradebook::Row rowOf(const Compared& it) {
  using Kind = Gradebook::Mark::Kind;
  const views::ComparisonReport report(it.comparison, it.names);
  Gradebook::Row row{it.names[1],
                     static_cast<double>(it.comparison.agreed),
                     static_cast<double>(it.comparison.tried),
                     it.error,
                     {{}, {}}};
  const Gradebook::Mark failure{Kind::Failed, report.rule + '\n' + report.evidence};
  if (report.topic == "sentences")
    row.marks = {failure, {Kind::Undecided, "cannot be judged until the sentences agree"}};
  if (report.topic == "grouping") row.marks[1] = failure;
  if (!it.error.empty()) row.marks.assign(2, {Kind::Error, it.error});
  return row;
}

}  // namespace

Status compareGrammars(engine::GrammarFiles files, const engine::GrammarSettings& settings,
                       const Options& options, Console& console) {
  const engine::Format format{.json = options.json};
  GradingRun run(options, console);
  engine::ComparisonSession session(std::move(files), settings);
  const std::vector<Message> errors = session.loadReference();
  for (const Message& it : session.savingFaults())
    print(engine::GrammarWarning{it, false}, format, console);
  for (const Message& error : errors) print(engine::Refusal{error}, format, console);
  console.flush();
  if (!errors.empty()) return errors[0].kind == ErrorKind::Limit ? Status::Limit : Status::Refused;

  Loader loader{session, *options.learner.grammar, run};
  for (const std::string& path : options.grading.against) loader.addAll(path);
  std::deque<Student>& students = loader.students;
  run.expect(students.size());
  std::vector<Student*> usable;
  for (Student& it : students) {
    if (it.errors.empty()) usable.push_back(&it);
  }
  compareAll(session, usable, options, run);

  Gradebook book{{"command", "agreed", "programs"}, {"sentences", "grouping"}};
  Status status = Status::Success;
  for (Student& it : students) {
    if (!options.json && students.size() > 1)
      console.out(formatted("{}== {}\n", book.rows.empty() ? "" : "\n",
                            withVisibleControls(it.result.names[1])));
    for (const Message& each : it.warnings)
      print(engine::GrammarWarning{each, false}, format, console);
    for (const Message& error : it.errors) print(engine::Refusal{error}, format, console);
    if (!it.errors.empty()) it.result.error = it.errors[0].headline;
    print(it.result, format, console);
    book.rows.push_back(rowOf(it.result));
    status = std::max(status, !it.errors.empty()                  ? Status::Refused
                              : it.result.comparison.disagreement ? Status::Error
                                                                  : Status::Success);
  }
  console.flush();
  run.writeReport(book);
  return status;
}

}  // namespace interpretar::cli
