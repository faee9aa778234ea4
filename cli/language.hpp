#pragma once

// What a language gives the driver.

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "ast/outline.hpp"
#include "cli/answers.hpp"
#include "cli/options.hpp"
#include "eval/runtime/context.hpp"
#include "grammar/parsing.hpp"
#include "support/diagnostic.hpp"
#include "views/own_parser.hpp"

namespace interpretar::grading {
class Course;
class Exercises;
class TestFile;
}  // namespace interpretar::grading

namespace interpretar::cli {

struct Run : rt::Context {
  Answers& answers;
  Engine engine;
  bool atPrompt;
  std::string_view variant;  // one of Interpreter::variants()
  bool keepsLets = false;    // those around the whole program, as if each were typed at the REPL
};

// Joins a language's grammar, checker and evaluator. It holds the program last read, and whatever
// earlier programs defined. Each function fails with the program's error.
class Interpreter {
 public:
  virtual ~Interpreter() = default;

  // False at the end of the input.
  virtual bool read(Parsing& parsing) = 0;
  virtual void outline(Outline& outline, Run& run) = 0;
  virtual void check(Run& run) = 0;
  virtual void run(Run& run) = 0;

  // After `run` has failed: adds the calls that were under way, and ends a trace that was cut.
  virtual void retrace(Diagnostic& error, Run& run) = 0;
  // What the REPL has kept, and the names that need no definition.
  virtual ShownBindings definitions() const { return {}; }
  virtual std::vector<Symbol> builtInNames() const { return {}; }

  // After the last program of a file has run.
  virtual void finish(rt::Output& /*output*/) {}
  // Only where Language::hasTypes.
  virtual std::string type(Run& /*run*/) { return {}; }
  // A program is run once for each of these, which also label its answers.
  virtual std::vector<std::string_view> variants() const { return {""}; }
};

template <class T>
std::unique_ptr<Interpreter> startInterpreter(const Options& options) {
  if constexpr (std::is_constructible_v<T, const Options&>) {
    return std::make_unique<T>(options);
  } else {
    return std::make_unique<T>();
  }
}

// An option with a few values, of which the first is the default.
struct Choice {
  std::string flag;
  std::string help;
  std::vector<std::string> values;
};

struct Language {
  std::string_view name;  // as in interpretar_<name>
  std::string_view title;
  std::string_view example;
  std::string_view howToDefine = {};  // at the REPL
  views::GeneratorReports reports;
  std::unique_ptr<Interpreter> (*start)(const Options&);
  std::vector<Choice> choices = {};
  Tongue tongue = Tongue::English;
  bool hasTypes = false;
  bool checksAnnotations = false;         // before it runs a program
  bool hasRules = false;                  // beside a fast walker
  bool programsShareDefinitions = false;  // also outside the REPL
  bool errorsAreAnswers = true;           // or else they go to standard error alone

  // For --against and --generate; for --generate alone; and for --tests. Each may throw UsageError.
  std::unique_ptr<grading::Course> (*course)(const Options&) = nullptr;
  std::unique_ptr<grading::Exercises> (*exercises)(const Options&) = nullptr;
  std::unique_ptr<grading::TestFile> (*readTests)(Source&, const Options&) = nullptr;
};

}  // namespace interpretar::cli
