#include "eval/fr/term.hpp"

#include <algorithm>

#include "ast/sexpr/atom_text.hpp"
#include "eval/racket/printer.hpp"
#include "support/trace.hpp"
#include "support/unicode.hpp"

namespace interpretar::fr {
namespace {

racket::Struct view(Construct construct, rt::Values fields) {
  return {nameOf(construct), fields, rt::kUnassigned, nameOf(construct).data()};
}

rt::Values fieldsOf(FunValue& closure) {
  if (closure.fields[0] == rt::kUnassigned) {
    rt::LocalVector<> entries;
    for (const auto& [name, isSibling, value] : closure.variables()) {
      if (!isSibling) entries.push_back(racket::makePair(racket::makeString(name.text()), value));
    }
    closure.fields[0] = racket::makeList(entries);
  }
  return closure.fields;
}

std::optional<racket::Struct> asStruct(Value value) {
  if (isTerm(value)) return view(constructOf(value), rt::itemsOf(value.as<Term>()));
  if (value.is<FunValue>()) return view(Construct::Closure, fieldsOf(value.as<FunValue>()));
  if (value.isWrapped()) return racket::Struct{"zz", {}, Value::small(value.asWrapped())};
  if (!value.is<rt::Cell>()) return std::nullopt;
  return racket::Struct{
      .name = "ref", .stored = {&value.as<rt::Cell>().contents, 1}, .isCell = true};
}

std::string showSuite(Value /*suite*/) { return "#<test-suite>"; }

}  // namespace

const racket::Extension kExtension{asStruct, showSuite, false};

std::string showBriefly(Value value) { return racket::showBriefly(value, kTraceWidth, kExtension); }

Value makeTerm(Construct construct, rt::Values fields, Span span) {
  if (construct == Construct::Zz && fields[0].isSmall() &&
      Value::fitsWrapped(fields[0].asSmall())) {
    return Value::wrapped(fields[0].asSmall());
  }
  auto* term = new (rt::allocate(sizeof(Term) + fields.size_bytes()))
      Term{headerOf(construct, fields.size()), span, nullptr};
  std::copy(fields.begin(), fields.end(), rt::itemsOf(*term).begin());
  return Value(term);
}

Value makeTerm(Construct construct, Value first, Value second) {
  return makeTerm(construct, std::array{first, second});
}

FunValue& makeFunValue(const code::Node* fun, Value term, std::size_t capacity) {
  return *new (rt::allocate(sizeof(FunValue) + capacity * sizeof(FunValue::Variable)))
      FunValue{{FunValue::kKind}, fun, {rt::kUnassigned, term}};
}

std::string quotedName(Symbol name) { return sexpr::writeString(toCharacters(name.text())); }

std::optional<Symbol> nameIn(Value value) {
  return value.is<racket::String>() ? std::optional(Symbol(racket::textOf(value))) : std::nullopt;
}

std::optional<std::vector<Symbol>> namesIn(Value list) {
  if (!racket::isList(list)) return std::nullopt;
  std::vector<Symbol> names;
  for (const Value element : racket::elementsOf(list)) {
    const auto name = nameIn(element);
    if (!name) return std::nullopt;
    names.push_back(*name);
  }
  return names;
}

std::optional<rt::LocalVector<FunValue::Variable>> entriesOf(Value environment) {
  rt::LocalVector<FunValue::Variable> entries;
  for (const Value entry :
       racket::elementsOf(racket::isList(environment) ? environment : rt::kNil)) {
    const auto name = entry.isPair() ? nameIn(entry.asPair().head) : std::nullopt;
    if (!name) return std::nullopt;
    entries.push_back({*name, false, entry.asPair().tail});
  }
  return entries;
}

}  // namespace interpretar::fr
