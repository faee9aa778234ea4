#include "cli/driver.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "cli/grading/commands.hpp"
#include "cli/repl.hpp"
#include "cli/session.hpp"
#include "eval/runtime/memory_budget.hpp"
#include "lr/grammar_report.hpp"
#include "support/files.hpp"
#include "support/visit.hpp"
#include "views/text_views.hpp"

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

int complain(const Language& language, std::string_view message, Status status = Status::Usage) {
  std::fputs(formatted("interpretar_{}: {}\n", language.name, message).c_str(), stderr);
  return static_cast<int>(status);
}

Source& openSource(const Options& options) {
  if (options.text) return Source::fromText("<eval>", *options.text);
  if (options.file && *options.file != "-") return Source::fromFile(*options.file);
  return Source::fromStandardInput();
}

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

Status serve(const Language& language, const Options& options, Console& console) {
  if (options.grading.generates) return generate(language, options, console);
  if (!options.grading.against.empty()) return checkInterpreters(language, options, console);
  if (options.grading.tests) return markHomework(language, options, console);
  Session session(language, options, console);
  if (options.task.mode == Mode::Grammar) {
    session.answers().show(views::describeGrammar(session.grammar()));
  } else if (!options.file && !options.text && !options.page && isatty(STDIN_FILENO) != 0) {
    runRepl(language, session, options.task, console);
    return Status::Success;
  } else {
    installLastResort(console, session.answers());
    session.answerInput(openSource(options));
  }
  console.flush();
  return session.answers().status();
}

template <class Action>
int reportingFailures(const Language& language, Action action) {
  try {
    return action();
  } catch (const UsageError& error) {
    return complain(language, error.message);
  } catch (const FileError& error) {
    return complain(language, error.what());
  } catch (const std::system_error& error) {
    return complain(language, error.what());
  } catch (const Failure& failure) {
    return complain(language, failure.what(), Status::Limit);
  } catch (const std::bad_alloc&) {
    return complain(language, rt::outOfMemory().headline, Status::Limit);
  }
}

}  // namespace

int runCommandLine(const Language& language, int argc, const char* const* argv) {
  prepareProcess();
  tongue = language.tongue;
  const Overloaded obey{[&](const UsageError& error) { return complain(language, error.message); },
                        [&](const Information& information) {
                          writeAll(STDOUT_FILENO, "<stdout>", information.text);
                          return static_cast<int>(Status::Success);
                        },
                        [&](const Options& options) {
                          Console console(options.colour);
                          return rt::runInterpreter(options.maxMemory, [&]() -> int {
                            // All output has been written, and the system frees memory faster than
                            // destructors would.
                            std::_Exit(reportingFailures(language, [&] {
                              return static_cast<int>(serve(language, options, console));
                            }));
                          });
                        }};
  return reportingFailures(language,
                           [&] { return visit(obey, parseCommandLine(language, argc, argv)); });
}

}  // namespace interpretar::cli
