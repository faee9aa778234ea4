#pragma once

// pl's types. Each is made once, so equal types are the same pointer.

#include <algorithm>
#include <cstdint>
#include <span>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "ast/pl.hpp"
#include "support/arena.hpp"

namespace interpretar::pl::types {

// A set of the kinds of value that have no parts. A number type is a subset of the first ten.
using Atoms = std::uint32_t;
namespace atom {
constexpr Atoms kNegativeInteger = 1U << 0U;
constexpr Atoms kZero = 1U << 1U;
constexpr Atoms kOne = 1U << 2U;
constexpr Atoms kAboveOne = 1U << 3U;
constexpr Atoms kNegativeFraction = 1U << 4U;
constexpr Atoms kPositiveFraction = 1U << 5U;
constexpr Atoms kNegativeFloat = 1U << 6U;
constexpr Atoms kFloatZero = 1U << 7U;
constexpr Atoms kPositiveFloat = 1U << 8U;
constexpr Atoms kNan = 1U << 9U;
constexpr Atoms kTrue = 1U << 10U;
constexpr Atoms kFalse = 1U << 11U;
constexpr Atoms kNull = 1U << 12U;
constexpr Atoms kVoid = 1U << 13U;
constexpr Atoms kEof = 1U << 14U;
constexpr Atoms kSymbol = 1U << 15U;
constexpr Atoms kString = 1U << 16U;
constexpr Atoms kChar = 1U << 17U;

constexpr Atoms kNatural = kZero | kOne | kAboveOne;
constexpr Atoms kInteger = kNegativeInteger | kNatural;
constexpr Atoms kExact = kInteger | kNegativeFraction | kPositiveFraction;
constexpr Atoms kFloat = kNegativeFloat | kFloatZero | kPositiveFloat | kNan;
constexpr Atoms kNumber = kExact | kFloat;
constexpr Atoms kNegative = kNegativeInteger | kNegativeFraction | kNegativeFloat;
constexpr Atoms kBoolean = kTrue | kFalse;
constexpr Atoms kEvery = (kChar << 1U) - 1;
}  // namespace atom

// Each comment says what the parts of such a type are.
enum class Kind : std::uint8_t {
  Any,
  Lenient,  // we do not know it, so it fits every type and every type fits it
  Atoms,    // Nothing, if there are none
  Literal,  // one value among its atoms, which its name spells
  Union,    // the members, in the order of their ids
  Both,     // a variable, and what a test has shown it to be
  Pair,     // head and tail
  List,     // the item
  Box,      // the content; none for any box at all
  Vector,   // the same, and then the type at each index, if those are known
  Data,     // the arguments of a define-type's definition
  Variant,  // the same, for the values of one variant
  AnyFunction,
  Arrow,      // see Signature
  Overloads,  // the arrows to try
  BuiltIn,    // its signature. Its name may give it a rule that says more
  All,        // the variables, then the body
  Variable,
  Named,  // the arguments of an alias's definition
};

struct Type;
using TypeList = std::span<const Type* const>;
struct Remembered;

// The definition of an alias, a Rec or a define-type. It is filled in after the types that refer to
// it are made.
struct Definition {
  Name name;
  TypeList parameters = {};
  const Type* body = nullptr;             // of an alias
  const DataType* source = nullptr;       // of a define-type,
  std::span<const TypeList> fields = {};  // with those of each variant
  bool isGeneric = false;                 // an alias for an All
};

struct Type {
  Kind kind;
  Atoms atoms = 0;
  Symbol name = {};
  TypeList parts = {};
  const Definition* definition = nullptr;
  std::size_t number = 0;  // a variant's index, or what tells variables of one name apart
  bool hasRest = false;    // these three are an arrow's
  bool isPredicate = false;
  const Remembered* remembered = nullptr;

  std::uint32_t id = 0;
  bool hasVariables = false;
  std::size_t hashOfParts = 0;
  Atoms atomsTouched = 0;    // it has no value of any other kind of atom, unless it has variables
  Atoms atomsOfMembers = 0;  // the kinds of which a union's own members have every value
};

struct Signature {
  TypeList parameters;
  const Type* rest;  // null if there is none
  const Type* result;
  const Type* predicate = nullptr;  // what a true result says of the argument

  bool takes(std::size_t count) const {
    return count == parameters.size() || (count > parameters.size() && rest != nullptr);
  }
  const Type* parameter(std::size_t index) const {
    return index < parameters.size() ? parameters[index] : rest;
  }
};
Signature signatureOf(const Type* arrow);

class Types {
 public:
  Types();

  const Type* make(Type type);
  const Type* make(Kind kind, std::initializer_list<const Type*> parts) {
    return make({.kind = kind, .parts = parts});
  }
  const Type* atoms(Atoms set) { return make({Kind::Atoms, set}); }
  const Type* variable(Symbol name) {
    return make({.kind = Kind::Variable, .name = name, .number = known_.size()});
  }
  const Type* instance(const Definition& definition, TypeList arguments);
  const Type* pair(const Type* head, const Type* tail);
  const Type* listOf(const Type* item);
  // Nested pairs.
  const Type* list(TypeList items, const Type* tail);
  const Type* arrow(const Signature& signature, const Remembered* remembered = nullptr);
  const Type* unionOf(TypeList members);
  const Type* either(const Type* a, const Type* b) {
    return a == b ? a : unionOf(std::array{a, b});
  }

  // An unfolded union with no variables, less a member that is a literal.
  const Type* without(const Type* whole, const Type* member);

  // The same values, with no alias at the top or among the members.
  const Type* unfold(const Type* type);
  // The members of the unfolded type. A type that is not a union is its own only member.
  TypeList membersOf(const Type* type);
  const Type* substitute(const Type* type, TypeList variables, TypeList values);
  // Of a variant of a Data or Variant type.
  const Type* fieldOf(const Type* data, std::size_t variant, std::size_t field);

  // Counts the steps that might repeat forever. Too many in one form reach a limit.
  void spend(std::size_t steps = 1);
  void startForm() { spent_ = 0; }
  // A large form may take more.
  void allowForExpression() { spent_ -= std::min<std::size_t>(spent_, 64); }

  Arena arena;

 private:
  struct ByContents {
    std::size_t operator()(const Type* type) const;
    bool operator()(const Type* a, const Type* b) const;
  };
  const Type* add(Type type);
  using Replacements = std::unordered_map<const Type*, const Type*>;
  const Type* replace(const Type* type, Replacements& done);

  std::unordered_set<const Type*, ByContents, ByContents> known_;
  Replacements unfolded_;
  std::unordered_map<const Type*, TypeList> alone_;
  std::size_t spent_ = 0;

 public:
  const Type* const any;
  const Type* const lenient;
  const Type* const nothing;
  const Type* const null;
  const Type* const falseType;
  const Type* const boolean;
  const Type* const voidType;
  const Type* const anyList;
};

// Whether the list of a union's members has the type.
bool hasMember(TypeList members, const Type* type);
// The kinds of atom of which the type has every value.
Atoms wholeAtomsOf(const Type* unfolded);
bool isFunction(const Type* unfolded);
inline bool isListOrPair(const Type* unfolded) {
  return unfolded->kind == Kind::List || unfolded->kind == Kind::Pair;
}

}  // namespace interpretar::pl::types
