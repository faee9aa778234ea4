#pragma once

#include <cstddef>

namespace interpretar {

struct ParseStep {
  enum class Action {
    Shift,
    Reduce,
    Accept,
    Error,
    Refuse,  // the action of a reduction raises an error
    Pop,
    ShiftError,
    Discard,
    PopPart,  // of the rule that was refused
    Clear,    // yyclearin
    // Bison's own trace has no line for those below, so only the page shows them.
    Unreported,    // an error too soon after another
    NoErrorState,  // these two give up the recovery
    NoInputLeft,
    Exit,  // yyerror ends the program
    AcceptEarly,
    Abort,
    Loop,
    Stop,  // something other than the parser ends the parse
  };

  bool isPop() const { return action == Action::Pop || action == Action::PopPart; }
  bool isOnlyForPage() const { return action >= Action::Unreported; }
  // Whether a reader wants to see what led to it.
  bool isFault() const {
    return action == Action::Error || action == Action::Refuse || action >= Action::Abort;
  }

  Action action;
  int state;               // the state in which it was taken
  std::size_t lookahead;   // index of the next token
  int rule = 0;            // of a reduction
  int target = 0;          // the state that a shift or a reduction led to
  int top = 0;             // the stack before it, in the parse's Forest
  std::size_t number = 0;  // how many steps came before it
  int error = -1;          // which of the parse's errors it reports
};

}  // namespace interpretar
