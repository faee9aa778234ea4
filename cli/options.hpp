#pragma once

#include <boost/variant2/variant.hpp>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "engine/output/event.hpp"
#include "engine/settings.hpp"
#include "eval/runtime/limits/limits.hpp"
#include "grading/plan.hpp"
#include "lr/readers/notation.hpp"

namespace interpretar::cli {

using engine::Mode;
using engine::Status;

enum class Colour { Auto, Always, Never };

// For checking other people's work.
struct GradingOptions {
  std::vector<std::string> against;
  bool generates = false;
  grading::ExamPlan plan;
  grading::Standard standard = grading::Standard::Specification;
  std::optional<std::string> tests;
  std::vector<std::string> submissions;
  std::optional<std::size_t> jobs;
  std::optional<std::string> report;
  std::optional<std::string> feedback;
  std::optional<std::string> programs;
  std::optional<std::string> servedFunction;  // see grading/running/solution_server.hpp
};

// For interpretar_grammar.
struct LearnerOptions {
  std::optional<std::string> grammar;
  std::optional<std::string> scanner;
  std::vector<std::string> inputs;
  lr::Notation notation = lr::Notation::Unknown;
  lr::Method method = lr::Method::Own;
  std::string start;
  bool isTopDown = false;
  bool seeksAmbiguity = false;
  bool makesPatch = false;
  std::map<std::size_t, std::string> tokens;  // by the line of a scanner's rule
};

struct Options {
  // The files that are read, which --watch must watch.
  std::vector<std::string> inputFiles() const;

  std::optional<std::string> file;
  std::optional<std::string> text;
  std::optional<std::string> page;
  bool watches = false;
  engine::Task task;
  engine::Settings settings;
  bool json = false;
  Colour colour = Colour::Auto;
  std::size_t maxMemory = rt::kDefaultMaxMemory;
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

}  // namespace interpretar::cli
