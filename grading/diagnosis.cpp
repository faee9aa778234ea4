#include "grading/diagnosis.hpp"

#include <algorithm>

#include "grading/shrinking.hpp"

namespace interpretar::grading {
namespace {

using Verdict = TopicResult::Verdict;

// Random programs are long, and so take many runs to shrink. Behind a fault of the ladder, most are
// that fault again, and one is enough.
constexpr std::size_t kMostRandomShrunk = 5;
constexpr std::size_t kMostLinesShown = 10;

Finding findingFor(const Question& question, Program program, const Subject& subject) {
  std::string got = subject.replyTo(program).shown;
  const bool takesAnyError = subject.reader().takesAnyError(program);
  return {question.topic, question.rule, std::move(program), std::move(got), takesAnyError};
}

// Goes up the ladder, and keeps each disagreement that none before it explains.
class Investigation {
 public:
  Investigation(const Course& course, Subject& subject, std::span<const Question> exam)
      : course_(course), subject_(subject) {
    for (const Question& question : exam) {
      const Program& program = question.program;
      if (!subject.agreesOn(program)) continue;
      // An interpreter that lacks a form gives an error for it too.
      working_.merge(program.isError ? Features{std::string(errorKindOf(program))}
                                     : featuresOf(program));
    }
  }

  void lookInto(const Question& question) {
    if (isExplained(question, question.program)) return;
    if (question.isRandom && ++randomShrunk_ > (hasLadderFault_ ? 1 : kMostRandomShrunk)) return;
    hasLadderFault_ = hasLadderFault_ || !question.isRandom;
    Program small = shrink(question.program, course_, subject_, suspects_);
    if (isExplained(question, small)) return;
    suspects_.features.merge(featuresOf(small));
    suspects_.complaints.insert(subject_.complaintOn(small));
    findings.push_back(findingFor(question, std::move(small), subject_));
  }

  std::vector<Finding> findings;

 private:
  bool isExplained(const Question& question, const Program& program) const {
    const Features features = featuresOf(program);
    // A program with no rule of its own, or no tree to shrink, needs only to hold an earlier one.
    const bool isVague = question.isRandom || (!program.tree && !program.isError);
    return std::ranges::any_of(findings, [&](const Finding& earlier) {
      const Features needed = featuresOf(earlier.program);
      const bool sharesWhatNeverWorks = std::ranges::any_of(needed, [&](const std::string& it) {
        return features.contains(it) && !working_.contains(it);
      });
      return sharesWhatNeverWorks || shapeOf(earlier.program) == shapeOf(program) ||
             (!question.isRandom && earlier.rule == question.rule) ||
             (isVague && earlier.program.tree && std::ranges::includes(features, needed));
    });
  }

  const Course& course_;
  Subject& subject_;
  Features working_;  // in some program that agreed
  Suspects suspects_;
  std::size_t randomShrunk_ = 0;
  bool hasLadderFault_ = false;
};

std::vector<TopicResult> allTopics(std::span<const Question> exam, Verdict verdict) {
  std::vector<TopicResult> topics;
  for (std::string& name : topicsOf(exam)) topics.push_back({std::move(name), verdict});
  return topics;
}

std::optional<Refusal> probe(const Course& course, Subject& subject, const Question& first) {
  const std::vector<std::string> probes = course.probes();
  for (const std::string& text : probes) {
    const Program program = *course.solve(text);
    const Ending ending = subject.probe(program);
    if (text != probes.front() || subject.agreesOn(program)) continue;
    std::vector<std::string> lines = printedLines(ending.out + '\n' + ending.err);
    lines.erase(lines.begin(), lines.end() - std::min(lines.size(), kMostLinesShown));
    return Refusal{findingFor(first, program, subject), std::move(lines)};
  }
  return std::nullopt;
}

Diagnosis examine(const Course& course, Subject& subject, std::span<const Question> exam,
                  const Progress& progress) {
  std::vector<const Program*> programs;
  for (const Question& question : exam) programs.push_back(&question.program);
  subject.ask(programs, progress);

  std::vector<const Question*> missed;
  for (const Question& question : exam) {
    if (!subject.agreesOn(question.program)) missed.push_back(&question);
  }
  Diagnosis diagnosis{exam.size(), exam.size() - missed.size(), allTopics(exam, Verdict::Passed)};
  const auto verdictOn = [&](const std::string& topic) -> Verdict& {
    return std::ranges::find(diagnosis.topics, topic, &TopicResult::name)->verdict;
  };
  Investigation investigation(course, subject, exam);
  for (std::size_t i = 0; i < missed.size(); ++i) {
    progress(i, missed.size());
    investigation.lookInto(*missed[i]);
    verdictOn(missed[i]->topic) = Verdict::Undecided;
  }
  diagnosis.findings = std::move(investigation.findings);
  for (const Finding& finding : diagnosis.findings) verdictOn(finding.topic) = Verdict::Failed;
  return diagnosis;
}

}  // namespace

Diagnosis diagnose(const std::string& command, const Course& course, std::span<const Question> exam,
                   Running running, const Progress& progress) {
  Subject subject(command, course, running);
  if (auto refusal = probe(course, subject, exam.front()))
    return {exam.size(), 0, allTopics(exam, Verdict::Failed), {}, std::move(refusal)};
  while (true) {
    Diagnosis diagnosis = examine(course, subject, exam, progress);
    std::vector<const Program*> reported;
    for (const Finding& finding : diagnosis.findings) reported.push_back(&finding.program);
    if (subject.confirmHangs(reported)) return diagnosis;
  }
}

}  // namespace interpretar::grading
