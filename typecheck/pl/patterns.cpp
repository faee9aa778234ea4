// `match`, `cases` and `case`: what a pattern lets through, and the types of its variables.

#include <algorithm>

#include "support/visit.hpp"
#include "typecheck/pl/errors.hpp"
#include "typecheck/pl/literals.hpp"
#include "typecheck/pl/printer.hpp"

namespace interpretar::pl::types {
namespace {

const Type* dataOf(Checker& c, const DataType& source, Kind kind = Kind::Data,
                   std::size_t variant = 0) {
  const Definition* definition = c.typeReader.find(source.name.symbol);
  return c.types.make({.kind = kind,
                       .parts = std::vector(definition->parameters.size(), c.types.lenient),
                       .definition = definition,
                       .number = variant});
}

std::size_t indexOf(const Variant& variant) { return &variant - variant.type->variants.data(); }

// A type that has every value that the pattern fits.
struct Shape {
  Checker& c;

  const Type* of(const Pattern* pattern) { return visitNode(*this, pattern); }

  const Type* operator()(const Anything& /*it*/, Span /*at*/) { return c.types.any; }
  const Type* operator()(const Capture& /*it*/, Span /*at*/) { return c.types.any; }
  const Type* operator()(const SameAs& /*it*/, Span /*at*/) { return c.types.any; }
  const Type* operator()(const NoneOf& /*it*/, Span /*at*/) { return c.types.any; }
  const Type* operator()(const Through& /*it*/, Span /*at*/) { return c.types.any; }
  const Type* operator()(const Typed& it, Span /*at*/) { return of(it.pattern); }
  const Type* operator()(const Quote& it, Span /*at*/) { return typeOfDatum(c.types, it.datum); }
  const Type* operator()(const VectorOf& /*it*/, Span /*at*/) {
    return c.types.make({Kind::Vector});
  }
  const Type* operator()(const BoxOf& /*it*/, Span /*at*/) { return c.types.make({Kind::Box}); }

  const Type* operator()(const VariantOf& it, Span /*at*/) {
    return dataOf(c, *it.variant->type, Kind::Variant, indexOf(*it.variant));
  }

  // A predicate that is written in place is checked once, when its variables are bound.
  const Type* operator()(const Satisfies& it, Span /*at*/) {
    const bool isNamed =
        formOf<Reference>(it.predicate) != nullptr || formOf<BuiltIn>(it.predicate) != nullptr;
    return isNamed ? typeThatPasses(c, check(c, it.predicate).type, c.types.any) : c.types.any;
  }

  const Type* operator()(const ListOf& it, Span /*at*/) {
    std::vector<const Type*> items;
    for (const Element& element : it.elements) {
      if (element.repeats)
        return c.types.list(items, it.rest != nullptr ? c.types.any : c.types.anyList);
      items.push_back(of(element.pattern));
    }
    return c.types.list(items, it.rest != nullptr ? of(it.rest) : c.types.null);
  }

  const Type* operator()(const AllOf& it, Span /*at*/) {
    const Type* type = c.types.any;
    for (const Pattern* part : it.parts) type = c.sets.intersect(type, of(part));
    return type;
  }

  const Type* operator()(const AnyOf& it, Span /*at*/) {
    std::vector<const Type*> types;
    for (const Pattern* part : it.parts) types.push_back(of(part));
    return c.types.unionOf(types);
  }
};

// What stands at a place in the pattern.
struct Place {
  const Type* type;
  std::size_t dots = 0;  // around it
  bool isTyped = false;  // by a `symbol:` or the like around it

  Place with(const Type* other) const { return {other, dots, isTyped}; }
};

class Binder {
 public:
  explicit Binder(Checker& c) : c_(c) {}

  // The type has been narrowed to the pattern's shape.
  void bind(const Pattern* pattern, Place place) { visitNode(*this, pattern, place); }
  void narrowAndBind(const Pattern* pattern, Place place) {
    bind(pattern, place.with(c_.sets.intersect(place.type, Shape{c_}.of(pattern))));
  }

  void operator()(const Anything& /*it*/, Span /*at*/, Place /*place*/) {}
  void operator()(const SameAs& /*it*/, Span /*at*/, Place /*place*/) {}
  void operator()(const Quote& /*it*/, Span /*at*/, Place /*place*/) {}
  void operator()(const NoneOf& /*it*/, Span /*at*/, Place /*place*/) {}

  // Under dots, pl knows a name's type only if the pattern states it.
  void operator()(const Capture& it, Span /*at*/, Place place) {
    const Type* type = place.dots > 0 && !place.isTyped && place.type != c_.types.lenient
                           ? c_.types.any
                           : place.type;
    for (std::size_t i = 0; i < place.dots; ++i) type = c_.types.listOf(type);
    const auto [known, isNew] = types.emplace(it.variable, type);
    if (!isNew) known->second = c_.types.either(known->second, type);
  }

  void operator()(const Typed& it, Span at, Place place) {
    const Datum name{it.type.span, it.type.symbol};
    const Expr here{at, Reference{}};
    const Type* type = c_.read(&name);
    if (place.dots == 0) require(c_, place.type, {type}, &here);
    bind(it.pattern, {c_.fits(place.type, type) ? place.type : type, place.dots, true});
  }

  void operator()(const AllOf& it, Span /*at*/, Place place) {
    for (const Pattern* part : it.parts) {
      if (const auto* test = formOf<Satisfies>(part)) {
        const Type* predicate = callOn(test->predicate, place.type).first;
        place = {typeThatPasses(c_, predicate, place.type), place.dots,
                 place.isTyped || formOf<BuiltIn>(test->predicate) != nullptr};
      }
    }
    for (const Pattern* part : it.parts) bind(part, place);
  }
  void operator()(const Satisfies& /*it*/, Span /*at*/, Place /*place*/) {
  }  // always a part of an AllOf

  void operator()(const AnyOf& it, Span /*at*/, Place place) {
    for (const Pattern* part : it.parts) narrowAndBind(part, place);
  }

  void operator()(const Through& it, Span /*at*/, Place place) {
    narrowAndBind(it.result, place.with(callOn(it.function, place.type).second));
  }

  void operator()(const BoxOf& it, Span /*at*/, Place place) {
    narrowAndBind(it.contents, place.with(contentOf(place.type)));
  }
  void operator()(const VectorOf& it, Span /*at*/, Place place) {
    const Type* vector = c_.types.unfold(place.type);
    const bool knowsItems = vector->kind == Kind::Vector && vector->parts.size() > 1;
    narrowAndBind(it.list,
                  place.with(knowsItems ? c_.types.list(vector->parts.subspan(1), c_.types.null)
                                        : c_.types.listOf(contentOf(vector))));
  }

  void operator()(const VariantOf& it, Span /*at*/, Place place) {
    for (std::size_t i = 0; i < it.fields.size(); ++i) {
      std::vector<const Type*> fields;
      for (const Type* member : c_.types.membersOf(place.type)) {
        if (member->kind == Kind::Both) member = member->parts[1];
        if (member->definition == nullptr || member->definition->source != it.variant->type)
          member = dataOf(c_, *it.variant->type);
        fields.push_back(c_.types.fieldOf(member, indexOf(*it.variant), i));
      }
      bind(it.fields[i], place.with(c_.types.unionOf(fields)));
    }
  }

  void operator()(const ListOf& it, Span /*at*/, Place place) {
    const Type* rest = place.type;
    const Type* item = nullptr;  // from the first dots on
    for (const Element& element : it.elements) {
      if (element.repeats && item == nullptr) item = c_.sets.itemOf(rest);
      if (item == nullptr) {
        bind(element.pattern, place.with(c_.sets.partOf(rest, Part::Head)));
        rest = c_.sets.partOf(rest, Part::Tail);
      } else if (!element.repeats) {
        narrowAndBind(element.pattern, place.with(item));
      } else if (formOf<Capture>(element.pattern) != nullptr && &element == &it.elements.back() &&
                 it.rest == nullptr) {
        bind(element.pattern, place.with(c_.types.listOf(item)));
      } else {
        narrowAndBind(element.pattern, {item, place.dots + 1, false});
      }
    }
    if (it.rest != nullptr)
      narrowAndBind(it.rest, place.with(item != nullptr ? c_.types.lenient : rest));
  }

  std::unordered_map<const Variable*, const Type*> types;

 private:
  // The types of the function and of its result.
  std::pair<const Type*, const Type*> callOn(const Expr* function, const Type* argument) {
    const auto* lambda = formOf<Lambda>(function);
    const Type* wanted =
        lambda != nullptr ? c_.types.arrow({{&argument, 1}, nullptr, c_.types.lenient}) : nullptr;
    const Type* type = check(c_, function, {wanted}).type;
    const Type* result = typeOfCall(c_, type, {&argument, 1}, nullptr);
    if (result == nullptr)
      fail(typeError("type mismatch", function->span,
                     formatted("this is given {}, but its type is {}", toText(argument, false),
                               toText(type))));
    return {type, result};
  }

  const Type* contentOf(const Type* container) {
    std::vector<const Type*> contents;
    for (const Type* member : c_.types.membersOf(container)) {
      const bool isContainer = member->kind == Kind::Box || member->kind == Kind::Vector;
      contents.push_back(!isContainer            ? c_.types.lenient
                         : member->parts.empty() ? c_.types.any
                                                 : member->parts[0]);
    }
    return c_.types.unionOf(contents);
  }

  Checker& c_;
};

Result checkClause(Checker& c, const Clause& clause, const Type* subject,
                   const Expected& expected) {
  Binder binder(c);
  binder.bind(clause.pattern, {subject});
  for (const Variable* variable : clause.variables) {
    const Type* type =
        binder.types.contains(variable) ? binder.types.at(variable) : c.types.lenient;
    if (type == c.types.nothing) return {type};
    c.bind(variable, variable->isAssigned ? c.sets.widen(type) : type);
  }
  return check(c, clause.body, expected);
}

// The choices of a `case` clause that have one value each, and so are ruled out if it fails.
const Type* ruledOutBy(Checker& c, const Pattern* pattern) {
  std::vector<const Type*> values;
  for (const Pattern* choice : formOf<AnyOf>(pattern)->parts) {
    if (const Type* type = Shape{c}.of(choice); c.sets.hasOneValue(type)) values.push_back(type);
  }
  return c.types.unionOf(values);
}

}  // namespace

Result checkMatch(Checker& c, const Match& match, const Expected& expected) {
  Result subject = check(c, match.subject);
  if (match.type != nullptr) {
    require(c, subject.type, {dataOf(c, *match.type)}, match.subject,
            formatted("expected {}", match.type->name.symbol.text()));
  }
  Branches branches(c);
  for (const Clause& clause : match.clauses) {
    const Type* shape = Shape{c}.of(clause.pattern);
    const Type* narrowed = c.sets.intersect(subject.type, shape);
    branches.add(c.narrowing.is(subject, narrowed),
                 [&] { return checkClause(c, clause, narrowed, expected); });
    if (formOf<Anything>(clause.pattern) != nullptr || formOf<Capture>(clause.pattern) != nullptr)
      break;
    if (match.isCase) subject.type = c.sets.subtract(subject.type, ruledOutBy(c, clause.pattern));
  }
  return branches.result();
}

}  // namespace interpretar::pl::types
