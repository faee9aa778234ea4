#pragma once

// What a client asks of the engine.

#include <functional>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>

namespace interpretar::engine {

enum class Mode {
  Run,
  Check,
  Type,
  Tokens,
  Parse,
  Ast,
  Dot,
  Grammar,
  Table,
  States,
  Sets,
  // Only for a learner's grammar.
  Derivation,
  Classes,
  WithoutLeftRecursion,
  Factored,
};
enum class TraceLevel { None, Steps, Calls };
enum class Evaluator { Fast, Rules };

// What to do with each program of one source.
struct Task {
  Mode mode = Mode::Run;
  TraceLevel trace = TraceLevel::None;
  // Keep the `let`s around the whole program as definitions, as if each were typed at the REPL.
  bool keepsLets = false;
};

// These hold for a whole session.
struct Settings {
  Evaluator evaluator = Evaluator::Fast;
  std::optional<double> timeout = {};  // in seconds, for each program
  bool checksTypes = true;             // pl's annotations
  bool expectsTests = true;            // pl remarks on a file that has none
  // By Choice::name. One that is left out has its default.
  std::map<std::string, std::string, std::less<>> choices = {};
};

// The settings ask for something that cannot be done.
struct SettingsError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace interpretar::engine
