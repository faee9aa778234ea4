#include "cli/process.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "cli/watch.hpp"
#include "eval/runtime/limits/memory_budget.hpp"
#include "support/files.hpp"
#include "support/session_tables.hpp"
#include "support/unicode.hpp"
#include "support/visit.hpp"

namespace interpretar::cli {
namespace {

void prepareProcess() {
  // A write that fails must give an error, not a signal.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  // A file that we open must not get the number of a closed standard stream. So fill those numbers
  // with files that fail when they are used.
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

int complain(std::string_view name, std::string_view message, Status status = Status::Refused) {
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
  } catch (const engine::SettingsError& error) {
    return complain(name, error.what());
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

int serveOnce(const Command& command, const Options& options) {
  Console console(options.colour);
  return rt::runWithRuntime(options.maxMemory, command.heap, [&]() -> int {
    // All output has been written, and the system frees memory faster than destructors would.
    std::_Exit(reportingFailures(
        command.name, [&] { return static_cast<int>(command.serve(options, console)); }));
  });
}

}  // namespace

void installLastResort(Console& console, std::function<void(const Diagnostic&)> report) {
  static_assert(static_cast<int>(Status::Limit) == rt::kLimitStatus);
  rt::setLastResort([&console, report = std::move(report)](Diagnostic (*describe)()) {
    // An interpreter that only waits for someone to read its output is not stuck.
    if (console.isBusy()) return;
    rt::stopUsingMalloc();
    try {
      report(describe());
    } catch (const FileError&) {
      std::_Exit(static_cast<int>(Status::Refused));
    }
    std::_Exit(static_cast<int>(Status::Limit));
  });
}

int runProcess(const Command& command) {
  prepareProcess();
  const SessionTables tables(command.messageLanguage);  // for all that happens outside a session
  const Overloaded act{
      [&](const UsageError& error) { return complain(command.name, error.message); },
      [&](const Information& information) {
        writeAll(STDOUT_FILENO, "<stdout>", information.text);
        return static_cast<int>(Status::Success);
      },
      [&](const Options& options) {
        const auto run = [&] { return serveOnce(command, options); };
        if (options.watches) watchFiles(options.inputFiles(), run);
        return run();
      }};
  return reportingFailures(command.name, [&] { return visit(act, command.parse()); });
}

}  // namespace interpretar::cli
