#pragma once

// Bison's parsing loop, over its own tables: default reductions, lookahead correction and recovery.

#include <optional>
#include <vector>

#include "lr/steps/forest.hpp"
#include "lr/steps/kept_steps.hpp"

namespace interpretar::lr {

// What a rule's action does to the parse.
struct ParserControl {
  enum class Jump { None, Accept, Abort, Error };
  Jump jump = Jump::None;
  bool endsRecovery = false;    // yyerrok
  bool dropsLookahead = false;  // yyclearin
};

// A parse as its shifts and reductions. The last accepts, or is an error.
using ActionSequence = std::vector<Action>;

// The parts of a parser that are not in its tables.
class ParserHooks {
 public:
  virtual ~ParserHooks() = default;

  // Nothing if the scanner ends the program.
  virtual std::optional<int> nextToken() = 0;
  // The rule's symbols are on top of that stack. The node for the rule will be the forest's next.
  virtual ParserControl act(int /*rule*/, const Forest& /*forest*/, int /*top*/) { return {}; }
  // False if yyerror ends the program.
  virtual bool survivesError() { return true; }
};

struct ParseError {
  std::size_t position;  // of the token
  int top;               // the stack when it was found
  int topAtToken;        // and before the reductions that the token may have caused
  std::optional<int> raisingRule = {};
  std::vector<int> expected = {};  // if the stack alone does not tell
};

struct ParseResult {
  enum class End { Accepted, GaveUp, Aborted, ScannerStopped, Endless };

  Forest forest;
  End end = End::GaveUp;
  int top = Forest::kBottom;
  int lastRule = 0;  // the last that was reduced
  std::size_t position = 0;
  std::size_t deepest = 0;
  std::vector<ParseError> errors = {};  // those that the parser reports
  KeptSteps kept = {};
};

ParseResult drive(const Grammar& grammar, ParserHooks& hooks, bool correctsLookahead);
// The tokens end with kEnd.
ParseResult drive(const Grammar& grammar, std::span<const int> tokens, bool correctsLookahead);
// Takes these actions, whichever the table would choose.
ParseResult replay(const Grammar& grammar, std::span<const int> tokens,
                   const ActionSequence& actions);

}  // namespace interpretar::lr
