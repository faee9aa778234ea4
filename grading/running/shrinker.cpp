#include "grading/running/shrinker.hpp"

#include <algorithm>
#include <cctype>
#include <tuple>

#include "grading/shrinking.hpp"

namespace interpretar::grading {
namespace {

std::string onOneLine(std::string_view text) {
  std::string line;
  for (const char letter : text) {
    const bool isBlank = std::isspace(static_cast<unsigned char>(letter)) != 0;
    if (!isBlank) line += letter;
    if (isBlank && !line.empty() && line.back() != ' ') line += ' ';
  }
  return line;
}

// Each step lowers this, so shrinking ends.
auto sizeOf(const Program& it) {
  return std::tuple(it.tokens.size(), onOneLine(it.text) != it.text, it.text.size(),
                    std::string_view(it.text));
}

bool bringsIn(const Program& program, const Features& suspects) {
  return std::ranges::any_of(featuresOf(program),
                             [&](const std::string& it) { return suspects.contains(it); });
}

// The smallest comes first.
std::vector<Program> smallerThan(const Program& program, const Course& course, Features suspects) {
  Shrinkings steps(program);
  steps.texts.insert(onOneLine(program.text));
  for (const Tree* node : nodesOf(*program.tree)) course.shrinkAt(*node, steps);

  for (const std::string& feature : featuresOf(program)) suspects.erase(feature);
  suspects.erase("1");              // the simplest program has shown that numbers work
  std::erase_if(suspects, isForm);  // a step may change a form's size, but adds no new form
  std::vector<Program> smaller;
  for (const std::string& text : steps.texts) {
    std::optional<Program> it = course.solve(text);
    if (it && it->tree && sizeOf(*it) < sizeOf(program) && !bringsIn(*it, suspects) &&
        (!it->isError || errorKindOf(*it) == errorKindOf(program))) {
      smaller.push_back(std::move(*it));
    }
  }
  std::ranges::sort(smaller, {}, sizeOf);
  return smaller;
}

// The result does not depend on how many run side by side.
const Program* firstDisagreement(const std::vector<Program>& programs, Candidate& candidate,
                                 const std::set<std::string>& otherErrorKinds) {
  for (std::size_t next = 0; next < programs.size();) {
    std::vector<const Program*> batch;
    while (next < programs.size() && batch.size() < candidate.jobs())
      batch.push_back(&programs[next++]);
    candidate.ask(batch);
    for (const Program* program : batch) {
      if (!candidate.agreesOn(*program) &&
          !otherErrorKinds.contains(candidate.errorKindOn(*program)))
        return program;
    }
  }
  return nullptr;
}

}  // namespace

Program shrink(Program program, const Course& course, Candidate& candidate, Suspects suspects) {
  suspects.errorKinds.erase(candidate.errorKindOn(program));
  suspects.errorKinds.erase("");
  while (program.tree) {
    const std::vector<Program> smaller = smallerThan(program, course, suspects.features);
    const Program* found = firstDisagreement(smaller, candidate, suspects.errorKinds);
    if (found == nullptr) break;
    program = *found;
  }
  return program;
}

}  // namespace interpretar::grading
