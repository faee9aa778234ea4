#pragma once

// Patterns after name resolution, and matching against them.

#include <span>
#include <variant>

#include "eval/pl/values.hpp"
#include "eval/runtime/fast/frames.hpp"

namespace interpretar::pl::code {

struct Pattern;
using Patterns = std::span<const Pattern* const>;

struct Capture {
  std::uint32_t slot;
};
struct SameAs {
  std::uint32_t slot;
};
struct EqualTo {
  Value constant;
};
struct Element {
  const Pattern* pattern;
  bool repeats;
  std::uint32_t atLeast;
  std::span<const std::uint32_t> collected;  // slots
};
struct ListOf {
  std::span<const Element> elements;
  const Pattern* rest;
};
struct VectorOf {
  const Pattern* list;
};
struct BoxOf {
  const Pattern* contents;
};
struct VariantOf {
  const Variant* variant;
  Patterns fields;
};
struct AllOf {
  Patterns parts;
};
struct AnyOf {
  Patterns parts;
};
struct Not {
  const Pattern* pattern;
};
// Matches the pattern against the function's result.
struct Through {
  const rt::Code* function;
  const rt::CallSite* site;
  const Pattern* result;
};

struct Pattern {
  Span span;
  std::variant<Anything, Capture, SameAs, EqualTo, ListOf, VectorOf, BoxOf, VariantOf, AllOf, AnyOf,
               Not, Through>
      form;
};

// Fills the frame's slots with what the pattern captures.
bool matches(const Pattern* pattern, Value value, Value* frame);

}  // namespace interpretar::pl::code
