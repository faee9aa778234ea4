#pragma once

#include <boost/container_hash/hash.hpp>
#include <functional>

#include "typecheck/pl/type.hpp"

namespace interpretar::pl::types {

using TypePair = std::pair<const Type*, const Type*>;
template <class Value>
using PairMap = std::unordered_map<TypePair, Value, boost::hash<TypePair>>;

// S fits T when every S is a T.
class Subtyping {
 public:
  // A polymorphic or overloaded function fits an arrow if a call works. This gives the type of
  // such a call, or null.
  using TypeOfCall =
      std::function<const Type*(const Type* function, TypeList arguments, const Type* expected)>;
  Subtyping(Types& types, TypeOfCall typeOfCall)
      : types_(types), typeOfCall_(std::move(typeOfCall)) {}

  bool fits(const Type* given, const Type* wanted);
  bool areEqual(const Type* a, const Type* b) { return fits(a, b) && fits(b, a); }
  Atoms atomsIn(const Type* type) { return wholeAtomsOf(types_.unfold(type)); }

 private:
  bool decide(const Type* given, const Type* wanted);
  bool fitsOne(const Type* given, const Type* wanted);
  bool fitsData(const Type* given, const Type* wanted);
  bool fitsArrow(const Type* given, const Signature& wanted);

  Types& types_;
  TypeOfCall typeOfCall_;
  PairMap<bool> answers_;
  std::vector<TypePair> assumed_;  // the answers that hold if those being worked out do
};

}  // namespace interpretar::pl::types
