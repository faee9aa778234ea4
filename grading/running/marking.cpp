#include "grading/running/marking.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <nlohmann/json.hpp>
#include <sstream>

#include "eval/runtime/limits/limits.hpp"
#include "eval/runtime/limits/memory_budget.hpp"
#include "support/files.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading {
namespace {

using Json = nlohmann::json;

constexpr std::size_t kLongestHeadline = 1000;
// If a stage overruns its timeout by this much, the worker is assumed to be stuck.
constexpr double kSpareSeconds = 2;

Json toJson(const Place& it) {
  return {it.file, it.start.line, it.start.column, it.excerpt, it.indent, it.width};
}

Place placeFrom(const Json& json) {
  return {json[0], {json[1], json[2]}, json[3], json[4], json[5]};
}

Json toJson(const Message& it) {
  Json notes = Json::array();
  for (const auto& [text, place, isCall] : it.notes)
    notes.push_back(Json::array({text, place ? toJson(*place) : Json()}));
  return {it.kind, it.headline, toJson(it.place), it.label, notes, it.language};
}

Message messageFrom(const Json& json) {
  Message message{json[0], json[1], placeFrom(json[2]), json[3], {}, json[5]};
  for (const Json& note : json[4])
    message.notes.push_back(
        {note[0], note[1].is_null() ? std::nullopt : std::optional(placeFrom(note[1]))});
  return message;
}

void send(const Json& line) {
  writeAll(STDOUT_FILENO, "<stdout>",
           line.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n');
}

// A worker sends one mark for loading the submission, and one for each test. Its other lines tell
// about the submission.
void sendMark(const TestMark& mark) {
  Json line = Json::object();
  if (const auto& it = mark.mismatch) line["mismatch"] = Json::array({it->expected, it->got});
  if (mark.problem) line["problem"] = toJson(*mark.problem);
  send(line);
}

std::vector<TestMark> receive(const std::string& text, Marks& about) {
  std::vector<TestMark> marks;
  std::istringstream lines(text);
  // A last line with no line end was cut off.
  for (std::string line; std::getline(lines, line) && !lines.eof();) {
    const Json json = Json::parse(line);
    if (json.contains("defined")) json["defined"].get_to(about.defined);
    if (json.contains("notes")) json["notes"].get_to(about.notes);
    if (json.contains("defined") || json.contains("notes")) continue;
    TestMark& mark = marks.emplace_back();
    if (const auto it = json.find("mismatch"); it != json.end())
      mark.mismatch = {(*it)[0], (*it)[1]};
    if (const auto it = json.find("problem"); it != json.end()) mark.problem = messageFrom(*it);
  }
  return marks;
}

// Runs in a process of its own. A limit ends it, and another takes over from the next test.
class Worker {
 public:
  Worker(TestFile& tests, double timeout) : tests_(tests), timeout_(timeout) {}

  void work(const NamedFile& file, std::size_t first, std::size_t count) {
    rt::setLastResort([&](Diagnostic (*describe)()) {
      rt::stopUsingMalloc();
      sendMark({.problem = problemFrom(describe())});
      std::_Exit(0);
    });
    const TestMark loading{.problem = attempt([&] { load(file); })};
    sendMark(loading);
    for (std::size_t test = first; test < count && loading.hasPassed(); ++test) {
      TestMark mark;
      if (test > first) mark.problem = attempt([&] { tests_.reset(); });
      if (!mark.problem) mark.problem = attempt([&] { mark.mismatch = tests_.run(test); });
      sendMark(mark);
      if (mark.problem && mark.problem->kind == ErrorKind::Limit) return;
    }
  }

 private:
  void load(const NamedFile& file) {
    Source& source = Source::fromText(file.name, file.bytes);
    currentPlace = source.span();
    send({{"defined", tests_.read(source)}});
    send({{"notes", tests_.load()}});
  }

  std::optional<Message> attempt(const std::function<void()>& stage) {
    const std::optional<Diagnostic> error = rt::runWithinLimits({timeout_}, stage);
    return error ? std::optional(problemFrom(*error)) : std::nullopt;
  }

  static Message problemFrom(const Diagnostic& error) {
    Message message = messageOf(error);
    message.headline = abbreviate(message.headline, kLongestHeadline);
    return message;
  }

  TestFile& tests_;
  double timeout_;
};

Message problemFrom(const ProcessResult& result, const std::string& file) {
  const bool isLate = result.reason == ProcessResult::Reason::Timeout;
  return {ErrorKind::Limit,
          isLate ? "Limit reached: out of time"
                 : formatted("Limit reached: the process ended with {} {}",
                             result.reason == ProcessResult::Reason::Signal ? "signal" : "status",
                             result.code),
          {file}};
}

// Each worker adds at least one mark, so the work always ends.
void collect(const ProcessResult& result, Marks& marks, std::size_t count) {
  std::vector<TestMark> received = receive(result.out, marks);
  const bool hasDied = result.reason != ProcessResult::Reason::Exit || result.code != 0;
  if (hasDied) received.push_back({.problem = problemFrom(result, marks.file)});
  if (received.front().hasPassed()) {
    marks.tests.insert(marks.tests.end(), received.begin() + 1, received.end());
    marks.tests.resize(std::min(count, marks.tests.size()));
  } else {
    marks.wasRefused = marks.tests.empty();
    marks.tests.resize(count, received.front());
  }
}

}  // namespace

std::vector<Marks> mark(TestFile& tests, std::span<const NamedFile> files, JobLimits limits,
                        const Progress& progress) {
  const std::size_t count = tests.tests().size();
  std::vector<Marks> all;
  for (const NamedFile& file : files) all.push_back({file.name});
  for (std::size_t done = 0; done < all.size();) {
    std::vector<Marks*> unfinished;
    for (Marks& marks : all) {
      if (marks.tests.size() < count) unfinished.push_back(&marks);
    }
    const auto jobAt = [&](std::size_t i) {
      const auto work = [&, marks = unfinished[i]] {
        Worker(tests, limits.timeout).work(files[marks - all.data()], marks->tests.size(), count);
      };
      return Job{
          work, {}, 2 * static_cast<double>(count) * (limits.timeout + kSpareSeconds), SIZE_MAX};
    };
    runJobs(unfinished.size(), limits.jobs, jobAt, [&](std::size_t i, const ProcessResult& result) {
      collect(result, *unfinished[i], count);
      if (unfinished[i]->tests.size() == count) progress(++done, all.size());
    });
  }
  return all;
}

Marks joined(const std::string& student, std::span<const Marks> files,
             std::span<const TestFile::Test> tests) {
  Marks marks{student};
  std::set<const Marks*> taken;
  std::set<std::string> notes;
  for (std::size_t test = 0; test < tests.size(); ++test) {
    // Whether it passes there plays no part, or two tries would be better than one.
    const auto rankOf = [&](const Marks& it) {
      const std::optional<Message>& problem = it.tests[test].problem;
      const bool lacksAName = !it.wasRefused && problem && problem->kind == ErrorKind::Unbound;
      return std::pair(!lacksAName,
                       std::ranges::count_if(tests[test].names, [&](const std::string& name) {
                         return it.defined.contains(name);
                       }));
    };
    const Marks& best = *std::ranges::max_element(
        files, {}, [&](const Marks& it) { return std::pair(rankOf(it), !it.wasRefused); });
    if (rankOf(best).second > 0 && std::ranges::count(files, rankOf(best), rankOf) > 1)
      notes.insert("several files define what a test needs, and we took " + best.file);
    marks.tests.push_back(best.tests[test]);
    marks.tests.back().file = best.file;
    taken.insert(&best);
  }
  marks.wasRefused = taken.size() == 1 && (*taken.begin())->wasRefused;
  marks.notes.assign(notes.begin(), notes.end());
  for (const Marks* it : taken) {
    for (const std::string& note : it->notes)
      marks.notes.push_back(files.size() > 1 ? formatted("{}: {}", it->file, note) : note);
  }
  return marks;
}

}  // namespace interpretar::grading
