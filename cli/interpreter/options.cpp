#include <algorithm>

#include "cli/interpreter/command.hpp"
#include "cli/option_parser.hpp"

namespace interpretar::cli {
namespace {

void addTaskOptions(CLI::App& app, const engine::Language& language, engine::Task& task) {
  auto* check = app.add_flag_callback(
      "--check", [&] { task.mode = Mode::Check; }, "Run nothing; report static errors");
  auto* emit = addEmitOption(app, task.mode, "Show a stage instead of running");
  auto* trace = app.add_flag("--trace")->description(
      "Show each step, then the answer; --trace=calls shows only the calls");
  trace->each([&](const std::string& word) {
    using enum engine::TraceLevel;
    bool isOn = true;
    if (word != "calls" && !CLI::detail::lexical_cast(word, isOn))
      throw CLI::ValidationError("expected --trace or --trace=calls");
    task.trace = word == "calls" ? Calls : isOn ? Steps : None;
  });
  check->excludes(emit, trace)->option_text(" ");
  trace->excludes(emit)->option_text(" ");
  if (language.hasTypes) {
    app.add_flag_callback(
           "--type", [&] { task.mode = Mode::Type; }, "Run nothing; print the type")
        ->excludes(check, emit)
        ->option_text(" ");
  }
}

void addExamOptions(CLI::App& app, GradingOptions& it) {
  const auto add = std::bind_front(addTextOption, std::ref(app));
  addAgainstOption(app, it, "INTERPRETER",
                   "Find where it is wrong. It is a command, in which {} stands for a file; a "
                   "homework file; or a class's folder or zip. A run gets 5 s");
  add("--count", "N", formatted("How many programs it gets (default {})", it.plan.count),
      [&](const std::string& text) {
        it.plan.count = parseWhole("--count", text, 1, kMostPrograms);
      });
  add("--programs", "PATH", "Give it the programs of this folder in place of ours",
      [&](const std::string& path) { it.programs = path; });
  app.add_flag_callback(
      "--strict", [&] { it.standard = grading::Standard::Strict; },
      "Also test what the course's specification leaves open");
  add("--generate", "N", "Print N programs with their answers", [&](const std::string& text) {
    it.generates = true;
    it.plan.count = parseWhole("--generate", text, 1, kMostPrograms);
  });
  addSeedOption(app, it);
}

void addGradingOptions(CLI::App& app, const engine::Language& language, GradingOptions& it) {
  const auto add = std::bind_front(addTextOption, std::ref(app));
  app.option_defaults()->group("Grading");
  if (language.course != nullptr) addExamOptions(app, it);
  if (language.readTests != nullptr) {
    add("--tests", "TESTS",
        "Run the tests in this file on each FILE, or each student of a folder or a zip. A test "
        "gets 5 s",
        [&](const std::string& path) { it.tests = path; });
  }
  if (language.loadSolution != nullptr) {
    // It is for our other programs, so --help leaves it out.
    add("--serve", "FUNCTION", "", [&](const std::string& name) {
      it.servedFunction = name;
    })->group("");
  }
  if (language.course != nullptr || language.readTests != nullptr) addClassOptions(app, it);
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
  exclude("--programs", {"--count", "--seed"});
  for (const char* flag : {"--tests", "--serve"}) require(flag, {"FILE"});
  for (const char* flag : {"--count", "--programs"}) require(flag, {"--against"});
  for (const char* flag : {"--seed", "--strict"}) require(flag, {"--against", "--generate"});
  for (const char* flag : {"--jobs", "--report", "--feedback"})
    require(flag, {"--against", "--tests"});
}

// Only --tests accepts several files.
void takeFiles(std::vector<std::string> files, Options& options) {
  if (options.grading.tests) {
    options.grading.submissions = std::move(files);
  } else if (files.size() > 1) {
    throw CLI::ExtrasError({files.begin() + 1, files.end()});
  } else if (!files.empty()) {
    options.file = files.front();
  }
}

void addOptions(CLI::App& app, const engine::Language& language, Options& options) {
  const auto add = std::bind_front(addTextOption, std::ref(app));
  auto* file = addFiles(app, "The program; standard input if absent or -");
  add("-e,--eval", "TEXT", "Run TEXT instead of a file",
      [&](const std::string& text) {
        options.text = text;
        options.settings.expectsTests = false;
      })
      ->excludes(file)
      ->multi_option_policy(CLI::MultiOptionPolicy::Throw);
  addTaskOptions(app, language, options.task);
  addPageOptions(app, options);
  for (const engine::Choice& choice : language.choices) {
    std::vector<std::pair<std::string, std::string>> meanings;
    for (const std::string& value : choice.values) meanings.emplace_back(value, value);
    addWordOption(app, "--" + choice.name,
                  options.settings.choices[choice.name] = choice.values.front(), meanings,
                  formatted("{} (default {})", choice.help, choice.values.front()));
  }
  addWordOption(app, "--engine", options.settings.evaluator,
                {{"fast", engine::Evaluator::Fast}, {"rules", engine::Evaluator::Rules}},
                language.hasRules ? "The fast evaluator (default), or the rules as written"
                                  : "No effect: this language has only one evaluator");
  if (language.checksAnnotations) {
    app.add_flag_callback(
        "--no-types", [&] { options.settings.checksTypes = false; },
        "Do not check the type annotations");
  }
  addGradingOptions(app, language, options.grading);
}

}  // namespace

CommandLine parseCommandLine(const engine::Language& language, int argc, const char* const* argv) {
  const Usage usage{
      language.name, formatted("An interpreter for {}.", language.title),
      formatted("With no FILE and a terminal, a REPL starts.\n"
                "Exit status: 0 success, 1 error or failed test, 2 wrong option or "
                "file, 3 limit reached.\n\n"
                "Example:\n  interpretar_{} -e '{}'\n",
                language.name, language.example),
      [&](CLI::App& app, Options& options) { addOptions(app, language, options); },
      [](const CLI::App& app, std::vector<std::string> files, Options& options) {
        checkGradingOptions(app);
        if (options.task.trace == engine::TraceLevel::Calls && options.task.mode == Mode::Type)
          throw CLI::ExcludesError("--type", "--trace=calls");
        takeFiles(std::move(files), options);
      }};
  return parseAs(usage, argc, argv);
}

}  // namespace interpretar::cli
