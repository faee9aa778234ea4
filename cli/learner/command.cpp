#include "cli/learner/command.hpp"

#include <unistd.h>
#include <filesystem>

#include "cli/output_file.hpp"
#include "cli/process.hpp"
#include "support/files.hpp"

namespace interpretar::cli {
namespace {

using File = engine::GrammarFiles::File;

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

std::vector<File> readInputs(const Options& options, Console& console) {
  const Mode mode = options.task.mode;
  std::vector<std::string> paths = options.learner.inputs;
  // What these print is a file, in which an answer has no place.
  if ((options.learner.makesPatch || mode == Mode::WithoutLeftRecursion ||
       mode == Mode::Factored) &&
      !options.page) {
    if (options.text) paths.emplace_back("<eval>");
    for (const std::string& path : paths)
      console.err(formatted("note: {} is not parsed, because this option takes no input\n",
                            withVisibleControls(path)));
    return {};
  }
  if (options.text)
    return parsesInput(mode) || options.page ? std::vector{File{"<eval>", *options.text}}
                                             : std::vector<File>();
  // --watch cannot read standard input a second time, and a page is useful without an input.
  const bool isTerminal = isatty(STDIN_FILENO) != 0;
  if (paths.empty() && parsesInput(mode) && !options.watches && !(options.page && isTerminal)) {
    if (isTerminal) console.err("Type the input, and end it with Ctrl-D. (--check needs none.)\n");
    paths.emplace_back("-");
  }
  std::vector<File> inputs;
  for (const std::string& path : paths) inputs.push_back(readFile(path));
  return inputs;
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
  const engine::GrammarSettings settings{.mode = options.task.mode,
                                         .tools = {.notation = learner.notation,
                                                   .method = learner.method,
                                                   .start = learner.start,
                                                   .memory = options.maxMemory},
                                         .isTopDown = learner.isTopDown,
                                         .seeksAmbiguity = learner.seeksAmbiguity,
                                         .makesPage = options.page.has_value(),
                                         .makesPatch = learner.makesPatch,
                                         .tokens = learner.tokens,
                                         .timeout = options.settings.timeout};
  if (!options.grading.against.empty())
    return compareGrammars(std::move(files), settings, options, console);
  files.inputs = readInputs(options, console);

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

int runLearnerCommandLine(int argc, const char* const* argv) {
  return runProcess({.name = "grammar",
                     .messageLanguage = MessageLanguage::English,
                     .heap = rt::kNoHeap,
                     .parse = [&] { return parseLearnerCommandLine(argc, argv); },
                     .serve = serve});
}

}  // namespace interpretar::cli
