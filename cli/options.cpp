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

void addOptions(CLI::App& app, const Language& language, Options& options) {
  const auto add = [&](const std::string& flag, const std::string& value, const std::string& help,
                       const std::function<void(const std::string&)>& set) {
    return app.add_option_function<std::string>(flag, set, help)->option_text(value);
  };
  auto* file = add("FILE", " ", "The program; standard input if absent or -",
                   [&](const std::string& path) { options.file = path; });
  file->multi_option_policy(CLI::MultiOptionPolicy::Throw);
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
  add("--timeout", "SECONDS", "Time limit for each program (default none)",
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
  try {
    app.parse(argc, argv);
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
