#pragma once

// One step of an evaluation or of a type inference, as data.

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "support/span.hpp"

namespace interpretar {

struct ShownBinding {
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
  bool continues = false;  // it belongs to the evaluation that last began at this depth
  ShownBindings assumptions = {};
  std::optional<Drawing> environment = {};  // a result or a detail has none
  std::size_t callCount = 0;                // the height of the call stack
  std::optional<ShownCall> opens = {};      // the call that begins with this step
};

}  // namespace interpretar
