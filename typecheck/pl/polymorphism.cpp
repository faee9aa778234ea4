#include "typecheck/pl/polymorphism.hpp"

#include <algorithm>
#include <set>

namespace interpretar::pl::types {
namespace {

// An overloaded argument may return a wider type when it is given a wider one. There are only ten
// classes of number, so that soon ends.
constexpr int kMostRounds = 12;

// What the arguments say of one variable.
struct Bounds {
  std::vector<const Type*> given = {};  // it grows by these
  const Type* exact = nullptr;          // the content of a box or a vector
  const Type* taken = nullptr;          // what a function among the arguments takes there
  bool isStored = false;                // the result has it in a box, a vector or a parameter
};

enum class Role : std::uint8_t { Given, Exact, Taken, Expected };

class Inference {
 public:
  Inference(Logic& logic, TypeList variables)
      : logic_(logic), types_(logic.types), variables_(variables), bounds_(variables.size()) {}

  // Finds the variables in `pattern`, and notes what stands at their places in `type`.
  void collect(const Type* pattern, const Type* type, Role role) {
    if (!pattern->hasVariables || !seen_.emplace(pattern, type, role).second) return;
    types_.spend();
    if (Bounds* bounds = boundsOf(pattern)) return note(*bounds, type, role);
    if (pattern->kind == Kind::Named && type->definition == pattern->definition)
      return collectParts(pattern, type, role);
    pattern = types_.unfold(pattern);
    if (boundsOf(pattern) != nullptr) return collect(pattern, type, role);
    for (const Type* member : types_.membersOf(type))
      pattern->kind == Kind::Union ? collectInUnion(pattern, member, role)
                                   : collectMember(pattern, member, role);
  }

  // A function among the arguments gives its result for the parameters found so far.
  void collectResult(const Type* pattern, const Type* function) {
    const Signature wanted = signatureOf(pattern);
    std::vector<const Type*> parameters;
    for (const Type* parameter : wanted.parameters)
      parameters.push_back(types_.substitute(parameter, variables_, solution()));
    if (const Type* result = typeOfCall(logic_, function, parameters, nullptr))
      collect(wanted.result, result, Role::Given);
  }

  // The last overload of a built-in is its widest.
  void collectTaken(const Type* pattern, const Type* function) {
    const TypeList overloads = overloadsOf(types_, function);
    if (overloads.empty() || overloads.back()->kind != Kind::Arrow) return;
    Signature widest = signatureOf(overloads.back());
    widest.result = types_.nothing;
    collectArrow(signatureOf(pattern), widest, Role::Given);
  }

  void markStored(const Type* type, bool isInside) {
    if (!type->hasVariables ||
        !seen_.emplace(type, nullptr, isInside ? Role::Exact : Role::Given).second)
      return;
    types_.spend();
    if (Bounds* bounds = boundsOf(type)) bounds->isStored = bounds->isStored || isInside;
    if (type->kind == Kind::Named) return markStored(types_.unfold(type), isInside);
    for (std::size_t variant = 0;
         type->kind == Kind::Data && variant < type->definition->fields.size(); ++variant) {
      for (std::size_t i = 0; i < type->definition->fields[variant].size(); ++i)
        markStored(types_.fieldOf(type, variant, i), isInside);
    }
    for (const Type* part : type->parts) {
      const bool isParameter = type->kind == Kind::Arrow && isParameterOf(type, part);
      markStored(part,
                 isInside || isParameter || type->kind == Kind::Box || type->kind == Kind::Vector);
    }
  }

  bool storesAny() const { return std::ranges::any_of(bounds_, &Bounds::isStored); }

  std::vector<const Type*> solution() {
    std::vector<const Type*> values;
    for (const Bounds& it : bounds_) {
      const Type* value = it.exact != nullptr ? it.exact : types_.unionOf(it.given);
      if (it.isStored && it.exact == nullptr) {
        const Type* wider = value != types_.nothing ? logic_.sets.widen(value) : types_.any;
        value = it.taken != nullptr && !logic_.fits(wider, it.taken) ? it.taken : wider;
      }
      values.push_back(value);
    }
    return values;
  }

 private:
  static bool isParameterOf(const Type* arrow, const Type* part) {
    const Signature it = signatureOf(arrow);
    return part == it.rest || std::ranges::count(it.parameters, part) > 0;
  }

  Bounds* boundsOf(const Type* type) {
    const auto found =
        type->kind == Kind::Variable ? std::ranges::find(variables_, type) : variables_.end();
    return found != variables_.end() ? &bounds_[found - variables_.begin()] : nullptr;
  }

  void note(Bounds& bounds, const Type* type, Role role) {
    switch (role) {
      case Role::Given: return bounds.given.push_back(type);
      case Role::Taken:
        bounds.taken = bounds.taken != nullptr ? logic_.sets.intersect(bounds.taken, type) : type;
        return;
      case Role::Exact:
      case Role::Expected:
        if (bounds.exact == nullptr && (role == Role::Exact || bounds.isStored))
          bounds.exact = type;
    }
  }

  // An argument that fits a member with no variables gives no information. A bare variable takes
  // whatever has no member of its shape.
  void collectInUnion(const Type* pattern, const Type* type, Role role) {
    const Type* bare = nullptr;
    for (const Type* member : pattern->parts) {
      if (!member->hasVariables) type = logic_.sets.subtract(type, member);
      if (boundsOf(member) != nullptr) bare = member;
    }
    for (const Type* member : pattern->parts) {
      if (!member->hasVariables || boundsOf(member) != nullptr) continue;
      collect(member, type, role);
      const Type* shape =
          types_.substitute(member, variables_, std::vector(variables_.size(), types_.lenient));
      if (type != types_.lenient) type = logic_.sets.subtract(type, shape);
    }
    if (bare != nullptr) collect(bare, type, role);
  }

  void collectMember(const Type* pattern, const Type* type, Role role) {
    if (type == types_.lenient) {
      for (const Type* part : pattern->parts) collect(part, type, role);
    } else if (type->kind == Kind::Both) {
      collect(pattern, type->parts[1], role);
    } else if (isListOrPair(pattern) && isListOrPair(type)) {
      for (const Part part : {Part::Head, Part::Tail})
        collect(logic_.sets.partOf(pattern, part), logic_.sets.partOf(type, part), role);
    } else if (pattern->kind == Kind::Arrow && type->kind == Kind::Arrow) {
      collectArrow(signatureOf(pattern), signatureOf(type), role);
    } else if ((pattern->kind == Kind::Box || pattern->kind == Kind::Vector) &&
               type->kind == pattern->kind) {
      collect(pattern->parts[0], type->parts.empty() ? types_.any : type->parts[0],
              role == Role::Given ? Role::Exact : role);
    } else if (pattern->kind == Kind::Data && type->definition == pattern->definition) {
      collectParts(pattern, type, role);
    }
  }

  void collectParts(const Type* pattern, const Type* type, Role role) {
    for (std::size_t i = 0; i < pattern->parts.size(); ++i)
      collect(pattern->parts[i], type->parts[i], role);
  }

  void collectArrow(const Signature& pattern, const Signature& type, Role role) {
    const Role ofParameters = role == Role::Given   ? Role::Taken
                              : role == Role::Taken ? Role::Given
                                                    : role;
    for (std::size_t i = 0; i <= pattern.parameters.size(); ++i) {
      if (pattern.parameter(i) != nullptr && type.parameter(i) != nullptr)
        collect(pattern.parameter(i), type.parameter(i), ofParameters);
    }
    collect(pattern.result, type.result, role);
    if (pattern.predicate != nullptr && type.predicate != nullptr)
      collect(pattern.predicate, type.predicate, role);
  }

  Logic& logic_;
  Types& types_;
  TypeList variables_;
  std::vector<Bounds> bounds_;
  std::set<std::tuple<const Type*, const Type*, Role>> seen_;
};

std::optional<Result> tryCall(Logic& logic, const Type* function, Arguments arguments,
                              const Type* expected) {
  Types& types = logic.types;
  const TypeList variables = function->parts.first(function->parts.size() - 1);
  const Type* arrow = types.unfold(function->parts.back());
  const Signature signature = signatureOf(arrow);
  Inference inference(logic, variables);
  inference.markStored(signature.result, false);
  if (expected != nullptr && inference.storesAny())
    inference.collect(signature.result, expected, Role::Expected);

  std::vector<std::pair<const Type*, const Type*>> overloaded;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Type* parameter = types.unfold(signature.parameter(i));
    inference.collect(signature.parameter(i), arguments[i].type, Role::Given);
    if (parameter->kind != Kind::Arrow || types.unfold(arguments[i].type)->kind == Kind::Arrow)
      continue;
    // pl cannot infer the variables of two functions at once.
    if (isPolymorphic(types, arguments[i].type) && !logic.fits(arguments[i].type, parameter))
      return std::nullopt;
    inference.collectTaken(parameter, arguments[i].type);
    overloaded.emplace_back(parameter, arguments[i].type);
  }
  for (int round = 0; round < kMostRounds && !overloaded.empty(); ++round) {
    const std::vector<const Type*> before = inference.solution();
    for (const auto& [parameter, argument] : overloaded)
      inference.collectResult(parameter, argument);
    if (inference.solution() == before) break;
  }
  return call(logic, types.substitute(arrow, variables, inference.solution()), arguments, nullptr);
}

}  // namespace

std::optional<Result> callPolymorphic(Logic& logic, const Type* function, Arguments arguments,
                                      const Type* expected) {
  const Type* arrow = logic.types.unfold(function->parts.back());
  if (arrow->kind != Kind::Arrow) return Result{logic.types.lenient};
  if (!signatureOf(arrow).takes(arguments.size())) return std::nullopt;
  if (const auto result = tryCall(logic, function, arguments, expected)) return result;
  return expected != nullptr ? tryCall(logic, function, arguments, nullptr) : std::nullopt;
}

}  // namespace interpretar::pl::types
