#include "grading/running/respondent.hpp"

namespace interpretar::grading {
namespace {

// Room for a trace of every step of the longest program.
constexpr std::size_t kFloodBytes = std::size_t{2} << 20U;

class CommandRespondent final : public Respondent {
 public:
  CommandRespondent(std::function<Job(std::string text)> jobFor, std::size_t jobs)
      : jobFor_(std::move(jobFor)), jobs_(jobs) {}

  void ask(std::span<const Program* const> programs, const SecondsFor& secondsFor,
           const OnReply& onReply) override {
    const auto jobAt = [&](std::size_t i) {
      Job job = jobFor_(programs[i]->text + '\n');
      job.seconds = secondsFor(i);
      job.mostOutput = kFloodBytes;
      return job;
    };
    runJobs(programs.size(), jobs_, jobAt,
            [&](std::size_t i, const ProcessResult& result) { onReply(i, Reply(result)); });
  }

  std::size_t width() const override { return jobs_; }

  std::string hint() const override {
    return localised(
        "the program comes on standard input, or as a file where the command has {{}}; the answer "
        "is the last line",
        "el programa llega por la entrada estándar, o como archivo donde el comando tenga {{}}; la "
        "respuesta es la última línea");
  }

 private:
  std::function<Job(std::string text)> jobFor_;
  std::size_t jobs_;
};

}  // namespace

std::unique_ptr<Respondent> shellRespondent(std::string line, const Course& course,
                                            std::size_t jobs) {
  const auto jobFor = [line = std::move(line), &course](std::string text) {
    if (line.find(ShellCommand::kFileMark) == std::string::npos)
      return Job{ShellCommand{line}, std::move(text)};
    return Job{ShellCommand{line, {{std::move(text), std::string(course.fileEnding())}}}, {}};
  };
  return std::make_unique<CommandRespondent>(jobFor, jobs);
}

std::unique_ptr<Respondent> programRespondent(ProgramCommand command, std::size_t jobs) {
  return std::make_unique<CommandRespondent>(
      [command = std::move(command)](std::string text) {
        return Job{command, std::move(text)};
      },
      jobs);
}

}  // namespace interpretar::grading
