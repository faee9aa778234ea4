#include "typecheck/pl/subtyping.hpp"

#include <algorithm>

namespace interpretar::pl::types {

bool Subtyping::fits(const Type* given, const Type* wanted) {
  if (given == wanted) return true;
  given = types_.unfold(given);
  wanted = types_.unfold(wanted);
  if (given == wanted || wanted == types_.any || wanted == types_.lenient ||
      given == types_.lenient)
    return true;
  if (given->kind == Kind::Atoms || given->kind == Kind::Literal)
    return (given->atoms & ~atomsIn(wanted)) == 0 ||
           (wanted->kind == Kind::Union && hasMember(wanted->parts, given));

  // A question that comes up again while it is being answered gets "yes". That is how recursive
  // types terminate.
  const auto [known, isNew] = answers_.emplace(TypePair(given, wanted), true);
  if (!isNew) return known->second;
  types_.spend();
  const std::size_t before = assumed_.size();
  assumed_.emplace_back(given, wanted);
  if (decide(given, wanted)) return true;
  for (; assumed_.size() > before; assumed_.pop_back()) answers_.erase(assumed_.back());
  return answers_[{given, wanted}] = false;
}

bool Subtyping::decide(const Type* given, const Type* wanted) {
  const auto fitsWanted = [&](const Type* part) { return fits(part, wanted); };
  const auto takesGiven = [&](const Type* part) { return fits(given, part); };
  if (given->kind == Kind::Union) return std::ranges::all_of(given->parts, fitsWanted);
  if (wanted->kind == Kind::Both) return std::ranges::all_of(wanted->parts, takesGiven);
  if (given->kind == Kind::Both) return std::ranges::any_of(given->parts, fitsWanted);
  if (wanted->kind != Kind::Union) return fitsOne(given, wanted);
  if (hasMember(wanted->parts, given) || std::ranges::any_of(wanted->parts, takesGiven))
    return true;
  return given->kind == Kind::List && fitsWanted(types_.null) &&
         fitsWanted(types_.pair(given->parts[0], given));
}

bool Subtyping::fitsOne(const Type* given, const Type* wanted) {
  const TypeList has = given->parts;
  const TypeList wants = wanted->parts;
  switch (wanted->kind) {
    case Kind::Pair:
      return given->kind == Kind::Pair && fits(has[0], wants[0]) && fits(has[1], wants[1]);
    case Kind::List:
      if (given->kind == Kind::Pair) return fits(has[0], wants[0]) && fits(has[1], wanted);
      return given->kind == Kind::List && fits(has[0], wants[0]);
    case Kind::Box:
    case Kind::Vector:
      return given->kind == wanted->kind &&
             (wants.empty() || areEqual(has.empty() ? types_.any : has[0], wants[0]));
    case Kind::Data:
    case Kind::Variant: return fitsData(given, wanted);
    case Kind::AnyFunction: return isFunction(given);
    case Kind::Arrow: return isFunction(given) && fitsArrow(given, signatureOf(wanted));
    case Kind::All: return fits(given, wants.back());
    case Kind::Overloads:
    case Kind::BuiltIn:
      return std::ranges::all_of(wants, [&](const Type* each) { return fits(given, each); });
    case Kind::Any:
    case Kind::Lenient:
    case Kind::Atoms:
    case Kind::Literal:
    case Kind::Union:
    case Kind::Both:
    case Kind::Variable:
    case Kind::Named: return false;
  }
  return false;
}

bool Subtyping::fitsData(const Type* given, const Type* wanted) {
  const bool isOneVariant = given->kind == Kind::Variant;
  if (given->definition != wanted->definition) return false;
  if (wanted->kind == Kind::Variant && (!isOneVariant || given->number != wanted->number))
    return false;
  if (std::ranges::equal(given->parts, wanted->parts,
                         [&](const Type* a, const Type* b) { return areEqual(a, b); }))
    return true;
  const auto fields = given->definition->fields;
  for (std::size_t variant = 0; variant < fields.size(); ++variant) {
    if (isOneVariant && variant != given->number) continue;
    for (std::size_t i = 0; i < fields[variant].size(); ++i) {
      if (!fits(types_.fieldOf(given, variant, i), types_.fieldOf(wanted, variant, i)))
        return false;
    }
  }
  return true;
}

// A rest parameter is tried with no argument, with one, and with more than the function names.
bool Subtyping::fitsArrow(const Type* given, const Signature& wanted) {
  std::vector<const Type*> arguments(wanted.parameters.begin(), wanted.parameters.end());
  const auto works = [&] {
    const Type* result = typeOfCall_(given, arguments, wanted.result);
    return result != nullptr && fits(result, wanted.result);
  };
  if (!works()) return false;
  if (wanted.rest == nullptr) return true;
  arguments.push_back(wanted.rest);
  if (!works()) return false;
  arguments.resize(arguments.size() + given->parts.size(), wanted.rest);
  return works();
}

}  // namespace interpretar::pl::types
