// One step of an evaluation or of a type inference, as data.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "support/message.hpp"
#include "support/span.hpp"

namespace interpretar {

struct ShownBinding {
  bool operator==(const ShownBinding&) const = default;

  std::string name;
  std::string value;
};
using ShownBindings = std::vector<ShownBinding>;

// A drawing lists the bindings of one environment, newest first, and then those of its closures.
// It refers to an environment by the index of that environment's newest binding.
struct DrawnBinding {
  static constexpr int kNone = -1;     // the empty environment
  static constexpr int kLeftOut = -2;  // one that did not fit in the drawing
  static constexpr std::size_t kMost = 32;

  bool operator==(const DrawnBinding&) const = default;

  ShownBinding binding;  // the value is empty if the running closure has not kept it
  int outer = kNone;
  std::optional<int> captured = {};  // if its value is a closure
  bool isShadowed = false;           // in the first environment, by a newer binding
};
using Drawing = std::vector<DrawnBinding>;

// A trace numbers its calls. Each refers to its caller, so one number stands for a call stack.
using CallId = int;
constexpr CallId kNoCall = -1;
constexpr CallId kUnknownCalls = -2;

struct ShownCall {
  std::string text;
  Span place;
  std::size_t leftOut = 0;  // calls between this one and `caller`
  bool isTail = false;      // it has taken the place of `caller`
  CallId caller = kNoCall;
  CallId sameAs = kNoCall;  // for a call that an error's message names: that call in the trace
};

struct TraceStep {
  enum class Kind {
    Begin,     // an evaluation begins
    Continue,  // the one at this depth goes on with an expression in tail position
    Detail,
    Result,    // the one at this depth has its value
    TailCall,  // the one at this depth ends in a call, which will Continue it
    Unwind,    // an error has ended those from this depth on
    Error,
    Verdict,  // of a test
    Cut,
    Resume,  // the last steps before an error follow
  };

  // Whether a trace in the terminal has a line for it.
  bool isPrinted() const { return !isImplied && !text.empty(); }

  Kind kind = Kind::Detail;
  std::size_t depth = 0;
  std::string text = {};
  Span span = {};
  bool isImplied = false;  // the line before it, or the answer, says the same

  std::string code = {};         // the expression alone
  std::string value = {};        // of a result
  std::string fingerprint = {};  // equal for the same value under two models of evaluation
  ShownBindings assumptions = {};
  std::shared_ptr<const Drawing> environment = {};
  std::shared_ptr<const Message> error = {};

  CallId call = kNoCall;  // the innermost
  bool opensCall = false;
  bool endsCall = false;
  bool isLate = false;  // it comes after the cut, and ends an evaluation that began before it
};

}  // namespace interpretar
