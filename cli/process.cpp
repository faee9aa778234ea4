#include "cli/process.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "cli/watch.hpp"
#include "eval/runtime/memory_budget.hpp"
#include "support/files.hpp"
#include "support/source.hpp"
#include "support/unicode.hpp"
#include "support/visit.hpp"

namespace interpretar::cli {
namespace {

void prepareProcess() {
  // A write that fails must give an error, not a signal.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  // No file may take the number of a closed standard stream. These stand-ins fail when used.
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

int complain(std::string_view name, std::string_view message, Status status = Status::Usage) {
  std::fputs(formatted("interpretar_{}: {}\n", name, withVisibleControlsInLines(message)).c_str(),
             stderr);
  return static_cast<int>(status);
}

template <class Action>
int reportingFailures(std::string_view name, Action action) {
  try {
    return action();
  } catch (const UsageError& error) {
    return complain(name, error.message);
  } catch (const FileError& error) {
    return complain(name, error.what());
  } catch (const std::system_error& error) {
    return complain(name, error.what());
  } catch (const Failure& failure) {
    return complain(name, failure.what(), Status::Limit);
  } catch (const std::bad_alloc&) {
    return complain(name, rt::outOfMemory().headline, Status::Limit);
  }
}

int serveOnce(std::string_view name, const Options& options, const Serve& serve) {
  Console console(options.colour);
  return rt::runInterpreter(options.maxMemory, [&]() -> int {
    // All output has been written, and the system frees memory faster than destructors would.
    std::_Exit(reportingFailures(name, [&] { return static_cast<int>(serve(options, console)); }));
  });
}

}  // namespace

void installLastResort(Console& console, Answers& answers) {
  rt::lastResort = [&](Diagnostic (*describe)()) {
    // An interpreter that is only waiting for its reader is not stuck.
    if (console.isBusy()) return;
    rt::stopUsingMalloc();
    try {
      answers.error(stoppedReading(describe()));
    } catch (const FileError&) {
      std::_Exit(static_cast<int>(Status::Usage));
    }
    std::_Exit(static_cast<int>(Status::Limit));
  };
}

int runProcess(std::string_view name, const std::function<CommandLine()>& parse,
               const Serve& serve) {
  prepareProcess();
  const Overloaded obey{[&](const UsageError& error) { return complain(name, error.message); },
                        [&](const Information& information) {
                          writeAll(STDOUT_FILENO, "<stdout>", information.text);
                          return static_cast<int>(Status::Success);
                        },
                        [&](const Options& options) {
                          const auto run = [&] { return serveOnce(name, options, serve); };
                          if (options.watches) watchFiles(options.inputFiles(), run);
                          return run();
                        }};
  return reportingFailures(name, [&] { return visit(obey, parse()); });
}

}  // namespace interpretar::cli
