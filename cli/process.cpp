#include "cli/process.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fstream>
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

// Says what has gone wrong, on standard error. Under --watch the page must say it too.
struct Complainer {
  int operator()(std::string_view message, Status status = Status::Refused) const {
    const std::string text = withVisibleControlsInLines(message);
    std::fputs(formatted("interpretar_{}: {}\n", name, text).c_str(), stderr);
    if (!copy.empty()) std::ofstream(copy) << text;
    return static_cast<int>(status);
  }

  std::string_view name;
  std::string copy = {};  // a file's path
};

template <class Action>
int reportingFailures(const Complainer& complain, Action action) {
  try {
    return action();
  } catch (const UsageError& error) {
    return complain(error.message);
  } catch (const engine::SettingsError& error) {
    return complain(error.what());
  } catch (const FileError& error) {
    return complain(error.what());
  } catch (const std::system_error& error) {
    return complain(error.what());
  } catch (const Failure& failure) {
    return complain(failure.what(), Status::Limit);
  } catch (const std::bad_alloc&) {
    return complain(rt::outOfMemory().headline, Status::Limit);
  }
}

int serveOnce(const Command& command, const Options& options, const Complainer& complain) {
  Console console(options.colour);
  return rt::runWithRuntime(options.maxMemory, command.heap, [&]() -> int {
    // All output has been written, and the system frees memory faster than destructors would.
    std::_Exit(reportingFailures(
        complain, [&] { return static_cast<int>(command.serve(options, console)); }));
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
  const Complainer complain{command.name};
  const Overloaded act{[&](const UsageError& error) { return complain(error.message); },
                       [&](const Information& information) {
                         writeAll(STDOUT_FILENO, "<stdout>", information.text);
                         return static_cast<int>(Status::Success);
                       },
                       [&](const Options& options) {
                         if (!options.watches) return serveOnce(command, options, complain);
                         watchFiles(
                             options.inputFiles(), *options.page, [&](const WatchedFiles& files) {
                               Options once = options;
                               once.page = files.page;
                               return serveOnce(command, once, {command.name, files.complaint});
                             });
                       }};
  return reportingFailures(complain, [&] { return visit(act, command.parse()); });
}

}  // namespace interpretar::cli
