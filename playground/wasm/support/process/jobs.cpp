// The host starts the commands. A function runs here, and the memory is put back afterwards.

#include "support/process/jobs.hpp"

#include <cstdlib>
#include <nlohmann/json.hpp>

#include "eval/runtime/limits/stacks.hpp"
#include "playground/host/host.hpp"
#include "support/stack_guard.hpp"

namespace interpretar {
namespace {

// As playground/host/jobs.ts describes them.
struct Starter {
  void operator()(const std::function<void()>& function) const {
    auto child = [&] {
      try {
        function();
      } catch (...) {
        std::_Exit(kCannotRun);
      }
      std::_Exit(0);
    };
    const host::Task task(child);
    host::fork(number, host::addressOf(&task), host::addressOf(rt::stacks.range().data()),
               stackPointer());
  }

  void operator()(const ShellCommand& it) const {
    start({{"kind", "shell"}, {"line", it.line}}, it.file ? &*it.file : nullptr);
  }

  void operator()(const ToolCommand& it) const {
    start({{"kind", "tool"},
           {"words", it.words},
           {"environment", it.environment},
           {"memory", it.memory}},
          &it.file);
  }

  void operator()(const ProgramCommand& it) const { startProgram("program", it); }

  // The files travel as one, with their sizes.
  void startProgram(const char* kind, const ProgramCommand& it) const {
    JobFile all;
    nlohmann::json files = nlohmann::json::array();
    for (const auto& [name, bytes] : it.files) {
      files.push_back({{"name", name}, {"size", bytes.size()}});
      all.text += bytes;
    }
    start({{"kind", kind}, {"words", it.words}, {"files", files}}, &all);
  }

  void start(nlohmann::json work, const JobFile* file) const {
    work.update({{"number", number}, {"seconds", job.seconds}, {"mostOutput", job.mostOutput}});
    if (file != nullptr) work["ending"] = file->ending;
    host::call({"startJob", work.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace),
                job.input, file != nullptr ? file->text : ""});
  }

  std::size_t number;
  const Job& job;
};

}  // namespace

NLOHMANN_JSON_SERIALIZE_ENUM(ProcessResult::Reason, {{ProcessResult::Reason::Exit, "exit"},
                                                     {ProcessResult::Reason::Signal, "signal"},
                                                     {ProcessResult::Reason::Timeout, "timeout"},
                                                     {ProcessResult::Reason::Flood, "flood"},
                                                     {ProcessResult::Reason::Answered, "answered"}})

namespace {

std::pair<std::size_t, ProcessResult> awaitJob() {
  std::vector<std::string> reply = host::call({"awaitJob"});
  const auto end = nlohmann::json::parse(reply[0]);
  return {end["number"],
          {end["reason"], end["code"], std::move(reply[1]), std::move(reply[2]), end["seconds"]}};
}

}  // namespace

void runJobs(std::size_t count, std::size_t width, const std::function<Job(std::size_t)>& jobAt,
             const std::function<void(std::size_t, ProcessResult)>& onResult) {
  for (std::size_t started = 0, ended = 0; ended < count; ++ended) {
    for (; started < count && started - ended < width; ++started) {
      const Job job = jobAt(started);
      visit(Starter{started, job}, job.work);
    }
    std::apply(onResult, awaitJob());
  }
}

// The host keeps it.
struct Coprocess::State {};

Coprocess::Coprocess(const ProgramCommand& command) {
  Starter{0, {{}, {}, 0, kMostOutput}}.startProgram("coprocess", command);
  awaitJob();
}

Coprocess::~Coprocess() {
  host::call({"startJob", R"({"kind":"hangUp","number":0})", "", ""});
  host::call({"awaitJob"});
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): its twin has state
ProcessResult Coprocess::ask(const std::string& line, double seconds) {
  Starter{0, {{}, line + '\n', seconds, kMostOutput}}.start({{"kind", "line"}}, nullptr);
  return awaitJob().second;
}

std::size_t usableCores() { return std::stoul(host::call({"cores"}).front()); }

std::string pathOfSibling(const std::string& name) { return name; }

}  // namespace interpretar
