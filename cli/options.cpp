#include "cli/options.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <cmath>
#include <locale>

#include "cli/language.hpp"

namespace interpretar::cli {
namespace {

// A positive number at the start of `text`, which keeps the rest.
std::optional<double> takeAmount(std::string& text) {
  double amount = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), amount);
  if (error != std::errc() || !std::isfinite(amount) || amount <= 0) return std::nullopt;
  text.erase(0, end - text.data());
  return amount;
}

double parseSeconds(std::string text) {
  const auto seconds = takeAmount(text);
  if (seconds && text.empty()) return *seconds;
  throw CLI::ValidationError("--timeout", "expected a positive number of seconds, such as 2.5");
}

std::size_t parseSize(std::string text) {
  constexpr double kLargest = 0x1p46;
  const auto amount = takeAmount(text);
  for (char& letter : text) letter = std::tolower(letter, std::locale::classic());
  double scale = 1;
  for (const std::string unit : {"", "k", "m", "g", "t"}) {
    if (amount && (text == unit || text == unit + "b" || (scale > 1 && text == unit + "ib"))) {
      return static_cast<std::size_t>(std::clamp(*amount * scale, 1.0, kLargest));
    }
    scale *= 1024;
  }
  throw CLI::ValidationError("--max-memory", "expected a size, such as 64M or 2G");
}

std::uint64_t parseWhole(const std::string& flag, const std::string& text, std::uint64_t least,
                         std::uint64_t most) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc() && end == text.data() + text.size() && least <= number && number <= most)
    return number;
  throw CLI::ValidationError(flag, formatted("expected a whole number from {} to {}", least, most));
}

CLI::Option* addTextOption(CLI::App& app, const std::string& flag, const std::string& value,
                           const std::string& help,
                           const std::function<void(const std::string&)>& set) {
  return app.add_option_function<std::string>(flag, set, help)->option_text(value);
}

// An option that sets `target` to the meaning of one of a few words.
template <class T>
CLI::Option* addWordOption(CLI::App& app, const std::string& flag, T& target,
                           const std::vector<std::pair<std::string, T>>& meanings,
                           const std::string& help) {
  std::string words;
  for (const auto& [word, meaning] : meanings) words += (words.empty() ? "" : "|") + word;
  const auto choose = [=, &target](const std::string& given) {
    const auto found = std::find_if(meanings.begin(), meanings.end(),
                                    [&](const auto& entry) { return entry.first == given; });
    if (found == meanings.end()) throw CLI::ValidationError(flag, "expected one of " + words);
    target = found->second;
  };
  return app.add_option_function<std::string>(flag, choose, help)->option_text(words);
}

void addTaskOptions(CLI::App& app, const Language& language, Task& task) {
  auto* check = app.add_flag_callback(
      "--check", [&] { task.mode = Mode::Check; }, "Run nothing; report static errors");
  auto* emit = addWordOption(app, "--emit", task.mode,
                             {{"tokens", Mode::Tokens},
                              {"parse", Mode::Parse},
                              {"ast", Mode::Ast},
                              {"dot", Mode::Dot},
                              {"grammar", Mode::Grammar}},
                             "Show a stage instead of running");
  auto* trace = app.add_flag("--trace", task.traces, "Show each step, then the answer");
  check->excludes(emit, trace)->option_text(" ");
  trace->excludes(emit)->option_text(" ");
  if (language.hasTypes) {
    app.add_flag_callback(
           "--type", [&] { task.mode = Mode::Type; }, "Run nothing; print the type")
        ->excludes(check, emit)
        ->option_text(" ");
  }
}

void addExamOptions(CLI::App& app, const Language& language, GradingOptions& it) {
  constexpr std::size_t kMostPrograms = 100'000;  // each stays in memory
  const auto add = std::bind_front(addTextOption, std::ref(app));
  if (language.course != nullptr) {
    app.add_option("--against", it.against,
                   "Find where this interpreter is wrong; {} in it stands for a file")
        ->option_text("COMMAND")
        ->allow_extra_args(false)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    add("--count", "N", formatted("How many programs it gets (default {})", it.plan.count),
        [&](const std::string& text) {
          it.plan.count = parseWhole("--count", text, 1, kMostPrograms);
        });
    app.add_flag_callback(
        "--strict", [&] { it.standard = grading::Standard::Strict; },
        "Test our rulings too, not only the statement");
  }
  add("--generate", "N", "Print N programs with their answers", [&](const std::string& text) {
    it.generates = true;
    it.plan.count = parseWhole("--generate", text, 1, kMostPrograms);
  });
  add("--seed", "N", formatted("Chooses the random programs (default {})", it.plan.seed),
      [&](const std::string& text) { it.plan.seed = parseWhole("--seed", text, 0, UINT64_MAX); });
}

void addGradingOptions(CLI::App& app, const Language& language, GradingOptions& it) {
  constexpr std::size_t kMostJobs = 256;  // each takes two of the usual 1024 open files
  const auto add = std::bind_front(addTextOption, std::ref(app));
  app.option_defaults()->group("Grading");
  if (language.course != nullptr || language.exercises != nullptr)
    addExamOptions(app, language, it);
  if (language.readTests != nullptr) {
    add("--tests", "TESTS", "Run the tests in this file on each FILE",
        [&](const std::string& path) { it.tests = path; });
  }
  if (language.course == nullptr && language.readTests == nullptr) return;
  add("--jobs", "N", "How many run side by side (default: one for each core)",
      [&](const std::string& text) { it.jobs = parseWhole("--jobs", text, 1, kMostJobs); });
  add("--report", "FILE.csv|FILE.xml", "Also write a table, or JUnit XML",
      [&](const std::string& path) {
        if (!path.ends_with(".csv") && !path.ends_with(".xml"))
          throw CLI::ValidationError("--report", "expected a name that ends in .csv or .xml");
        it.report = path;
      });
}

// Refuses an option that would have no effect.
void checkGradingOptions(const CLI::App& app) {
  using Flags = std::initializer_list<const char*>;
  const auto isOffered = [&](const char* flag) { return app.get_option_no_throw(flag) != nullptr; };
  const auto isGiven = [&](const char* flag) { return isOffered(flag) && app.count(flag) > 0; };
  const auto exclude = [&](const char* flag, Flags others) {
    for (const char* other : others) {
      if (isGiven(flag) && isGiven(other)) throw CLI::ExcludesError(flag, other);
    }
  };
  const auto require = [&](const char* flag, Flags oneOf) {
    if (!isGiven(flag) || std::ranges::any_of(oneOf, isGiven)) return;
    std::string names;
    for (const char* other : oneOf) {
      if (isOffered(other)) (names += names.empty() ? "" : " or ") += other;
    }
    throw CLI::RequiresError(flag, names);
  };
  for (const char* task : {"--against", "--generate", "--tests"})
    exclude(task, {"--eval", "--check", "--emit", "--trace", "--type", "--explain"});
  exclude("--against", {"FILE", "--generate"});
  exclude("--generate", {"FILE"});
  require("--tests", {"FILE"});
  require("--count", {"--against"});
  for (const char* flag : {"--seed", "--strict"}) require(flag, {"--against", "--generate"});
  for (const char* flag : {"--jobs", "--report"}) require(flag, {"--against", "--tests"});
}

// Only --tests takes several.
void takeFiles(std::vector<std::string> files, Options& options) {
  if (options.grading.tests) {
    options.grading.submissions = std::move(files);
  } else if (files.size() > 1) {
    throw CLI::ExtrasError({files.begin() + 1, files.end()});
  } else if (!files.empty()) {
    options.file = files.front();
  }
}

void addOptions(CLI::App& app, const Language& language, Options& options) {
  const auto add = std::bind_front(addTextOption, std::ref(app));
  auto* file = app.add_option("FILE", "The program; standard input if absent or -")
                   ->option_text(" ")
                   ->expected(0, -1)
                   ->allow_extra_args()
                   ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  add("-e,--eval", "TEXT", "Run TEXT instead of a file",
      [&](const std::string& text) { options.text = text; })
      ->excludes(file)
      ->multi_option_policy(CLI::MultiOptionPolicy::Throw);
  addTaskOptions(app, language, options.task);
  add("--explain", "FILE.html", "Run as usual, and write an interactive page",
      [&](const std::string& path) { options.page = path; });
  for (const Choice& choice : language.choices) {
    std::vector<std::pair<std::string, std::string>> meanings;
    for (const std::string& value : choice.values) meanings.emplace_back(value, value);
    addWordOption(app, choice.flag, options.choices[choice.flag] = choice.values.front(), meanings,
                  formatted("{} (default {})", choice.help, choice.values.front()));
  }
  addWordOption(app, "--engine", options.engine, {{"fast", Engine::Fast}, {"rules", Engine::Rules}},
                language.hasRules ? "The tuned walker (default), or the rules as written"
                                  : "Either is this language's one evaluator");
  if (language.checksAnnotations) {
    app.add_flag_callback(
        "--no-types", [&] { options.checksTypes = false; }, "Do not check the type annotations");
  }
  app.add_flag("--json", options.json, "Write each answer as a line of JSON");
  add("--timeout", "SECONDS", "Time limit for each program (default none; 5 in grading)",
      [&](const std::string& text) { options.timeout = parseSeconds(text); });
  add("--max-memory", "SIZE", "Limit on heap and stack together (default 2G)",
      [&](const std::string& text) { options.maxMemory = parseSize(text); });
  addWordOption(app, "--color", options.colour,
                {{"auto", Colour::Auto}, {"always", Colour::Always}, {"never", Colour::Never}},
                "Colour in messages; auto honours NO_COLOR");
}

// Not CLI11's footer, which it wraps since 2.5: the example must stay one line.
std::string footer(const Language& language, const std::string& program) {
  return formatted(
      "With no FILE and a terminal, a REPL starts.\n"
      "Exit status: 0 success, 1 error or failed test, 2 wrong option or file, 3 limit reached.\n\n"
      "Example:\n  {} -e '{}'\n",
      program, language.example);
}

}  // namespace

CommandLine parseCommandLine(const Language& language, int argc, const char* const* argv) {
  const std::string program = formatted("interpretar_{}", language.name);
  Options options;
  CLI::App app(formatted("An interpreter for {}.", language.title), program);
  app.set_version_flag("--version", formatted("{} {}", program, INTERPRETAR_VERSION));
  app.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  addOptions(app, language, options);
  addGradingOptions(app, language, options.grading);
  try {
    app.parse(argc, argv);
    checkGradingOptions(app);
    takeFiles(app.get_option("FILE")->results(), options);
  } catch (const CLI::CallForHelp&) {
    return Information{app.help() + footer(language, program)};
  } catch (const CLI::CallForVersion& version) {
    return Information{std::string(version.what()) + '\n'};
  } catch (const CLI::ParseError& error) {
    return UsageError{formatted("{}\nTry '{} --help'.", error.what(), program)};
  }
  return options;
}

}  // namespace interpretar::cli
