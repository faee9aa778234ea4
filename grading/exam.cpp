#include "grading/exam.hpp"

#include <algorithm>
#include <numeric>
#include <random>
#include <unordered_set>

namespace interpretar::grading {
namespace {

// At least one program in ten is random, and at most one in six of those is an error.
constexpr std::size_t kProgramsPerRandom = 10;
constexpr std::size_t kRandomPerError = 6;
// In bytes. A longer program is slow to shrink.
constexpr std::size_t kLongestRandom = 400;

using ProgramFilter = std::function<bool(const Program&)>;

struct RankedQuestion {
  Question question;
  std::pair<std::size_t, std::size_t> rank;  // within its rule, and its rule's within the topic
};

std::vector<RankedQuestion> solveTopics(const Course& course, const ProgramFilter& isWanted) {
  std::vector<RankedQuestion> ranked;
  for (const Topic& topic : course.topics()) {
    for (std::size_t r = 0; r < topic.rules.size(); ++r) {
      const Rule& rule = topic.rules[r];
      if (rule.standard == Standard::Strict && !course.isStrict()) continue;
      for (std::size_t p = 0; p < rule.programs.size(); ++p) {
        auto program = course.solve(rule.programs[p]);
        if (!program || !isWanted(*program)) continue;
        ranked.push_back({{topic.name, rule.sentence, std::move(*program)}, {p, r}});
      }
    }
  }
  return ranked;
}

// Every topic gets a program before any gets a second, and then every rule.
std::vector<Question> thinned(std::vector<RankedQuestion> ranked, std::size_t most) {
  std::vector<std::size_t> kept(ranked.size());
  std::iota(kept.begin(), kept.end(), 0);
  std::ranges::stable_sort(kept, {}, [&](std::size_t i) { return ranked[i].rank; });
  kept.resize(std::min(most, kept.size()));
  std::ranges::sort(kept);
  std::vector<Question> questions;
  for (const std::size_t i : kept) questions.push_back(std::move(ranked[i].question));
  return questions;
}

std::vector<Question> choosePrograms(const Course& course, ExamPlan plan,
                                     const ProgramFilter& isWanted) {
  std::vector<Question> exam =
      thinned(solveTopics(course, isWanted), plan.count - plan.count / kProgramsPerRandom);
  std::unordered_set<std::string> seen;
  for (const Question& question : exam) seen.insert(question.program.text);

  // The C++ standard fixes this generator's numbers, but not those of its distributions.
  std::mt19937_64 engine(plan.seed);
  const Choose choose = [&](std::size_t count) { return engine() % count; };
  const Generator generator = course.generator();
  const std::size_t ranked = exam.size();
  for (std::size_t errors = 0; exam.size() < plan.count;) {
    std::string text = generator.anyProgram(choose);
    if (text.size() > kLongestRandom || !seen.insert(text).second) continue;
    auto program = course.solve(std::move(text));
    if (!program || !isWanted(*program)) continue;
    if (program->isError &&
        (!program->tree || (errors + 1) * kRandomPerError > exam.size() - ranked))
      continue;
    errors += program->isError ? 1 : 0;
    exam.push_back({localised("random programs", "programas al azar"),
                    localised("the rules also hold when they are combined",
                              "las reglas valen también cuando se combinan"),
                    std::move(*program), true});
  }
  return exam;
}

}  // namespace

std::vector<Question> setExam(const Course& course, ExamPlan plan) {
  return choosePrograms(course, plan, [](const Program& /*program*/) { return true; });
}

std::vector<Question> setRacketExam(const Course& course, ExamPlan plan) {
  return choosePrograms(course, plan, [&](const Program& program) {
    return !program.isError && program.text.find_first_of("\n;") == std::string::npos &&
           course.asRacketTest(program);
  });
}

std::vector<std::string> topicsOf(std::span<const Question> exam) {
  std::vector<std::string> topics;
  for (const Question& question : exam) {
    if (topics.empty() || topics.back() != question.topic) topics.push_back(question.topic);
  }
  return topics;
}

}  // namespace interpretar::grading
