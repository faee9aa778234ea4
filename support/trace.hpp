#pragma once

#include <any>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "support/span.hpp"

namespace interpretar {

// More than anyone reads, and few enough to keep every view quick.
constexpr std::size_t kMaxViewSteps = 10'000;

// Of a run that fails after the cut, so many steps are shown before the error.
constexpr std::size_t kEndSteps = 100;

// Values and types in a trace are cut after this many characters.
constexpr std::size_t kTraceWidth = 60;
// The rules' traces give code more room, so that most of it reads back.
constexpr std::size_t kCodeWidth = 200;

inline std::string cutNotice(std::size_t count, const char* things) {
  return "… cut after " + std::to_string(count) + ' ' + things;
}

struct ShownBinding {
  std::string name;
  std::string value;
};
using ShownBindings = std::vector<ShownBinding>;

// "[x = 1, y = 2]", and "eval(E, [x = 1, y = 2])".
std::string listBindings(const ShownBindings& bindings);
std::string evalInEnvironment(std::string_view expression, const ShownBindings& bindings);

// A drawing has the bindings of one environment, the newest first, and then those of its closures.
// An environment is the index of its newest binding, or else one of the two constants.
struct DrawnBinding {
  static constexpr int kNone = -1;
  static constexpr int kLeftOut = -2;
  static constexpr std::size_t kMost = 32;

  ShownBinding binding;
  int outer = kNone;
  std::optional<int> captured = {};  // if its value is a closure
};
using Drawing = std::vector<DrawnBinding>;

struct ShownCall {
  std::string text;
  Span place;
};

struct TraceStep {
  std::size_t depth = 0;
  std::string text;
  Span span;
  bool continues = false;  // the evaluation that last began at this depth
  ShownBindings assumptions = {};
  std::optional<Drawing> environment = {};  // absent from a result or a detail
  std::size_t callCount = 0;                // of those under way
  std::optional<ShownCall> opens = {};      // the newest of them, at its first step
};

// Where an evaluator or a type checker tells its steps. One without a listener starts out cut.
class Trace {
 public:
  using Listener = std::function<void(const TraceStep&)>;
  struct Style {
    bool onlyCalls;
    bool draws;
  };
  Trace() = default;
  explicit Trace(Listener listener, Style style = {})
      : isFollowed(true), listener_(std::move(listener)), style_(style), phase_(Phase::Start) {}

  Style style() const { return style_; }
  bool wasCut() const { return phase_ == Phase::Cut; }
  bool lacksEnd() const { return wasCut() && listener_; }
  bool wantsSteps() const { return !wasCut() && !style_.onlyCalls; }
  bool wantsResult() const { return wantsSteps() || (!wasCut() && endsCall()); }

  void tell(TraceStep step);
  void cut(Span span);

  // The current evaluation goes on in a function's body.
  void call(std::string text, Span place);
  // It ends. Its value is told, unless that is empty.
  void leave(const std::string& value, Span span);
  // An expression in tail position ends with the one around it; their value need be told only once.
  bool hasJustTold(const std::string& value) const;
  // An error has ended the deeper evaluations, and has been caught.
  void unwindTo(std::size_t outer);
  // One that has not been caught, as a last step.
  TraceStep failure(std::string headline, Span span) const;

  // For a run that has failed after the cut. `retell` goes through its last steps again, and calls
  // resume() where they start.
  void tellEnd(const std::function<void()>& retell);
  void resume();

  std::size_t depth = 0;  // evaluations under way
  // An evaluator that cannot run a program twice follows it past the cut, and takes notes.
  bool isFollowed = false;
  std::any notes;

 private:
  enum class Phase { Start, Cut, End };
  bool endsCall() const { return !callDepths_.empty() && callDepths_.back() >= depth; }
  void endCalls();

  Listener listener_;
  Style style_ = {};
  Phase phase_ = Phase::Cut;
  std::size_t told_ = 0;
  std::string lastResult_;  // if that was the last step
  std::vector<std::size_t> callDepths_;
  std::optional<ShownCall> opened_;  // since the last step
  bool isTailCall_ = false;
  std::vector<TraceStep> end_;
  std::size_t margin_ = 0;  // the least depth in it, which is shown as none
};

// Whether it is worth working out the text of a step.
inline bool isListening(const Trace* trace) { return trace != nullptr && trace->wantsSteps(); }

}  // namespace interpretar
