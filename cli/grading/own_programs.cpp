// --programs: an exam of the instructor's own.

#include <boost/algorithm/string/join.hpp>
#include <filesystem>

#include "cli/grading/commands.hpp"
#include "engine/session.hpp"
#include "grading/roster/entries.hpp"
#include "support/files.hpp"
#include "support/process/jobs.hpp"

namespace interpretar::cli {
namespace {

// A command gets its program through a pipe, which holds no more.
constexpr std::size_t kLongestProgram = 60'000;

struct LastAnswer final : engine::Client {
  void receive(engine::Event event) override {
    if (const auto* it = get_if<engine::Answer>(&event.body))
      program.answer = it->type.empty() ? it->value : it->value + ':' + it->type;
    if (const auto* it = get_if<engine::Error>(&event.body)) program.answer = it->message.headline;
    if (holds_alternative<engine::Answer>(event.body) ||
        holds_alternative<engine::Error>(event.body))
      program.isError = holds_alternative<engine::Error>(event.body);
  }

  grading::Program program;
};

grading::Program solveAny(const engine::Language& language, engine::Settings settings,
                          const NamedFile& file) {
  if (file.bytes.size() > kLongestProgram)
    throw UsageError{formatted("{} is longer than {} bytes", file.name, kLongestProgram)};
  settings.timeout = settings.timeout.value_or(JobLimits().timeout);
  LastAnswer client;
  client.program.text = decoded(file.bytes);
  client.program.text.erase(client.program.text.find_last_not_of(" \t\n") + 1);
  engine::Session session(language, settings, client);
  session.run({file.name, file.bytes});
  if (session.status() == Status::Limit || client.program.answer.empty())
    throw UsageError{formatted("{} has no answer{}", file.name,
                               client.program.answer.empty() ? "" : ": " + client.program.answer)};
  return client.program;
}

}  // namespace

std::vector<grading::Question> readOwnPrograms(const engine::Language& language,
                                               const engine::Settings& settings,
                                               const grading::Course& course,
                                               const std::string& path) {
  std::vector<NamedFile> files;
  if (!std::filesystem::is_directory(path)) {
    files.push_back({path, readBytes(path, kLongestProgram)});
  } else {
    grading::visitFolder(path, [&](const grading::Entry& it) {
      const std::string name = boost::join(it.path, "/");
      // A folder of programs often has their answers too.
      const bool isOther =
          name.ends_with(".out") || name.ends_with(".expected") || name.ends_with(".md");
      if (!it.isFolder && !isOther)
        files.push_back({name, readBytes(path + '/' + name, kLongestProgram)});
    });
  }
  if (files.empty()) throw UsageError{formatted("there is no program in {}", path)};
  std::vector<grading::Question> exam;
  for (const NamedFile& file : files) {
    grading::Program program = solveAny(language, settings, file);
    // It can be shrunk if it is as fair and as short as one of ours.
    if (auto fair = course.solve(program.text);
        fair && fair->text == program.text && fair->answer == program.answer)
      program = std::move(*fair);
    exam.push_back({.topic = file.name,
                    .rule = localised("this program, or a part of it, goes wrong",
                                      "falla este programa, o una parte de él"),
                    .program = std::move(program),
                    .isInstructors = true});
  }
  return exam;
}

}  // namespace interpretar::cli
