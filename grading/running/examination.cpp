#include "grading/running/examination.hpp"

#include <algorithm>

#include "support/unicode.hpp"

namespace interpretar::grading {
namespace {

using Verdict = TopicResult::Verdict;
using Questions = std::vector<const Question*>;

std::vector<TopicResult> allTopics(std::span<const Question> exam, Verdict verdict) {
  std::vector<TopicResult> topics;
  for (std::string& name : topicsOf(exam)) topics.push_back({std::move(name), verdict});
  return topics;
}

ExamResult refusing(std::span<const Question> exam, Refusal refusal) {
  return {exam.size(), 0, allTopics(exam, Verdict::Failed), {}, std::move(refusal)};
}

Refusal refusalFor(std::string why, const Program& example, const Candidate& candidate,
                   const Respondent& respondent) {
  const Reply& reply = candidate.replyTo(example);
  Refusal it{std::move(why), Disagreement(example, candidate)};
  if (reply.printed.size() > 1 || (!reply.printed.empty() && reply.printed[0] != reply.shown)) {
    it.details = localised("it printed:\n", "escribió:\n");
    for (const std::string& line : reply.printed)
      it.details += "  " + withVisibleControls(line) + '\n';
  }
  it.details += localised("hint: {}\n", "pista: {}\n", respondent.hint());
  return it;
}

// Those in which every program that has a value got an error.
std::set<std::string> refusedTopics(const Questions& agreed, const Questions& missed,
                                    const Candidate& candidate) {
  std::set<std::string> topics;
  for (const Question* it : missed) topics.insert(it->topic);
  for (const Questions* questions : {&agreed, &missed}) {
    for (const Question* it : *questions) {
      if (!it->program.isError && candidate.errorKindOn(it->program).empty())
        topics.erase(it->topic);
    }
  }
  return topics;
}

ExamResult runExam(Respondent& respondent, const Course& course, std::span<const Question> exam,
                   double timeout, const Progress& progress) {
  Candidate candidate(respondent, course, timeout);
  std::optional<Program> simplest;
  for (const std::string& text : course.probes()) {
    const Program program = *course.solve(text);
    candidate.probe(program);
    if (!simplest && !candidate.agreesOn(simplest.emplace(program)))
      return refusing(exam, refusalFor(localised("cannot answer the simplest program",
                                                 "no responde al programa más simple"),
                                       program, candidate, respondent));
  }
  std::vector<const Program*> programs;
  for (const Question& question : exam) programs.push_back(&question.program);
  const std::set<std::string> cutShort = candidate.sit(programs, progress);

  ExamResult outcome{exam.size(), 0, allTopics(exam, Verdict::Passed)};
  const auto verdictOn = [&](const std::string& topic) -> Verdict& {
    return std::ranges::find(outcome.topics, topic, &TopicResult::name)->verdict;
  };
  Questions agreed;
  Questions missed;
  for (const Question& it : exam) {
    const bool wasCutShort = cutShort.contains(it.program.text);
    const bool agrees = !wasCutShort && candidate.agreesOn(it.program);
    if (!wasCutShort) (agrees ? agreed : missed).push_back(&it);
    if (!agrees) verdictOn(it.topic) = Verdict::Undecided;
  }
  const auto isAsSimplest = [&](const Question* it) {
    return candidate.replyTo(it->program).line == candidate.replyTo(*simplest).line;
  };
  if (missed.size() > 1 && std::ranges::all_of(missed, isAsSimplest) &&
      std::ranges::all_of(agreed, isAsSimplest))
    return refusing(exam, refusalFor(localised("cannot answer: it says the same to every program",
                                               "no responde: dice lo mismo a todos los programas"),
                                     missed[0]->program, candidate, respondent));

  outcome.agreed = agreed.size();
  outcome.cutShort = exam.size() - agreed.size() - missed.size();
  if (!missed.empty() && cutShort.empty())
    outcome.advice = course.adviceOn({refusedTopics(agreed, missed, candidate), programs,
                                      std::bind_front(&Candidate::agreesOn, &candidate)});
  Investigation investigation(course, candidate, agreed);
  for (std::size_t i = 0; i < missed.size(); ++i) {
    progress(i, missed.size());
    investigation.investigate(*missed[i]);
  }
  outcome.findings = std::move(investigation.findings);
  for (const Finding& finding : outcome.findings) verdictOn(finding.topic) = Verdict::Failed;
  return outcome;
}

}  // namespace

ExamResult examine(const std::function<std::unique_ptr<Respondent>()>& start, const Course& course,
                   std::span<const Question> exam, double timeout, const Progress& progress) {
  try {
    return runExam(*start(), course, exam, timeout, progress);
  } catch (const CannotStart& it) {
    return refusing(exam, {it.why, {}, it.details});
  }
}

}  // namespace interpretar::grading
