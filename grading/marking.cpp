#include "grading/marking.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <nlohmann/json.hpp>
#include <sstream>

#include "eval/runtime/limits.hpp"
#include "eval/runtime/memory_budget.hpp"
#include "support/files.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading {
namespace {

using Json = nlohmann::json;

constexpr std::size_t kLongestHeadline = 1000;
// What a stage may take beyond its timeout, before the worker is taken to be stuck.
constexpr double kSpareSeconds = 2;

// A worker writes one line for the load, and one for each test. What the submission prints is
// dropped.
void send(const TestMark& mark) {
  Json line = Json::object();
  if (const auto& it = mark.mismatch) line["mismatch"] = Json::array({it->expected, it->got});
  if (const auto& it = mark.problem)
    line["problem"] = {it->kind,       it->headline,     it->file,
                       it->place.line, it->place.column, it->excerpts};
  if (mark.problem) {
    line["hint"] = mark.problem->notes.hint;
    line["notes"] = Json::array();
    for (const auto& [at, message] : mark.problem->notes.entries)
      line["notes"].push_back({at.line, at.column, message});
  }
  const std::string text = line.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
  writeAll(STDOUT_FILENO, "<stdout>", text);
}

std::vector<TestMark> receive(const std::string& text) {
  std::vector<TestMark> marks;
  std::istringstream lines(text);
  // A last line with no end was cut off.
  for (std::string line; std::getline(lines, line) && !lines.eof();) {
    const Json json = Json::parse(line);
    TestMark& mark = marks.emplace_back();
    if (const auto it = json.find("mismatch"); it != json.end())
      mark.mismatch = {(*it)[0], (*it)[1]};
    if (const auto it = json.find("problem"); it != json.end())
      mark.problem = {(*it)[0], (*it)[1], (*it)[2], {(*it)[3], (*it)[4]}, (*it)[5], {json["hint"]}};
    for (const Json& it : json.value("notes", Json::array()))
      mark.problem->notes.entries.push_back({{it[0], it[1]}, it[2]});
  }
  return marks;
}

// Runs in a process of its own. A limit ends it, and another takes over from the next test.
class Worker {
 public:
  Worker(TestFile& tests, double timeout, const DescribePlaces& describePlaces)
      : tests_(tests), timeout_(timeout), describePlaces_(describePlaces) {}

  void work(const std::string& file, std::size_t first, std::size_t count) {
    rt::lastResort = [&](Diagnostic (*describe)()) {
      rt::stopUsingMalloc();
      send({.problem = problemFrom(describe())});
      std::_Exit(0);
    };
    const TestMark loading{.problem = load(file)};
    send(loading);
    for (std::size_t test = first; test < count && loading.hasPassed(); ++test) {
      TestMark mark;
      if (test > first) mark.problem = attempt([&] { tests_.reset(); });
      if (!mark.problem) mark.problem = attempt([&] { mark.mismatch = tests_.run(test); });
      send(mark);
      if (mark.problem && mark.problem->kind == ErrorKind::Limit) return;
    }
  }

 private:
  std::optional<Problem> load(const std::string& file) {
    try {
      return attempt([&] {
        Source& source = Source::fromFile(file);
        currentPlace = source.span();
        tests_.load(source);
      });
    } catch (const FileError& error) {
      return Problem{.headline = error.what(), .file = file};
    }
  }

  std::optional<Problem> attempt(const std::function<void()>& stage) {
    const std::optional<Diagnostic> error = rt::runWithinLimits({timeout_}, stage);
    return error ? std::optional(problemFrom(*error)) : std::nullopt;
  }

  Problem problemFrom(const Diagnostic& error) const {
    const Source& source = Source::containing(error.span);
    return {error.kind,
            abbreviate(error.headline, kLongestHeadline),
            source.name(),
            source.lineAndColumn(error.span.begin),
            describePlaces_(error),
            PlacedNotes::of(error)};
  }

  TestFile& tests_;
  double timeout_;
  const DescribePlaces& describePlaces_;
};

Problem problemFrom(const Ending& ending, const std::string& file) {
  const bool isLate = ending.way == Ending::Way::Timeout;
  return {ErrorKind::Limit,
          isLate ? "Limit reached: out of time"
                 : formatted("Limit reached: the process ended with {} {}",
                             ending.way == Ending::Way::Signal ? "signal" : "status", ending.code),
          file};
}

// Each worker adds a mark at least, so the work ends.
void collect(const Ending& ending, Marks& marks, std::size_t count) {
  std::vector<TestMark> received = receive(ending.out);
  const bool hasDied = ending.way != Ending::Way::Exit || ending.code != 0;
  if (hasDied) received.push_back({.problem = problemFrom(ending, marks.file)});
  if (received.front().hasPassed()) {
    marks.tests.insert(marks.tests.end(), received.begin() + 1, received.end());
    marks.tests.resize(std::min(count, marks.tests.size()));
  } else {
    marks.wasRefused = marks.tests.empty();
    marks.tests.resize(count, received.front());
  }
}

}  // namespace

std::vector<Marks> mark(TestFile& tests, const std::vector<std::string>& files, Running running,
                        const DescribePlaces& describePlaces, const Progress& progress) {
  const std::size_t count = tests.tests().size();
  std::vector<Marks> all;
  for (const std::string& file : files) all.push_back({file});
  for (std::size_t done = 0; done < all.size();) {
    std::vector<Marks*> unfinished;
    for (Marks& marks : all) {
      if (marks.tests.size() < count) unfinished.push_back(&marks);
    }
    const auto jobAt = [&](std::size_t i) {
      const auto work = [&, marks = unfinished[i]] {
        Worker(tests, running.timeout, describePlaces)
            .work(marks->file, marks->tests.size(), count);
      };
      return Job{
          work, {}, 2 * static_cast<double>(count) * (running.timeout + kSpareSeconds), SIZE_MAX};
    };
    runJobs(unfinished.size(), running.jobs, jobAt, [&](std::size_t i, const Ending& ending) {
      collect(ending, *unfinished[i], count);
      if (unfinished[i]->tests.size() == count) progress(++done, all.size());
    });
  }
  return all;
}

}  // namespace interpretar::grading
