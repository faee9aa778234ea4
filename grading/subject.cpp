#include "grading/subject.hpp"

#include <algorithm>
#include <memory>

#include "support/scratch_file.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading {
namespace {

// Room for a trace of every step of the longest program.
constexpr std::size_t kFloodBytes = std::size_t{2} << 20U;
// After a hang, a run gets this many times as long as the slowest that ended, and at least so long.
constexpr double kPatienceFactor = 4;
constexpr double kLeastPatience = 0.25;

constexpr std::string_view kFileMark = "{}";

[[noreturn]] void becomeShell(const std::string& command) {
  become({"/bin/sh", "-c", "--", command});
}

}  // namespace

Job Subject::jobFor(const Program& program, double seconds) const {
  const std::string text = program.text + '\n';
  if (command_.find(kFileMark) == std::string::npos)
    return {[this] { becomeShell(command_); }, text, seconds, kFloodBytes};
  const auto file = std::make_shared<ScratchFile>(text, course_.fileEnding());
  return {[this, file] { becomeShell(replaced(command_, kFileMark, file->path())); },
          {},
          seconds,
          kFloodBytes};
}

double Subject::patience() const {
  if (!hasHung_ || !mayCutShort_) return running_.timeout;
  return std::min(running_.timeout, std::max(kLeastPatience, kPatienceFactor * slowest_));
}

void Subject::record(const Program& program, const Ending& ending, double allowed) {
  const bool timedOut = ending.way == Ending::Way::Timeout;
  hasHung_ = hasHung_ || timedOut;
  if (!timedOut) slowest_ = std::max(slowest_, ending.seconds);
  runs_.insert_or_assign(program.text,
                         Run{Reply(ending), timedOut, timedOut && allowed < running_.timeout});
}

Ending Subject::probe(const Program& program) {
  Ending result;
  runJobs(
      1, 1, [&](std::size_t) { return jobFor(program, running_.timeout); },
      [&](std::size_t, Ending ending) { result = std::move(ending); });
  record(program, result, running_.timeout);
  reader_.learnFrom(program, replyTo(program));
  return result;
}

void Subject::ask(std::span<const Program* const> programs, const Progress& progress) {
  std::vector<const Program*> unasked;
  std::ranges::copy_if(programs, std::back_inserter(unasked),
                       [&](const Program* program) { return !runs_.contains(program->text); });
  std::vector<double> allowed(unasked.size());
  std::size_t done = programs.size() - unasked.size();
  runJobs(
      unasked.size(), running_.jobs,
      [&](std::size_t i) { return jobFor(*unasked[i], allowed[i] = patience()); },
      [&](std::size_t i, const Ending& ending) {
        record(*unasked[i], ending, allowed[i]);
        if (progress) progress(++done, programs.size());
      });
}

bool Subject::confirmHangs(std::span<const Program* const> programs) {
  std::vector<const Program*> doubtful;
  std::ranges::copy_if(programs, std::back_inserter(doubtful),
                       [&](const Program* program) { return runs_.at(program->text).wasCutShort; });
  for (const Program* program : doubtful) runs_.erase(program->text);
  mayCutShort_ = false;
  ask(doubtful);
  if (std::ranges::all_of(doubtful, [&](const Program* it) { return runs_.at(it->text).timedOut; }))
    return true;
  std::erase_if(runs_, [](const auto& entry) { return entry.second.wasCutShort; });
  return false;
}

}  // namespace interpretar::grading
