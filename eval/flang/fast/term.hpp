#pragma once

// FLANG as text that can be rewritten quickly. A term is a number or a Term.

#include <algorithm>
#include <array>
#include <cstdint>

#include "ast/flang.hpp"
#include "eval/runtime/heap.hpp"

namespace interpretar::flang {

struct Term : rt::Object {
  static constexpr rt::Kind kKind = rt::privateKind(0);

  // Substitution renames nothing, so a term keeps the form, names and place of the expression that
  // it came from.
  const Expr* origin;
  // The last part may be a body. Unused parts are unassigned.
  std::array<rt::Value, 2> parts;
  // Names are numbered by first appearance. These let substitution skip what it cannot change.
  std::uint32_t nameNumber;
  std::uint32_t firstNameUsed;  // the least number of an identifier inside
  // A bit for each name. The last bit stands for all names after the first 63.
  std::uint64_t freeNames;

  std::uint64_t nameBit() const { return std::uint64_t{1} << std::min(nameNumber, 63U); }

  // The identifier's name, or the name that the term binds in its body.
  Name name() const;
  bool bindsIn(std::size_t part) const;
  bool isValue() const { return flag; }
};

constexpr std::uint64_t kManyNames = std::uint64_t{1} << 63U;

rt::Value toTerm(const Expr* expr);
rt::Value withParts(const Term& term, rt::Value first, rt::Value second);

}  // namespace interpretar::flang
