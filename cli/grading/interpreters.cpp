#include "cli/grading/interpreters.hpp"

#include <unistd.h>

#include <algorithm>
#include <filesystem>

#include "support/decoder.hpp"
#include "support/files.hpp"
#include "support/glance.hpp"

namespace interpretar::cli {
namespace {

using Kind = CheckedInterpreter::Kind;

bool isProgram(std::string_view bytes) {
  return bytes.starts_with("#!") || bytes.starts_with("\177ELF");
}
bool isRacket(std::string_view bytes) {
  return !isProgram(bytes) && !sexpr::languageOf(decoded(bytes)).empty();
}

// Its bytes, unless the argument is a command.
std::optional<std::string> homeworkAt(const std::string& path) {
  std::error_code error;
  if (!std::filesystem::is_regular_file(path, error)) return std::nullopt;
  const bool isNamedSo = path.ends_with(".rkt");
  if (!isNamedSo && access(path.c_str(), X_OK) == 0) return std::nullopt;
  std::string bytes = readBytes(path, kMaxSourceBytes);
  return isRacket(bytes) || (isNamedSo && !isProgram(bytes)) ? std::optional(std::move(bytes))
                                                             : std::nullopt;
}

}  // namespace

std::unique_ptr<grading::Respondent> CheckedInterpreter::start(
    const grading::Course& course, JobLimits limits, grading::LoadSolution loadPl,
    std::vector<std::string>& notes) const {
  if (kind == Kind::Command) return shellRespondent(student.name, course, limits.jobs);
  const std::optional<grading::Homework> homework = course.homework();
  const auto rankOf = [&](const NamedFile& it) {
    if (homework && isRacket(it.bytes))
      return sexpr::seemsToDefine(decoded(it.bytes), homework->function) ? 4 : 3;
    return !isProgram(it.bytes) ? 0 : it.name.find("interpret") != std::string::npos ? 2 : 1;
  };
  const NamedFile* best = student.bestFile(rankOf, notes);
  if (best == nullptr && kind == Kind::File) throw grading::CannotStart{"has no #lang line"};
  if (best == nullptr)
    throw grading::CannotStart{localised(
        "cannot be checked: {}", "no se puede revisar: {}",
        student.whyUnusable(homework ? "file with a #lang line" : "program that we can run"))};
  if (isProgram(best->bytes))
    return grading::programRespondent({{"./" + best->name}, student.files}, limits.jobs);
  return fileRespondent(
      {best->name, best->bytes, kind == Kind::File ? std::span<const NamedFile>() : student.files},
      *homework, limits.timeout, loadPl);
}

std::vector<CheckedInterpreter> interpretersIn(const std::vector<std::string>& arguments,
                                               const GradingRun& run, bool livesInRacket) {
  std::vector<CheckedInterpreter> all;
  for (const std::string& argument : arguments) {
    if (grading::isClass(argument)) {
      for (grading::Student& it : run.readClass(argument))
        all.push_back({Kind::Student, std::move(it)});
    } else if (auto bytes = livesInRacket ? homeworkAt(argument) : std::nullopt) {
      all.push_back({Kind::File, {argument, {{argument, std::move(*bytes)}}}});
    } else {
      all.push_back({Kind::Command, {argument}});
    }
  }
  return all;
}

}  // namespace interpretar::cli
