#include "cli/driver.hpp"

#include <unistd.h>

#include "cli/grading/commands.hpp"
#include "cli/grammar_view.hpp"
#include "cli/process.hpp"
#include "cli/repl.hpp"
#include "cli/session.hpp"

namespace interpretar::cli {
namespace {

Source& openSource(const Options& options) {
  if (options.text) return Source::fromText("<eval>", *options.text);
  if (options.file && *options.file != "-") return Source::fromFile(*options.file);
  return Source::fromStandardInput();
}

Status serve(const Language& language, const Options& options, Console& console) {
  if (options.grading.generates) return generate(language, options, console);
  if (!options.grading.against.empty()) return checkInterpreters(language, options, console);
  if (options.grading.tests) return markHomework(language, options, console);
  Session session(language, options, console);
  if (const GrammarView view = grammarViewFor(options.task.mode)) {
    session.answers().show(view(session.parser().grammar));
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

}  // namespace

int runCommandLine(const Language& language, int argc, const char* const* argv) {
  tongue = language.tongue;
  return runProcess(
      language.name, [&] { return parseCommandLine(language, argc, argv); },
      std::bind_front(serve, std::cref(language)));
}

}  // namespace interpretar::cli
