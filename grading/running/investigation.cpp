#include "grading/running/investigation.hpp"

#include <algorithm>

namespace interpretar::grading {
namespace {

// Random programs are long, so shrinking them takes many runs. If a fixed program has already
// failed, most random failures are the same fault, and one is enough.
constexpr std::size_t kMostRandomShrunk = 5;

}  // namespace

Disagreement::Disagreement(Program shown, const Candidate& candidate)
    : program(std::move(shown)),
      got(candidate.replyTo(program).shown),
      takesAnyError(candidate.reader().takesAnyError(program)) {}

Investigation::Investigation(const Course& course, Candidate& candidate,
                             std::span<const Question* const> agreed)
    : candidate_(candidate), shrinker_(course, candidate) {
  common_ = featuresOf(*course.solve(course.probes().front()));
  common_.insert({"x", "(", ")", "{", "}", "a negative answer", "an answer that is no number"});
  for (const Question* question : agreed) {
    const Program& program = question->program;
    // An interpreter that lacks a form gives an error for it too.
    suspects_.working.merge(program.isError ? Features{std::string(errorKindOf(program))}
                                            : featuresOf(program));
  }
}

// Its forms and signs, without what nearly every program has.
Features Investigation::constructsOf(const Program& program) const {
  Features features = featuresOf(program);
  for (const std::string& it : common_) features.erase(it);
  features.erase(std::string(errorKindOf(program)));
  return features;
}

void Investigation::investigate(const Question& question) {
  if (!question.isRandom && !question.program.isError)
    std::ranges::set_difference(constructsOf(question.program), suspects_.working,
                                std::inserter(neverWorked_, neverWorked_.end()));
  if (isExplained(question, question.program)) return;
  if (question.isRandom && ++randomShrunk_ > (hasFixedProgramFailed_ ? 1 : kMostRandomShrunk))
    return;
  if (noteIfVaries(question, question.program)) return;
  hasFixedProgramFailed_ = hasFixedProgramFailed_ || !question.isRandom;
  Program small = shrinker_.shrink(question.program, suspects_);
  if (isExplained(question, small)) return;
  // It may have gone wrong by chance on the way down.
  if (small.text != question.program.text && noteIfVaries(question, small))
    small = question.program;
  rulesShown_.insert(question.rule);
  const auto same = std::ranges::find_if(
      findings, [&](const Finding& it) { return seemsSameFault(it, question, small); });
  if (same != findings.end()) return void(same->alike.emplace_back(std::move(small), candidate_));
  suspects_.features.merge(featuresOf(small));
  suspects_.errorKinds.insert(candidate_.errorKindOn(small));
  findings.push_back({question.topic, question.rule, {std::move(small), candidate_}});
}

bool Investigation::noteIfVaries(const Question& question, const Program& program) {
  if (!shrinker_.varies(program)) return false;
  if (std::ranges::none_of(findings, &Finding::varies))
    findings.push_back(
        {.topic = question.topic,
         .rule = localised("its answer varies: this one was right when we asked again",
                           "su respuesta varía: esta fue correcta al repetirla"),
         .first = {program, candidate_},
         .varies = true});
  return true;
}

bool Investigation::isExplained(const Question& question, const Program& program) const {
  if (question.isInstructors) return false;
  if (!question.isRandom && rulesShown_.contains(question.rule)) return true;
  const Features features = featuresOf(program);
  const auto hasFailedBefore = [&](const std::string& it) { return neverWorked_.contains(it); };
  if (question.isRandom && std::ranges::any_of(features, hasFailedBefore)) return true;
  // A program with no rule of its own, or no tree to shrink, is explained by any earlier finding
  // that it contains.
  const bool isGeneric = question.isRandom || (!program.tree && !program.isError);
  const auto explains = [&](const Disagreement& it) {
    const Features needed = featuresOf(it.program);
    const bool sharesWhatNeverWorks = std::ranges::any_of(needed, [&](const std::string& each) {
      return features.contains(each) && !suspects_.working.contains(each);
    });
    return sharesWhatNeverWorks || shapeOf(it.program) == shapeOf(program) ||
           (isGeneric && it.program.tree && std::ranges::includes(features, needed));
  };
  return std::ranges::any_of(findings, [&](const Finding& it) {
    return !it.varies && (explains(it.first) || std::ranges::any_of(it.alike, explains));
  });
}

// Both programs are as small as they can be, so whatever they have is needed to go wrong. This is
// a guess, tuned on the faulty interpreters of the tests, and the report still lists the program.
bool Investigation::seemsSameFault(const Finding& earlier, const Question& question,
                                   const Program& program) const {
  if (earlier.varies || question.isInstructors) return false;
  const Program& other = earlier.first.program;
  const Features own = constructsOf(program);
  const Features others = constructsOf(other);
  const std::size_t shared =
      std::ranges::count_if(own, [&](const std::string& it) { return others.contains(it); });
  const bool haveTrees = program.tree && other.tree && shared > 0;
  constexpr std::size_t kLeastTelling = 4;
  if (haveTrees && shared == others.size() && shared >= kLeastTelling) return true;

  const std::string wrongKind = candidate_.errorKindOn(program);
  if (wrongKind != candidate_.errorKindOn(other) || errorKindOf(program) != errorKindOf(other))
    return false;
  const bool isAboutAnError = program.isError || !wrongKind.empty();
  return (isAboutAnError && (shared > 0 || earlier.topic == question.topic)) ||
         (haveTrees && shared == std::min(own.size(), others.size())) ||
         (shared > 0 && 5 * shared >= 3 * std::max(own.size(), others.size()));
}

}  // namespace interpretar::grading
