#pragma once

// A pattern and a template, as in `syntax-rules` and `make-transformer`. Hygiene is not done here,
// but by the functions that a Transcription is given.

#include <functional>
#include <span>
#include <string_view>

#include "ast/sexpr/datum.hpp"
#include "support/arena.hpp"

namespace interpretar::pl::macros {

using sexpr::Data;
using sexpr::Datum;

struct Pattern;
struct Template;

struct Rule {
  const Datum* written;  // the pattern
  const Pattern* pattern;
  const Template* result;
  std::size_t variableCount;
};
using Rules = std::span<const Rule>;

struct Reading {
  Arena& arena;
  std::string_view who;  // what an error is named after
  Data literals;
};

// Fails if the two are malformed, or their dots do not agree.
Rule readRule(const Reading& reading, const Datum* pattern, const Datum* result);

// One use of some rules.
struct Transcription {
  Arena& arena;
  std::string_view who;
  Span span;  // everything that a template builds gets this
  // Whether a literal or a constant of a pattern fits the datum.
  std::function<bool(const Datum* written, const Datum* given)> fits;
  // The copy of an atom that a template holds.
  std::function<const Datum*(const Datum* atom)> introduce;
  std::size_t work = 0;  // the items that have been visited or built
};

// Returns the result of the first rule that matches the datum, or null if none does.
const Datum* transcribe(Transcription& use, Rules rules, const Datum* datum);

// Whether two spellings are of the same number. The evaluator supplies this.
using NumberEquality = bool (*)(std::string_view, std::string_view);
bool areSameAtom(const Datum* a, const Datum* b, NumberEquality areSameNumber);

}  // namespace interpretar::pl::macros
