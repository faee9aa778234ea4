#include "grading/running/solution_file.hpp"

#include <chrono>
#include <nlohmann/json.hpp>

#include "grading/running/solution_server.hpp"
#include "support/decoder.hpp"
#include "support/glance.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading {
namespace {

// A server keeps its own time. If it is this much later, it is stuck.
constexpr double kGraceSeconds = 2;
// Racket must compile the file first.
constexpr double kLeastSecondsForRacket = 30;
// As in server.rkt. Less than our default, so that a runaway recursion ends soon.
constexpr const char* kMemoryOption = "--max-memory=256M";

using Server = std::function<ProcessResult(const std::string& request, double seconds)>;

Reply replyFrom(const ProcessResult& result) {
  if (result.reason != ProcessResult::Reason::Answered) {
    Reply reply(result);
    if (reply.kind == Reply::Kind::Printed) reply.kind = Reply::Kind::Breakdown;
    return reply;
  }
  const std::string line = result.out.substr(0, result.out.find('\n'));
  const std::string text = line.substr(std::min(line.find(' '), line.size() - 1) + 1);
  if (line == "timeout")
    return Reply({.reason = ProcessResult::Reason::Timeout, .seconds = result.seconds});
  if (line == "memory")
    return {Reply::Kind::Breakdown, "(no answer: out of memory)", result.seconds};
  Reply reply(line.starts_with("error") ? Reply::Kind::Error : Reply::Kind::Value,
              replaced(text, "\t", " "), result.seconds);
  reply.printed = printedLines(replaced(text, "\t", "\n"));
  return reply;
}

class FileRespondent final : public Respondent {
 public:
  FileRespondent(std::function<Server()> start, std::string host, const Homework& homework,
                 double loadSeconds)
      : start_(std::move(start)),
        host_(std::move(host)),
        homework_(homework),
        loadSeconds_(loadSeconds) {}

  void ask(std::span<const Program* const> programs, const SecondsFor& secondsFor,
           const OnReply& onReply) override {
    for (std::size_t i = 0; i < programs.size(); ++i) {
      if (!server_) load();
      const double seconds = secondsFor(i);
      const std::string text = nlohmann::json(programs[i]->text)
                                   .dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
      const ProcessResult result =
          server_(formatted("{} {}", seconds, text), seconds + kGraceSeconds);
      if (result.reason != ProcessResult::Reason::Answered) server_ = nullptr;
      onReply(i, replyFrom(result));
    }
  }

  std::string hint() const override {
    return homework_.argument == "code"
               ? formatted(
                     "we evaluate that call inside the file, so the file must define {} and the "
                     "terms",
                     homework_.function)
               : formatted("we call the file's {} with the program as a{} {}", homework_.function,
                           homework_.argument == "string" ? "" : "n", homework_.argument);
  }

 private:
  void load() {
    server_ = start_();
    const ProcessResult result =
        server_(formatted("{}", loadSeconds_), 2 * loadSeconds_ + kGraceSeconds);
    if (result.reason == ProcessResult::Reason::Answered && result.out.starts_with("ready")) return;
    server_ = nullptr;
    if (result.reason == ProcessResult::Reason::Exit && result.code == kCannotRun)
      throw CannotStart{formatted("needs {}, which we cannot find", host_)};
    const Reply reply = replyFrom(result);
    CannotStart problem{"cannot be loaded: " +
                        (reply.kind == Reply::Kind::Error && !reply.printed.empty()
                             ? reply.printed[0]
                             : reply.shown)};
    for (std::size_t i = 1; i < reply.printed.size(); ++i)
      problem.details += withVisibleControls(reply.printed[i]) + '\n';
    if (result.out.find("collection: \"plait\"") != std::string::npos)
      problem.details = "hint: install Plait with: raco pkg install plait\n";
    throw CannotStart(problem);
  }

  std::function<Server()> start_;
  std::string host_;
  Homework homework_;
  double loadSeconds_;
  Server server_;
};

Server inAnotherProcess(const ProgramCommand& command) {
  return std::bind_front(&Coprocess::ask, std::make_shared<Coprocess>(command));
}

Server inThisProcess(LoadSolution load, const SolutionFile& file, const std::string& function) {
  const auto server =
      std::make_shared<SolutionServer>(load, Source::fromText(file.path, file.bytes), function);
  return [server](const std::string& request, double /*seconds*/) {
    const auto start = std::chrono::steady_clock::now();
    ProcessResult result{.reason = ProcessResult::Reason::Answered, .out = server->answer(request)};
    result.seconds =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    return result;
  };
}

}  // namespace

std::unique_ptr<Respondent> fileRespondent(const SolutionFile& file, const Homework& homework,
                                           double timeout, LoadSolution loadPl) {
  const std::string function(homework.function);
  const std::string path = file.path.starts_with('-') ? "./" + file.path : file.path;
  if (sexpr::languageOf(decoded(file.bytes)) != "pl") {
    // With -e, Racket needs no file of ours.
    const std::string_view module = racketServer().substr(racketServer().find('\n'));
    const ProgramCommand command{
        {"racket", "-n", "-I", "racket/base", "-l", "racket/base", "-e",
         formatted("(module server racket/base{}) (require 'server)", module), "--", path, function,
         std::string(homework.argument)},
        file.folder};
    return std::make_unique<FileRespondent>(std::bind_front(inAnotherProcess, command), "racket",
                                            homework, std::max(timeout, kLeastSecondsForRacket));
  }
  if (homework.language != "pl")
    throw CannotStart{
        formatted("is in #lang pl, but this course's homework is in #lang {}", homework.language)};
  const ProgramCommand command{
      {pathOfSibling("interpretar_pl"), "--serve", function, kMemoryOption, path}, file.folder};
  const auto start = [=] {
    return loadPl != nullptr ? inThisProcess(loadPl, file, function) : inAnotherProcess(command);
  };
  return std::make_unique<FileRespondent>(start, "interpretar_pl", homework, timeout);
}

}  // namespace interpretar::grading
