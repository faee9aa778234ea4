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

  void start(nlohmann::json work, const JobFile* file) const {
    work.update({{"number", number}, {"seconds", job.seconds}, {"mostOutput", job.mostOutput}});
    if (file != nullptr) work["ending"] = file->ending;
    host::call({"startJob", work.dump(), job.input, file != nullptr ? file->text : ""});
  }

  std::size_t number;
  const Job& job;
};

}  // namespace

NLOHMANN_JSON_SERIALIZE_ENUM(ProcessResult::Reason, {{ProcessResult::Reason::Exit, "exit"},
                                                     {ProcessResult::Reason::Signal, "signal"},
                                                     {ProcessResult::Reason::Timeout, "timeout"},
                                                     {ProcessResult::Reason::Flood, "flood"}})

void runJobs(std::size_t count, std::size_t width, const std::function<Job(std::size_t)>& jobAt,
             const std::function<void(std::size_t, ProcessResult)>& onResult) {
  for (std::size_t started = 0, ended = 0; ended < count; ++ended) {
    for (; started < count && started - ended < width; ++started) {
      const Job job = jobAt(started);
      visit(Starter{started, job}, job.work);
    }
    std::vector<std::string> reply = host::call({"awaitJob"});
    const auto end = nlohmann::json::parse(reply[0]);
    onResult(end["number"], {end["reason"], end["code"], std::move(reply[1]), std::move(reply[2]),
                             end["seconds"]});
  }
}

}  // namespace interpretar
