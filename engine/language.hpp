#pragma once

// What a language gives the engine.

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ast/outline.hpp"
#include "engine/output/reporter.hpp"
#include "engine/settings.hpp"
#include "eval/runtime/context.hpp"
#include "grading/plan.hpp"
#include "grammar/parsing.hpp"
#include "grammar/token_classes.hpp"
#include "support/diagnostic.hpp"
#include "views/model_comparison.hpp"
#include "views/own_parser.hpp"

namespace interpretar::grading {
class Course;
class Solution;
class TestFile;
}  // namespace interpretar::grading

namespace interpretar::engine {

// What an interpreter needs in order to handle one program.
struct Run : rt::Context {
  Reporter& reporter;
  Evaluator evaluator;
  bool atPrompt;                // the program was typed at a REPL
  std::string_view model = {};  // one of Interpreter::models()
  bool keepsLets = false;       // see Task
};

// Joins a language's grammar, type checker and evaluator. It holds the program that was read last,
// and whatever earlier programs defined. If the program has an error, these functions throw it.
class Interpreter {
 public:
  virtual ~Interpreter() = default;

  // Returns false at the end of the input.
  virtual bool read(Parsing& parsing) = 0;
  virtual void outline(Outline& outline, Run& run) = 0;
  virtual void check(Run& run) = 0;
  virtual void run(Run& run) = 0;

  // After `run` has failed: adds the call stack to the error, and the last steps to a cut trace.
  virtual void explainError(Diagnostic& error, Run& run) = 0;
  // What earlier programs have defined, and the names that need no definition.
  virtual ShownBindings definitions() const { return {}; }
  virtual std::vector<Symbol> builtInNames() const { return {}; }

  // Called after the last program of a file has run.
  virtual void finish(rt::Output& /*output*/) {}
  // Called only if Language::hasTypes.
  virtual std::string type(Run& /*run*/) { return {}; }
  // A program is run once for each of these models of evaluation, which label its answers.
  virtual std::vector<std::string_view> models() const { return {""}; }
};

template <class T>
std::unique_ptr<Interpreter> startInterpreter(const Settings& settings) {
  if constexpr (std::is_constructible_v<T, const Settings&>) {
    return std::make_unique<T>(settings);
  } else {
    return std::make_unique<T>();
  }
}

// A setting that only one language has.
struct Choice {
  std::string name;
  std::string help;
  std::vector<std::string> values;  // the first is the default
};

struct Language {
  // The same settings with a value for every choice. Throws SettingsError if one is not offered.
  Settings complete(Settings settings) const;

  std::string_view name;  // as in interpretar_<name>
  std::string_view title;
  std::string_view example;
  std::string_view howToDefine = {};  // at the REPL
  const views::OwnParser& (*parser)();
  std::vector<ClassifiedToken> (*classifyTokens)(Parsing&);
  std::unique_ptr<Interpreter> (*start)(const Settings&);
  std::vector<Choice> choices = {};
  MessageLanguage messageLanguage = MessageLanguage::English;
  bool hasTypes = false;                  // which it infers
  bool checksAnnotations = false;         // before it runs a program
  bool hasRules = false;                  // a rules.cpp, besides its fast evaluator
  bool programsShareDefinitions = false;  // even outside the REPL
  bool errorsAreAnswers = true;           // see Format

  // For a language that has several models of evaluation.
  views::ExplainParting explainParting = nullptr;

  // For grading, where the language offers it. They take complete settings, and may throw
  // SettingsError.
  std::unique_ptr<grading::Course> (*course)(const Settings&, grading::Standard) = nullptr;
  // Settles the choices that the students' files can decide.
  void (*chooseFor)(Settings&, std::span<const std::string_view> solutions) = nullptr;
  std::unique_ptr<grading::TestFile> (*readTests)(Source&, const Settings&) = nullptr;
  // For a language in which students write the interpreter of another.
  std::unique_ptr<grading::Solution> (*loadSolution)(Source&, std::string_view function) = nullptr;
};

}  // namespace interpretar::engine
