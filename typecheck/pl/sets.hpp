#pragma once

#include "typecheck/pl/subtyping.hpp"

namespace interpretar::pl::types {

enum class Part : std::uint8_t { Head, Tail };

// Types as sets of values. Where the exact set has no type, these give a larger one.
class Sets {
 public:
  Sets(Types& types, Subtyping& subtyping) : types_(types), subtyping_(subtyping) {}

  const Type* intersect(const Type* a, const Type* b);
  const Type* subtract(const Type* from, const Type* taken);

  // Of the pairs among its values.
  const Type* partOf(const Type* type, Part part);
  // Of the lists among its values.
  const Type* itemOf(const Type* type);
  // Takes the items that a list is known to start with, and leaves the type of what follows.
  std::vector<const Type*> takeKnownItems(const Type*& list);
  // The classes of its numbers.
  Atoms classesOf(const Type* type);
  bool hasOneValue(const Type* type);

  // What a variable or a box gets, so that it can later hold other values of the same sort.
  const Type* widen(const Type* type);

 private:
  const Type* intersectMembers(const Type* a, const Type* b);
  const Type* widenMember(const Type* type);

  Types& types_;
  Subtyping& subtyping_;
  PairMap<const Type*> intersections_;
  std::unordered_map<const Type*, const Type*> widened_;
};

}  // namespace interpretar::pl::types
