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
  std::string text = {};          // yytext
  int condition = 0;
  std::vector<int> conditionStack = {};
  bool atLineStart = true;
  bool keepsText = false;       // yymore
  bool endsRecovery = false;    // yyerrok
  bool dropsLookahead = false;  // yyclearin
};

// How a path through an action ends.
enum class End {
  Fell,
  Returned,
  Accepted,  // YYACCEPT
  Rejected,  // REJECT
  Raised,    // YYERROR
  Aborted,   // YYABORT
  Exited,    // the whole program, also by an exception
  Lost,      // it does something that matters, and that we cannot follow
  Endless,
};

// Thrown to end a path through an action at once.
struct Halt {
  End end;
  Value value = {};
};

// What the names of one project mean.
struct ActionContext {
  std::map<std::string, long, std::less<>> tokens = {};  // their codes, also by make_NAME
  std::map<std::string, long, std::less<>> conditions = {};
  std::string prefix = "yy";
  std::string_view input = {};
  // If set, there is no input. All that is known is that yytext starts with SkeletonState::text.
  bool isAnalysis = false;
};

// Whether using this name can change the tokens or the parse.
bool isPrimitive(std::string_view name);
// True for the primitives that only a parser's action can use, and for the ways to end the program.
bool controlsTheParse(std::string_view name);

// Nothing if Flex and Bison have no such name. It may throw Halt.
std::optional<Value> usePrimitive(std::string_view name, std::span<const Value> arguments,
                                  const ActionContext& context, SkeletonState& skeleton);

}  // namespace interpretar::lr::c
