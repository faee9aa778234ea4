#include <boost/algorithm/string/predicate.hpp>
#include <charconv>

#include "cli/learner/command.hpp"
#include "cli/option_parser.hpp"
#include "support/unicode.hpp"

namespace interpretar::cli {
namespace {

void takeOverrides(const std::vector<std::string>& texts, LearnerOptions& options) {
  for (const std::string& text : texts) {
    std::size_t line = 0;
    const char* end = std::from_chars(text.data(), text.data() + text.size(), line).ptr;
    if (line == 0 || *end != '=' || end[1] == '\0')
      throw CLI::ValidationError(
          "--token", "expected the line of a scanner's rule and a token, such as 12=ID or 12=skip");
    options.tokens[line] = end + 1;
  }
}

void addLearnerOptions(CLI::App& app, Options& options) {
  LearnerOptions& it = options.learner;
  addFiles(app, "PARSER.y [SCANNER.l] [INPUT]; the input is standard input if absent or -");
  addTextOption(app, "-e,--eval", "TEXT", "Parse TEXT instead of a file",
                [&](const std::string& text) { options.text = text; })
      ->multi_option_policy(CLI::MultiOptionPolicy::Throw);
  auto* check = app.add_flag_callback(
      "--check", [&] { options.task.mode = Mode::Check; },
      "Read no input; explain the conflicts and other faults");
  auto* emit = addEmitOption(app, options.task.mode, "Show a stage, or the grammar's tables");
  check->excludes(emit)->option_text(" ");
  auto* fix = app.add_flag_callback(
      "--fix",
      [&] {
        options.task.mode = Mode::Check;
        it.makesPatch = true;
      },
      "Read no input; print the cures as a diff for patch -p0");
  fix->excludes(emit)->option_text(" ");
  app.add_flag("--ambiguity", it.seeksAmbiguity, "Look for two trees for the input")
      ->excludes(check, emit, fix)
      ->option_text(" ");
  addWordOption<std::string>(app, "--lr", it.construction,
                             {{"lalr", "lalr"}, {"ielr", "ielr"}, {"canonical", "canonical-lr"}},
                             "Build the tables by this method, not the file's own");
  app.add_option_function<std::vector<std::string>>(
         "--token", [&](const auto& texts) { takeOverrides(texts, it); },
         "What the scanner's rule on that line gives: a token, or skip")
      ->option_text("LINE=NAME")
      ->allow_extra_args(false)
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  addPageOptions(app, options);
}

bool hasEnding(const std::string& path, std::initializer_list<std::string_view> endings) {
  return std::ranges::any_of(endings,
                             [&](std::string_view it) { return boost::iends_with(path, it); });
}

void sortFiles(const CLI::App& /*app*/, const std::vector<std::string>& files, Options& options) {
  LearnerOptions& it = options.learner;
  for (const std::string& path : files) {
    const bool isScanner = hasEnding(path, {".l", ".ll", ".lex", ".flex", ".lpp"});
    const bool isSecond =
        isScanner ? it.scanner.has_value()
                  : it.grammar && hasEnding(path, {".y", ".yy", ".ypp", ".y++", ".yacc"});
    // After both files, it may be the input of a parser for such files.
    const bool mayBeInput =
        it.grammar && it.scanner && !options.text && parsesInput(options.task.mode);
    if (isSecond && !mayBeInput)
      throw CLI::ValidationError(withVisibleControls(path), isScanner ? "we take only one scanner"
                                                                      : "we take only one grammar");
    std::optional<std::string>& role = isScanner && !it.scanner ? it.scanner
                                       : !it.grammar            ? it.grammar
                                                                : options.file;
    if (role) throw CLI::ExtrasError({path});
    role = path;
  }
  if (!it.grammar || it.grammar == "-") throw CLI::RequiredError("A grammar, such as parser.y,");
  if (options.file && options.text) throw CLI::ExcludesError("--eval", "an input file");
  if (!it.tokens.empty() && !it.scanner) throw CLI::RequiresError("--token", "a scanner");
}

}  // namespace

CommandLine parseLearnerCommandLine(int argc, const char* const* argv) {
  return parseAs(
      {"grammar", "Steps through a Bison grammar and a Flex scanner, without building them.",
       "With no scanner, the input is token names and literals between spaces.\n"
       "Exit status: 0 accepted, 1 refused, 2 wrong option or file, 3 limit reached.\n\n"
       "Example:\n  interpretar_grammar parser.y scanner.l -e '1 + 2' --emit=parse\n",
       addLearnerOptions, sortFiles},
      argc, argv);
}

}  // namespace interpretar::cli
