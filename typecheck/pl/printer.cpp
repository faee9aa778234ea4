#include "typecheck/pl/printer.hpp"

#include <algorithm>

#include "ast/sexpr/atom_text.hpp"
#include "support/format.hpp"
#include "support/unicode.hpp"

namespace interpretar::pl::types {
namespace {

using namespace atom;

constexpr std::size_t kWidth = 200;

// Numbers get the narrowest name that pl has for them.
std::vector<std::string> namesOf(Atoms atoms, bool keepsLiterals) {
  constexpr auto kNames = std::to_array<std::pair<Atoms, std::string_view>>({
      {kBoolean, "Boolean"},
      {kTrue, "#t"},

      {kSymbol, "Symbol"},
      {kString, "String"},
      {kChar, "Char"},
      {kNull, "Null"},
      {kVoid, "Void"},
      {kEof, "EOF"},
      {kFalse, "#f"},
  });
  std::vector<std::string> names;
  const auto areWithin = [numbers = atoms & kNumber](Atoms all) { return (numbers & ~all) == 0; };
  if (areWithin(keepsLiterals ? kZero | kOne : 0)) {
    if ((atoms & kZero) != 0) names.emplace_back("0");
    if ((atoms & kOne) != 0) names.emplace_back("1");
  } else {
    names.emplace_back(areWithin(kNatural)   ? "Natural"
                       : areWithin(kInteger) ? "Integer"
                       : areWithin(kFloat)   ? "Float"
                                             : "Number");
  }
  for (const auto& [set, name] : kNames) {
    if ((atoms & set) != set) continue;
    names.emplace_back(name);
    atoms &= ~set;
  }
  return names;
}

class Printer {
 public:
  explicit Printer(bool keepsLiterals) : keepsLiterals_(keepsLiterals) {}

  std::string print(const Type* type) {
    // Parts may be shared, so a small type can have a text of any length.
    if (++printed_ > kWidth) return "…";
    switch (type->kind) {
      case Kind::Any:
      case Kind::Lenient: return "Any";
      case Kind::Atoms:
      case Kind::Literal: return printUnion({&type, 1});
      case Kind::Union: return printUnion(type->parts);
      case Kind::Both: return print(type->parts[0]);
      case Kind::Pair: return printPairs(type);
      case Kind::List: return applied("Listof", type->parts);
      case Kind::Box: return type->parts.empty() ? "(Boxof Any)" : applied("Boxof", type->parts);
      case Kind::Vector:
        return type->parts.empty() ? "(Vectorof Any)" : applied("Vectorof", type->parts.first(1));
      case Kind::Data:
      case Kind::Variant:
      case Kind::Named: {
        const std::string_view name = type->definition->name.symbol.text();
        return type->parts.empty() ? std::string(name) : applied(name, type->parts);
      }
      case Kind::AnyFunction: return "Function";
      case Kind::Arrow: return printArrow(signatureOf(type));
      case Kind::Overloads:
      case Kind::BuiltIn: return print(type->parts.back());
      case Kind::All:
        return formatted("(All ({}) {})",
                         joined(type->parts.first(type->parts.size() - 1)).substr(1),
                         print(type->parts.back()));
      case Kind::Variable: return std::string(type->name.text());
    }
    return {};
  }

 private:
  // Puts a space before each type.
  std::string joined(TypeList types) {
    std::string text;
    for (std::size_t i = 0; i < types.size() && text.size() <= kWidth; ++i)
      text += ' ' + print(types[i]);
    return text;
  }

  std::string applied(std::string_view name, TypeList parts) {
    return formatted("({}{})", name, joined(parts));
  }

  std::string printArrow(const Signature& it) {
    std::string text = joined(it.parameters);
    if (it.rest != nullptr) text += formatted(" {} *", print(it.rest));
    text += " -> " + print(it.result);
    if (it.predicate != nullptr) text += " : " + print(it.predicate);
    return formatted("({})", text.substr(1));
  }

  std::string printPairs(const Type* type) {
    std::vector<const Type*> items;
    for (; type->kind == Kind::Pair; type = type->parts[1]) items.push_back(type->parts[0]);
    if (type->kind == Kind::Atoms && type->atoms == kNull) return applied("List", items);
    if (type->kind == Kind::List && std::ranges::count(items, type->parts[0]) == std::ssize(items))
      return print(type);
    items.push_back(type);
    return applied(items.size() == 2 ? "Pairof" : "List*", items);
  }

  std::string printUnion(TypeList members) {
    Atoms atoms = 0;
    std::vector<std::string> names;
    for (const Type* member : members) {
      if (member->kind == Kind::Atoms || (member->kind == Kind::Literal && !keepsLiterals_)) {
        atoms |= member->atoms;
      } else if (names.size() < kWidth) {
        std::string name = member->kind == Kind::Literal ? printLiteral(member) : print(member);
        if (std::ranges::count(names, name) == 0) names.push_back(std::move(name));
      }
    }
    const std::vector<std::string> simple = namesOf(atoms, keepsLiterals_);
    names.insert(atoms == kFalse ? names.end() : names.begin(), simple.begin(), simple.end());
    if (names.size() <= 1) return names.empty() ? "Nothing" : names[0];
    std::string text = "(U";
    for (const std::string& name : names) text += ' ' + name;
    return text + ')';
  }

  static std::string printLiteral(const Type* type) {
    const std::string_view text = type->name.text();
    if (type->atoms == kSymbol) return '\'' + sexpr::writeSymbol(text);
    if (type->atoms == kString) return sexpr::writeString(toCharacters(text));
    return type->atoms == kChar ? sexpr::writeCharacter(toCharacters(text)[0]) : std::string(text);
  }

  bool keepsLiterals_;
  std::size_t printed_ = 0;
};

}  // namespace

std::string toText(const Type* type, bool keepsLiterals) {
  return abbreviate(Printer(keepsLiterals).print(type), kWidth);
}

}  // namespace interpretar::pl::types
