#pragma once

// What Flex and Bison give to actions.

#include <span>

#include "lr/learner/c/memory.hpp"

namespace interpretar::lr::c {

// The state of the scanner and the parser, as far as actions can change it.
struct World {
  // `input` is the whole of it.
  long take(std::string_view input);
  void putBack(char byte, std::string_view input);

  bool operator==(const World&) const = default;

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

// How a way through an action ends.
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

// Thrown to end a way through an action at once.
struct Halt {
  End end;
  Value value = {};
};

// What the names of one project mean.
struct Setting {
  std::map<std::string, long, std::less<>> tokens = {};  // their codes, also by make_NAME
  std::map<std::string, long, std::less<>> conditions = {};
  std::string prefix = "yy";
  std::string_view input = {};
  // Then no input is at hand: all that is known is that yytext starts with World::text.
  bool isSurvey = false;
};

// Whether using this name can change the tokens or the parse.
bool isPrimitive(std::string_view name);
// Those of them that only a parser's action can use, and the ways to end the program.
bool steersTheParse(std::string_view name);

// Nothing if Flex and Bison have no such name. It may throw Halt.
std::optional<Value> usePrimitive(std::string_view name, std::span<const Value> arguments,
                                  const Setting& setting, World& world);

}  // namespace interpretar::lr::c
