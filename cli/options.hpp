#pragma once

#include <boost/variant2/variant.hpp>
#include <cstddef>
#include <map>
#include <optional>
#include <string>

#include "eval/runtime/limits.hpp"

namespace interpretar::cli {

struct Language;

enum class Mode { Run, Check, Type, Tokens, Parse, Ast, Dot, Grammar };
enum class Engine { Fast, Rules };
enum class Colour { Auto, Always, Never };

// What to do with each program.
struct Task {
  Mode mode = Mode::Run;
  bool traces = false;
};

struct Options {
  std::optional<std::string> file;
  std::optional<std::string> text;
  std::optional<std::string> page;
  Task task;
  Engine engine = Engine::Fast;
  bool json = false;
  bool checksTypes = true;
  Colour colour = Colour::Auto;
  std::optional<double> timeout;
  std::size_t maxMemory = rt::kDefaultMaxMemory;
  std::map<std::string, std::string> choices;  // by Choice::flag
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
