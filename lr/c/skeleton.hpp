#pragma once

// The variables and macros that Flex's and Bison's skeletons offer to actions. A skeleton is the
// fixed code around the generated tables.

#include <span>

#include "lr/c/memory.hpp"

namespace interpretar::lr::c {

// The state of the scanner and the parser, as far as actions can change it.
struct SkeletonState {
  // Reads one byte. `input` is the whole input.
  long take(std::string_view input);
  void putBack(char byte, std::string_view input);

  bool operator==(const SkeletonState&) const = default;

  std::size_t position = 0;
  std::string putBackBytes = {};  // they come before the position
  Text text = {};                 // yytext
  int condition = 0;
  std::vector<int> conditionStack = {};
  bool atLineStart = true;
  bool keepsText = false;       // yymore
  bool endsRecovery = false;    // yyerrok
  bool dropsLookahead = false;  // yyclearin
  bool hasMoved = false;        // input() or unput() was called since the match
};

// How a path through an action ends.
enum class End {
  Fell,
  Returned,
  Accepted,  // YYACCEPT
  Rejected,  // REJECT
  Raised,    // YYERROR
  Thrown,    // a C++ parser's syntax_error
  Aborted,   // YYABORT
  Exited,    // the whole program, also by an exception
  Crashed,   // by a division by zero
  Parses,    // main has come to yyparse
  Lost,      // it does something that matters, and that we cannot follow
  Endless,
};

// Thrown to end a path through an action at once.
struct Halt {
  End end;
  Value value = {};
};

// The macros and variables that the two skeletons define, as C. The last comes after the scanner's
// first section, which may define its macros in another way.
extern const std::string_view kSkeletonHeader;
extern const std::string_view kScannerHeader;
extern const std::string_view kScannerDefaults;

// Calls of these stand for Flex's BEGIN, and for `throw syntax_error(…)`.
constexpr std::string_view kBegin = "yy_begin";
constexpr std::string_view kThrowSyntaxError = "yy_throw";

// A primitive is a function that can change the tokens or the parse. This is how.
enum class Role {
  None,
  Ends,      // the program
  Reports,   // yyerror
  Steers,    // the parser
  Scans,     // it moves in the input, or changes the start condition
  Restarts,  // it chooses the input, which is harmless only before the parse
  Parses,
};
Role roleOf(std::string_view function);
// Whether Flex or Bison would notice a change to this variable of theirs.
bool steersWhenSet(std::string_view variable);

struct ScannerInput {
  std::string_view text = {};
  int conditionCount = 1;
};

// For a function whose role is Ends, Steers or Scans. It may throw Halt.
Value usePrimitive(std::string_view name, std::span<const Value> arguments,
                   const ScannerInput& input, SkeletonState& skeleton);

}  // namespace interpretar::lr::c
