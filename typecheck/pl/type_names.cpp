#include "typecheck/pl/type_names.hpp"

#include <algorithm>

namespace interpretar::pl::types {
namespace {

using namespace atom;

using NamedAtoms = std::pair<std::string_view, Atoms>;
constexpr auto kAtomNames = std::to_array<NamedAtoms>({
    {"Nothing", 0},        {"Number", kNumber}, {"Integer", kInteger}, {"Fixnum", kInteger},
    {"Natural", kNatural}, {"Byte", kNatural},  {"Index", kNatural},   {"Float", kFloat},
    {"Zero", kZero},       {"One", kOne},       {"Boolean", kBoolean}, {"True", kTrue},
    {"False", kFalse},     {"String", kString}, {"Symbol", kSymbol},   {"Char", kChar},
    {"Void", kVoid},       {"Null", kNull},     {"EOF", kEof},
});
constexpr auto kBuiltInsAtomNames = std::to_array<NamedAtoms>({
    {"Exact", kExact},
    {"Nonnegative", kNumber & ~kNegative},
    {"Nonnegative-Float", kFloat & ~kNegative},
    {"Positive-Integer", kOne | kAboveOne},
});
// pl knows these, but homework never uses them.
constexpr std::array kLenientNames{"Datum",       "Exact-Number", "Keyword",    "Parameter",
                                   "Parameterof", "Promise",      "Sequenceof", "Setof",
                                   "Sexp",        "Sexpof",       "Struct",     "Syntax",
                                   "Syntaxof",    "Undefined",    "Values",     "VectorTop"};

const Type* makeUnion(Types& types, TypeList of) { return types.unionOf(of); }
const Type* makePair(Types& types, TypeList of) { return types.pair(of[0], of[1]); }
const Type* makeList(Types& types, TypeList of) { return types.list(of, types.null); }

const Type* makeVector(Types& types, TypeList of) {
  std::vector<const Type*> parts{types.unionOf(of)};
  parts.insert(parts.end(), of.begin(), of.end());
  return types.make({.kind = Kind::Vector, .parts = parts});
}

constexpr auto kConstructors = std::to_array<Constructor>({
    {"U", "(U Type …)", 0, SIZE_MAX, makeUnion},
    {"Un", "(Un Type …)", 0, SIZE_MAX, makeUnion},
    {"Option", "(Option Type)", 1, 1,
     [](Types& types, TypeList of) { return types.either(of[0], types.falseType); }},
    {"Pairof", "(Pairof Head Tail)", 2, 2, makePair},
    {"Pair", "(Pair Head Tail)", 2, 2, makePair},
    {"Listof", "(Listof Type)", 1, 1,
     [](Types& types, TypeList of) { return types.listOf(of[0]); }},
    {"List", "(List Type …) for so many items, or (Listof Type) for any number", 0, SIZE_MAX,
     makeList},
    {"Tuple", "(Tuple Type …)", 0, SIZE_MAX, makeList},
    {"List*", "(List* Type … Tail)", 1, SIZE_MAX,
     [](Types& types, TypeList of) { return types.list(of.first(of.size() - 1), of.back()); }},
    {"Boxof", "(Boxof Type)", 1, 1,
     [](Types& types, TypeList of) { return types.make(Kind::Box, {of[0]}); }},
    {"Vectorof", "(Vectorof Type)", 1, 1,
     [](Types& types, TypeList of) { return types.make(Kind::Vector, {of[0]}); }},
    {"Vector", "(Vector Type …)", 0, SIZE_MAX, makeVector},
});

Definition& newAlias(Types& types, std::string_view name, const Type* body) {
  return *types.arena.make<Definition>(Name{Symbol(name), {}}, TypeList(), body);
}

}  // namespace

TypeNames plainTypeNames(Types& types) {
  TypeNames named;
  for (const auto& [name, atoms] : kAtomNames) named[name] = types.atoms(atoms);
  for (const std::string_view name : kLenientNames) named[name] = types.lenient;
  named["Any"] = types.any;
  named["Function"] = named["Procedure"] = types.make({Kind::AnyFunction});
  Definition& sexpr = newAlias(types, "Sexpr", nullptr);
  named["Sexpr"] = types.instance(sexpr, {});
  sexpr.body = types.either(types.atoms(kNumber | kString | kSymbol | kBoolean),
                            types.listOf(named["Sexpr"]));
  return named;
}

TypeNames builtInsTypeNames(Types& types) {
  TypeNames named;
  for (const auto& [name, atoms] : kBuiltInsAtomNames)
    named[name] = types.instance(newAlias(types, name, types.atoms(atoms)), {});
  named["Any-Box"] = types.make({Kind::Box});
  named["Any-Vector"] = types.make({Kind::Vector});
  named["Unknown"] = types.lenient;
  return named;
}

std::span<const Constructor> constructors() { return kConstructors; }

const Constructor* constructorNamed(std::string_view name) {
  const auto found = std::ranges::find(kConstructors, name, &Constructor::name);
  return found != kConstructors.end() ? &*found : nullptr;
}

}  // namespace interpretar::pl::types
