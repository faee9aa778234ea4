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

void addTableOptions(CLI::App& app, LearnerOptions& it) {
  auto* table = addWordOption<lr::Method>(app, "--lr", it.method,
                                          {lr::kMethodWords.begin(), lr::kMethodWords.end()},
                                          "Build the table by this method, not the file's own");
  app.add_flag("--ll", it.isTopDown, "Use the LL(1) table, and parse from the top down")
      ->excludes(table)
      ->option_text(" ");
  addWordOption<lr::Notation>(app, "--notation", it.notation,
                              {lr::kNotationWords.begin(), lr::kNotationWords.end()},
                              "Read the grammar in this notation, whatever it looks like");
  addTextOption(app, "--start", "SYMBOL", "Parse from this symbol",
                [&](const std::string& name) { it.start = name; });
}

void addComparingOptions(CLI::App& app, GradingOptions& it) {
  app.option_defaults()->group("Comparing");
  auto* against =
      addAgainstOption(app, it, "FILE", "Find where this grammar differs from the first one");
  for (const char* other : {"--eval", "--check", "--emit", "--fix", "--transform", "--ambiguity",
                            "--ll", "--token", "--explain"})
    against->excludes(other);
  addTextOption(app, "--count", "N",
                formatted("How many random inputs it also gets (default {})", it.plan.count),
                [&](const std::string& text) {
                  it.plan.count = parseWhole("--count", text, 1, kMostPrograms);
                });
  addSeedOption(app, it);
  addClassOptions(app, it);
  for (const char* flag : {"--count", "--seed", "--jobs", "--report", "--feedback"})
    app.get_option(flag)->needs(against);
}

void addLearnerOptions(CLI::App& app, Options& options) {
  LearnerOptions& it = options.learner;
  addFiles(app, "GRAMMAR [SCANNER.l] [INPUT…]; the input is standard input if absent or -");
  addTextOption(app, "-e,--eval", "TEXT", "Parse TEXT instead of a file",
                [&](const std::string& text) { options.text = text; })
      ->multi_option_policy(CLI::MultiOptionPolicy::Throw);
  auto* check = app.add_flag_callback(
      "--check", [&] { options.task.mode = Mode::Check; },
      "Need no input; explain the conflicts and other faults");
  auto* emit = addEmitOption(app, options.task.mode, "Show a stage, or the grammar's tables",
                             {{"derivation", Mode::Derivation}, {"classes", Mode::Classes}});
  check->excludes(emit)->option_text(" ");
  auto* fix = app.add_flag_callback(
      "--fix",
      [&] {
        options.task.mode = Mode::Check;
        it.makesPatch = true;
      },
      "Read no input; print the cures as a diff for patch -p0");
  fix->excludes(emit)->option_text(" ");
  auto* transform =
      addWordOption(app, "--transform", options.task.mode,
                    {{"left-recursion", Mode::WithoutLeftRecursion}, {"factor", Mode::Factored}},
                    "Print the grammar without left recursion, or left-factored")
          ->excludes(check, emit, fix);
  app.add_flag("--ambiguity", it.seeksAmbiguity, "Look for two trees for the input")
      ->excludes(check, emit, fix, transform)
      ->option_text(" ");
  addTableOptions(app, it);
  fix->excludes("--ll");
  app.add_option_function<std::vector<std::string>>(
         "--token", [&](const auto& texts) { takeOverrides(texts, it); },
         "What the scanner's rule on that line gives: a token, or skip")
      ->option_text("LINE=NAME")
      ->allow_extra_args(false)
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  addPageOptions(app, options);
  addComparingOptions(app, options.grading);
}

bool isGrammarsName(const std::string& path) {
  return std::ranges::any_of(std::array{".y", ".yy", ".ypp", ".y++", ".yacc", ".mly", ".ly"},
                             [&](const char* it) { return boost::iends_with(path, it); });
}

void sortFiles(const CLI::App& /*app*/, const std::vector<std::string>& files, Options& options) {
  LearnerOptions& it = options.learner;
  for (const std::string& path : files) {
    const bool isScanner = engine::isScannersName(path);
    const bool isSecond = isScanner ? it.scanner.has_value() : it.grammar && isGrammarsName(path);
    // After both files, it may be the input of a parser for such files.
    const bool mayBeInput =
        it.grammar && it.scanner && !options.text && parsesInput(options.task.mode);
    if (isSecond && !mayBeInput)
      throw CLI::ValidationError(withVisibleControls(path),
                                 isScanner ? "we take only one scanner"
                                           : "we take only one grammar; --against compares two");
    std::optional<std::string>& role = isScanner ? it.scanner : it.grammar;
    role ? it.inputs.push_back(path) : void(role = path);
  }
  if (!it.grammar || it.grammar == "-") throw CLI::RequiredError("A grammar, such as parser.y,");
  if (!it.inputs.empty() && options.text) throw CLI::ExcludesError("--eval", "an input file");
  if (!it.inputs.empty() && !options.grading.against.empty())
    throw CLI::ExcludesError("--against", "an input file");
  if (!it.tokens.empty() && !it.scanner) throw CLI::RequiresError("--token", "a scanner");
  if (it.isTopDown && options.task.mode == Mode::States)
    throw CLI::ValidationError("--ll", "an LL(1) parser has no states; try --emit=table");
}

}  // namespace

CommandLine parseLearnerCommandLine(int argc, const char* const* argv) {
  return parseAs({"grammar",
                  "Steps through a grammar: the books', Bison's with its Flex scanner, PLY's, "
                  "ocamlyacc's, Menhir's or Happy's.",
                  "With no scanner, the input is token names and literals between spaces.\n"
                  "Exit status: 0 accepted, 1 refused, 2 wrong option or file, 3 limit reached.\n\n"
                  "Example:\n  interpretar_grammar parser.y scanner.l -e '1 + 2' --emit=parse\n",
                  addLearnerOptions, sortFiles},
                 argc, argv);
}

}  // namespace interpretar::cli
