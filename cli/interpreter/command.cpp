#include "cli/interpreter/command.hpp"

#include <unistd.h>

#include "cli/grading/commands.hpp"
#include "cli/interpreter/repl.hpp"
#include "cli/output_file.hpp"
#include "cli/process.hpp"
#include "engine/session.hpp"
#include "support/files.hpp"
#include "views/page.hpp"

namespace interpretar::cli {
namespace {

engine::SourceText openSource(const Options& options) {
  if (options.text) return {"<eval>", *options.text};
  if (options.file && *options.file != "-") return {*options.file, openFile(*options.file)};
  return {"<stdin>", openStandardInput()};
}

void runInput(engine::Session& session, const Options& options) {
  engine::SourceText source = openSource(options);
  if (!options.page) return session.run(std::move(source), options.task);
  const OutputFile page = openPage(*options.page);
  page.write(views::htmlOf(session.explain(std::move(source), options.task)));
}

Status serve(const engine::Language& language, grading::LoadSolution loadPl, const Options& options,
             Console& console) {
  if (options.grading.servedFunction) return serveSolution(language, options);
  if (options.grading.generates) return generate(language, options, console);
  if (loadPl != nullptr && !options.grading.against.empty())
    installLastResort(console, [&](const Diagnostic& it) { console.err(it.headline + '\n'); });
  if (!options.grading.against.empty())
    return checkInterpreters(language, options, console, loadPl);
  if (options.grading.tests) return markHomework(language, options, console);

  ConsoleClient client(console, {options.json, language.errorsAreAnswers});
  engine::Session session(language, options.settings, client);
  if (session.showGrammar(options.task.mode)) {
    console.flush();
    return Status::Success;
  }
  if (!options.file && !options.text && !options.page && isatty(STDIN_FILENO) != 0) {
    runRepl(language, session, options.task, console);
    return Status::Success;
  }
  installLastResort(console, [&](const Diagnostic& it) { session.reportFatal(it); });
  runInput(session, options);
  return session.status();
}

}  // namespace

int runCommandLine(const engine::Language& language, int argc, const char* const* argv,
                   grading::LoadSolution loadPl) {
  return runProcess({.name = language.name,
                     .messageLanguage = language.messageLanguage,
                     .heap = rt::collectedHeap(),
                     .parse = [&] { return parseCommandLine(language, argc, argv); },
                     .serve = std::bind_front(serve, std::cref(language), loadPl)});
}

}  // namespace interpretar::cli
