#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "support/span.hpp"

namespace interpretar {

// More than anyone reads, and few enough to keep every view quick.
constexpr std::size_t kMaxViewSteps = 10'000;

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

struct TraceStep {
  std::size_t depth = 0;
  std::string text;
  Span span;
  ShownBindings bindings;
};

// Where an evaluator or a type checker tells its steps. One without a listener starts out cut.
class Trace {
 public:
  using Listener = std::function<void(const TraceStep&)>;
  Trace() = default;
  explicit Trace(Listener listener) : listener_(std::move(listener)), steps_(0) {}

  void step(std::string text, Span span, ShownBindings bindings = {}) {
    if (steps_ >= kMaxViewSteps) return cut(span);
    ++steps_;
    listener_({depth, std::move(text), span, std::move(bindings)});
  }

  void cut(Span span) {
    const std::size_t told = std::exchange(steps_, kMaxViewSteps + 1);
    if (told <= kMaxViewSteps) listener_({0, cutNotice(told, "steps"), span, {}});
  }

  // An expression in tail position ends with the one around it; their value is told once.
  void result(const std::string& value, Span span) {
    if (steps_ == stepsAtLastResult_ && value == lastResult_) return;
    step("= " + value, span);
    stepsAtLastResult_ = steps_;
    lastResult_ = value;
  }

  bool wasCut() const { return steps_ > kMaxViewSteps; }

  std::size_t depth = 0;

 private:
  Listener listener_;
  std::size_t steps_ = kMaxViewSteps + 1;
  std::size_t stepsAtLastResult_ = 0;
  std::string lastResult_;
};

// Whether it is worth working out the text of a step.
inline bool isListening(const Trace* trace) { return trace != nullptr && !trace->wasCut(); }

}  // namespace interpretar
