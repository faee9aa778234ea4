#include "cli/learner/command.hpp"

#include <unistd.h>
#include <filesystem>

#include "cli/output_file.hpp"
#include "cli/process.hpp"
#include "engine/grammar_view.hpp"
#include "engine/learner/grammar_session.hpp"
#include "support/files.hpp"

namespace interpretar::cli {
namespace {

using File = engine::GrammarFiles::File;

bool needsInput(const Options& options, bool isTerminal) {
  const bool modeParses = parsesInput(options.task.mode);
  // A page shows the parse of a named input in any mode.
  if (options.file || options.text) return modeParses || options.page;
  // Standard input cannot be read a second time.
  if (options.watches) return false;
  // A page is useful without an input, so nobody is asked to type one.
  if (options.page && isTerminal) return false;
  return modeParses;
}

File readFile(const std::string& path) {
  return {path == "-" ? "<stdin>" : path, readBytes(path, kMaxSourceBytes)};
}

// patch takes neither an absolute path nor a link.
File readProjectFile(const std::string& path) {
  File file = readFile(path);
  std::error_code error;
  const std::filesystem::path relative = std::filesystem::relative(path, error);
  if (!error && !relative.empty()) file.pathInPatch = relative.generic_string();
  return file;
}

std::optional<File> readInput(const Options& options, Console& console) {
  const bool isTerminal = isatty(STDIN_FILENO) != 0;
  if (!needsInput(options, isTerminal)) return std::nullopt;
  if (options.text) return File{"<eval>", *options.text};
  if (options.file) return readFile(*options.file);
  if (isTerminal) console.err("Type the input, and end it with Ctrl-D. (--check needs none.)\n");
  return readFile("-");
}

std::optional<std::string> readCodeFile(const std::string& path, std::size_t most) {
  std::error_code error;
  if (!std::filesystem::is_regular_file(path, error) ||
      std::filesystem::file_size(path, error) > most)
    return std::nullopt;
  try {
    return readBytes(path, most);
  } catch (const FileError&) {
    return std::nullopt;
  }
}

std::vector<std::string> listFolder(const std::string& folder) {
  std::vector<std::string> names;
  std::error_code error;
  for (std::filesystem::directory_iterator it(folder.empty() ? "." : folder, error), end;
       !error && it != end; it.increment(error))
    names.push_back(it->path().filename());
  return names;
}

Status serve(const Options& options, Console& console) {
  const LearnerOptions& learner = options.learner;
  engine::GrammarFiles files{.grammar = readProjectFile(*learner.grammar),
                             .code = {readCodeFile, listFolder}};
  if (learner.scanner) files.scanner = readProjectFile(*learner.scanner);
  files.input = readInput(options, console);
  const engine::GrammarSettings settings{.mode = options.task.mode,
                                         .construction = learner.construction,
                                         .seeksAmbiguity = learner.seeksAmbiguity,
                                         .makesPage = options.page.has_value(),
                                         .makesPatch = learner.makesPatch,
                                         .tokens = learner.tokens,
                                         .timeout = options.settings.timeout,
                                         .toolMemory = options.maxMemory};

  const engine::Format format{.json = options.json};
  ConsoleClient client(console, format);
  engine::GrammarSession session(
      std::move(files), settings, client,
      [&](const engine::Finding& it) { engine::print(it, format, console); });
  installLastResort(console, [&](const Diagnostic& it) { session.reportFatal(it); });
  session.run();
  if (options.page) {
    const std::string title = std::filesystem::path(*learner.grammar).filename();
    openPage(*options.page).write(views::htmlOf(session.page(title)));
  }
  return session.status();
}

}  // namespace

bool parsesInput(Mode mode) {
  return mode != Mode::Check && engine::grammarViewFor(mode) == nullptr;
}

int runLearnerCommandLine(int argc, const char* const* argv) {
  return runProcess({.name = "grammar",
                     .messageLanguage = MessageLanguage::English,
                     .heap = rt::kNoHeap,
                     .parse = [&] { return parseLearnerCommandLine(argc, argv); },
                     .serve = serve});
}

}  // namespace interpretar::cli
