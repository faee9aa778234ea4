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

bool bringsIn(const Program& program, const Features& own, const Suspects& suspects) {
  return std::ranges::any_of(featuresOf(program), [&](const std::string& it) {
    // The simplest program has shown that numbers work. A step may change a form's size, but adds
    // no new form.
    if (own.contains(it) || it == "1" || isForm(it)) return false;
    return suspects.features.contains(it) || !suspects.working.contains(it);
  });
}

void replaceByItsValue(const Tree& node, const Course& course, Shrinkings& steps) {
  if (node.isBinder || node.parts.empty()) return;
  const std::optional<Program> alone = course.solve(course.programOf(steps.textOf(node)));
  // An answer may have its type after a colon.
  if (alone && !alone->isError)
    steps.add({{node.span, alone->answer.substr(0, alone->answer.find(':'))}});
}

// The smallest comes first.
std::vector<Program> smallerThan(const Program& program, const Course& course,
                                 const Suspects& suspects) {
  Shrinkings steps(program);
  steps.texts.insert(onOneLine(program.text));
  steps.lowerNumbers();
  for (const Tree* node : nodesOf(*program.tree)) {
    course.shrinkAt(*node, steps);
    replaceByItsValue(*node, course, steps);
  }

  const Features own = featuresOf(program);
  std::vector<Program> smaller;
  for (const std::string& text : steps.texts) {
    std::optional<Program> it = course.solve(text);
    if (it && it->tree && sizeOf(*it) < sizeOf(program) && !bringsIn(*it, own, suspects) &&
        course.mayShrink(program, *it) &&
        (!it->isError || errorKindOf(*it) == errorKindOf(program))) {
      smaller.push_back(std::move(*it));
    }
  }
  std::ranges::sort(smaller, {}, sizeOf);
  return smaller;
}

}  // namespace

// The result does not depend on how many run side by side.
const Program* Shrinker::firstDisagreement(const std::vector<Program>& programs, double seconds,
                                           const Suspects& suspects) {
  for (std::size_t next = 0; next < programs.size();) {
    std::vector<const Program*> batch;
    while (next < programs.size() && batch.size() < candidate_.jobs())
      batch.push_back(&programs[next++]);
    candidate_.ask(batch, seconds);
    for (const Program* program : batch) {
      if (candidate_.hangsOn(*program)) patience_ -= seconds;
      if (!candidate_.agreesOn(*program) &&
          !suspects.errorKinds.contains(candidate_.errorKindOn(*program)))
        return program;
      if (patience_ <= 0) return nullptr;
    }
  }
  return nullptr;
}

Program Shrinker::shrinkWithin(double seconds, Program program, const Suspects& suspects) {
  while (program.tree && patience_ > 0) {
    const std::vector<Program> smaller = smallerThan(program, course_, suspects);
    const Program* found = firstDisagreement(smaller, seconds, suspects);
    if (found == nullptr) break;
    program = *found;
  }
  return program;
}

Program Shrinker::shrink(const Program& program, Suspects suspects) {
  suspects.errorKinds.erase(candidate_.errorKindOn(program));
  suspects.errorKinds.erase("");
  // Each step of a hang would take the whole timeout. So we wait less, and then make sure.
  if (candidate_.hangsOn(program)) {
    Program small = shrinkWithin(candidate_.shortTimeout(), program, suspects);
    candidate_.ask(std::array{static_cast<const Program*>(&small)}, candidate_.timeout());
    if (small.text != program.text) patience_ -= candidate_.timeout();
    if (!candidate_.agreesOn(small)) return small;
  }
  return shrinkWithin(candidate_.timeout(), program, suspects);
}

bool Shrinker::varies(const Program& program) {
  if (candidate_.hangsOn(program) && (patience_ -= candidate_.timeout()) < 0) return false;
  return candidate_.isRightWhenAskedAgain(program);
}

}  // namespace interpretar::grading
