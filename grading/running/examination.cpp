#include "grading/running/examination.hpp"

#include <algorithm>

#include "grading/running/shrinker.hpp"

namespace interpretar::grading {
namespace {

using Verdict = TopicResult::Verdict;

// Random programs are long, so shrinking them takes many runs. If a fixed program has already
// failed, most random failures are the same fault, and one is enough.
constexpr std::size_t kMostRandomShrunk = 5;
constexpr std::size_t kMostLinesShown = 10;

Finding findingFor(const Question& question, Program program, const Candidate& candidate) {
  std::string got = candidate.replyTo(program).shown;
  const bool takesAnyError = candidate.reader().takesAnyError(program);
  return {question.topic, question.rule, std::move(program), std::move(got), takesAnyError};
}

// Goes through the exam in order, and keeps each disagreement that no earlier one explains.
class Investigation {
 public:
  Investigation(const Course& course, Candidate& candidate, std::span<const Question> exam)
      : course_(course), candidate_(candidate) {
    for (const Question& question : exam) {
      const Program& program = question.program;
      if (!candidate.agreesOn(program)) continue;
      // An interpreter that lacks a form gives an error for it too.
      working_.merge(program.isError ? Features{std::string(errorKindOf(program))}
                                     : featuresOf(program));
    }
  }

  void investigate(const Question& question) {
    if (isExplained(question, question.program)) return;
    if (question.isRandom && ++randomShrunk_ > (hasFixedProgramFailed_ ? 1 : kMostRandomShrunk))
      return;
    hasFixedProgramFailed_ = hasFixedProgramFailed_ || !question.isRandom;
    Program small = shrink(question.program, course_, candidate_, suspects_);
    if (isExplained(question, small)) return;
    suspects_.features.merge(featuresOf(small));
    suspects_.errorKinds.insert(candidate_.errorKindOn(small));
    findings.push_back(findingFor(question, std::move(small), candidate_));
  }

  std::vector<Finding> findings;

 private:
  bool isExplained(const Question& question, const Program& program) const {
    const Features features = featuresOf(program);
    // A program with no rule of its own, or no tree to shrink, is explained by any earlier finding
    // that it contains.
    const bool isGeneric = question.isRandom || (!program.tree && !program.isError);
    return std::ranges::any_of(findings, [&](const Finding& earlier) {
      const Features needed = featuresOf(earlier.program);
      const bool sharesWhatNeverWorks = std::ranges::any_of(needed, [&](const std::string& it) {
        return features.contains(it) && !working_.contains(it);
      });
      return sharesWhatNeverWorks || shapeOf(earlier.program) == shapeOf(program) ||
             (!question.isRandom && earlier.rule == question.rule) ||
             (isGeneric && earlier.program.tree && std::ranges::includes(features, needed));
    });
  }

  const Course& course_;
  Candidate& candidate_;
  Features working_;  // in some program that agreed
  Suspects suspects_;
  std::size_t randomShrunk_ = 0;
  bool hasFixedProgramFailed_ = false;
};

std::vector<TopicResult> allTopics(std::span<const Question> exam, Verdict verdict) {
  std::vector<TopicResult> topics;
  for (std::string& name : topicsOf(exam)) topics.push_back({std::move(name), verdict});
  return topics;
}

std::optional<Refusal> probe(const Course& course, Candidate& candidate, const Question& first) {
  const std::vector<std::string> probes = course.probes();
  for (const std::string& text : probes) {
    const Program program = *course.solve(text);
    const ProcessResult result = candidate.probe(program);
    if (text != probes.front() || candidate.agreesOn(program)) continue;
    std::vector<std::string> lines = printedLines(result.out + '\n' + result.err);
    lines.erase(lines.begin(), lines.end() - std::min(lines.size(), kMostLinesShown));
    return Refusal{findingFor(first, program, candidate), std::move(lines)};
  }
  return std::nullopt;
}

ExamResult runExam(const Course& course, Candidate& candidate, std::span<const Question> exam,
                   const Progress& progress) {
  std::vector<const Program*> programs;
  for (const Question& question : exam) programs.push_back(&question.program);
  candidate.ask(programs, progress);

  std::vector<const Question*> missed;
  for (const Question& question : exam) {
    if (!candidate.agreesOn(question.program)) missed.push_back(&question);
  }
  ExamResult outcome{exam.size(), exam.size() - missed.size(), allTopics(exam, Verdict::Passed)};
  const auto verdictOn = [&](const std::string& topic) -> Verdict& {
    return std::ranges::find(outcome.topics, topic, &TopicResult::name)->verdict;
  };
  Investigation investigation(course, candidate, exam);
  for (std::size_t i = 0; i < missed.size(); ++i) {
    progress(i, missed.size());
    investigation.investigate(*missed[i]);
    verdictOn(missed[i]->topic) = Verdict::Undecided;
  }
  outcome.findings = std::move(investigation.findings);
  for (const Finding& finding : outcome.findings) verdictOn(finding.topic) = Verdict::Failed;
  return outcome;
}

}  // namespace

ExamResult examine(const std::string& command, const Course& course, std::span<const Question> exam,
                   JobLimits limits, const Progress& progress) {
  Candidate candidate(command, course, limits);
  if (auto refusal = probe(course, candidate, exam.front()))
    return {exam.size(), 0, allTopics(exam, Verdict::Failed), {}, std::move(refusal)};
  while (true) {
    ExamResult outcome = runExam(course, candidate, exam, progress);
    std::vector<const Program*> reported;
    for (const Finding& finding : outcome.findings) reported.push_back(&finding.program);
    if (candidate.confirmHangs(reported)) return outcome;
  }
}

}  // namespace interpretar::grading
