#include "grading/running/candidate.hpp"

#include <algorithm>

namespace interpretar::grading {
namespace {

// Room for a trace of every step of the longest program.
constexpr std::size_t kFloodBytes = std::size_t{2} << 20U;
// After a hang, a run gets this many times the time of the slowest run that ended, and at least the
// minimum.
constexpr double kTimeoutFactor = 4;
constexpr double kShortestTimeout = 0.25;

}  // namespace

Job Candidate::jobFor(const Program& program, double seconds) const {
  const std::string text = program.text + '\n';
  if (command_.find(ShellCommand::kFileMark) == std::string::npos)
    return {ShellCommand{command_}, text, seconds, kFloodBytes};
  return {ShellCommand{command_, {{text, std::string(course_.fileEnding())}}},
          {},
          seconds,
          kFloodBytes};
}

double Candidate::timeAllowed() const {
  if (!hasHung_ || !mayCutShort_) return limits_.timeout;
  return std::min(limits_.timeout, std::max(kShortestTimeout, kTimeoutFactor * slowest_));
}

void Candidate::record(const Program& program, const ProcessResult& result, double allowed) {
  const bool timedOut = result.reason == ProcessResult::Reason::Timeout;
  hasHung_ = hasHung_ || timedOut;
  if (!timedOut) slowest_ = std::max(slowest_, result.seconds);
  runs_.insert_or_assign(program.text,
                         Run{Reply(result), timedOut, timedOut && allowed < limits_.timeout});
}

ProcessResult Candidate::probe(const Program& program) {
  ProcessResult result;
  runJobs(
      1, 1, [&](std::size_t) { return jobFor(program, limits_.timeout); },
      [&](std::size_t, ProcessResult ended) { result = std::move(ended); });
  record(program, result, limits_.timeout);
  reader_.learnFrom(program, replyTo(program));
  return result;
}

void Candidate::ask(std::span<const Program* const> programs, const Progress& progress) {
  std::vector<const Program*> unasked;
  std::ranges::copy_if(programs, std::back_inserter(unasked),
                       [&](const Program* program) { return !runs_.contains(program->text); });
  std::vector<double> allowed(unasked.size());
  std::size_t done = programs.size() - unasked.size();
  runJobs(
      unasked.size(), limits_.jobs,
      [&](std::size_t i) { return jobFor(*unasked[i], allowed[i] = timeAllowed()); },
      [&](std::size_t i, const ProcessResult& result) {
        record(*unasked[i], result, allowed[i]);
        if (progress) progress(++done, programs.size());
      });
}

bool Candidate::confirmHangs(std::span<const Program* const> programs) {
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
