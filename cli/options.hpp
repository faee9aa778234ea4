#pragma once

#include <boost/variant2/variant.hpp>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "eval/runtime/limits.hpp"
#include "grading/plan.hpp"

namespace interpretar::cli {

struct Language;

enum class Mode { Run, Check, Type, Tokens, Parse, Ast, Dot, Grammar, Table, States, Sets };
enum class Engine { Fast, Rules };
enum class Colour { Auto, Always, Never };

// What to do with each program.
struct Task {
  Mode mode = Mode::Run;
  bool traces = false;
  bool onlyCalls = false;
  bool keepsLets = false;
};

// For checking other people's work.
struct GradingOptions {
  std::vector<std::string> against;
  bool generates = false;
  grading::ExamPlan plan;
  grading::Standard standard = grading::Standard::Statement;
  std::optional<std::string> tests;
  std::vector<std::string> submissions;
  std::optional<std::size_t> jobs;
  std::optional<std::string> report;
};

// For interpretar_grammar.
struct LearnerOptions {
  std::optional<std::string> grammar;
  std::optional<std::string> scanner;
  std::string construction;  // a value of Bison's lr.type, or empty for the file's own
  bool seeksAmbiguity = false;
  std::map<std::size_t, std::string> tokens;  // by the line of a scanner's rule
};

struct Options {
  // Those that are read.
  std::vector<std::string> inputFiles() const;

  std::optional<std::string> file;
  std::optional<std::string> text;
  std::optional<std::string> page;
  bool watches = false;
  Task task;
  Engine engine = Engine::Fast;
  bool json = false;
  bool checksTypes = true;
  Colour colour = Colour::Auto;
  std::optional<double> timeout;
  std::size_t maxMemory = rt::kDefaultMaxMemory;
  std::map<std::string, std::string> choices;  // by Choice::flag
  GradingOptions grading;
  LearnerOptions learner;
};

struct Information {  // --help or --version
  std::string text;
};
struct UsageError {
  std::string message;
};
using CommandLine = boost::variant2::variant<Options, Information, UsageError>;

CommandLine parseCommandLine(const Language& language, int argc, const char* const* argv);

}  // namespace interpretar::cli
