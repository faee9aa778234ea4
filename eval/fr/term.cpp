#include "eval/fr/term.hpp"

#include <algorithm>

#include "ast/sexpr/atom_text.hpp"
#include "eval/racket/printer.hpp"
#include "eval/runtime/integer.hpp"
#include "support/unicode.hpp"
#include "support/view_limits.hpp"

namespace interpretar::fr {
namespace {

racket::Struct view(Construct construct, Edition edition, rt::Values fields) {
  return {signatureOf(construct, edition).word, fields, rt::kUnassigned, nameOf(construct).data()};
}

rt::Values fieldsOf(const rt::FlatClosure& closure) {
  const auto& function = static_cast<const Function&>(*closure.function);
  const std::span<Value> items = rt::itemsOf(closure);
  if (items.back() == rt::kUnassigned) {
    rt::LocalVector<> entries;
    for (std::size_t i = 0; i < function.captures.size(); ++i) {
      if (function.isSibling[i]) continue;
      entries.push_back(
          racket::makePair(racket::makeString(function.captures[i].name.text()), items[i]));
    }
    items.back() = makeTerm(Construct::Closure, racket::makeList(entries), function.term);
  }
  return rt::itemsOf(items.back().as<Term>());
}

template <Edition Which>
std::optional<racket::Struct> asStruct(Value value) {
  if (isTerm(value)) return view(constructOf(value), Which, rt::itemsOf(value.as<Term>()));
  if (value.is<rt::FlatClosure>())
    return view(Construct::Closure, Which, fieldsOf(value.as<rt::FlatClosure>()));
  if (value.isWrapped())
    return racket::Struct{
        signatureOf(Construct::Zz, Which).word, {}, Value::small(value.asWrapped())};
  if (!value.is<rt::Cell>()) return std::nullopt;
  return racket::Struct{
      .name = "ref", .stored = {&value.as<rt::Cell>().contents, 1}, .isCell = true};
}

std::string showSuite(Value /*suite*/) { return "#<test-suite>"; }

}  // namespace

const racket::Extension& extensionOf(Edition edition) {
  static constexpr racket::Extension kOf2019{asStruct<Edition::Of2019>, showSuite, false};
  static constexpr racket::Extension kOf2021{asStruct<Edition::Of2021>, showSuite, false};
  return edition == Edition::Of2019 ? kOf2019 : kOf2021;
}

std::string showBriefly(Value value, Edition edition) {
  return racket::showBriefly(value, kTraceWidth, extensionOf(edition));
}

bool areEqual(Value a, Value b) { return racket::areEqual(a, b, extensionOf(Edition::Of2019)); }

Value makeTerm(Construct construct, rt::Values fields) {
  if (construct == Construct::Zz && fields[0].isSmall() &&
      Value::fitsWrapped(fields[0].asSmall())) {
    return Value::wrapped(fields[0].asSmall());
  }
  auto* term = new (rt::allocate(sizeof(Term) + fields.size_bytes()))
      Term{headerOf(construct, fields.size()), nullptr, nullptr};
  std::copy(fields.begin(), fields.end(), rt::itemsOf(*term).begin());
  if (construct == Construct::Zz) term->flag = rt::isInteger(fields[0]);
  if (construct == Construct::Exception) term->flag = fields[0].is<racket::String>();
  if (construct == Construct::Pair)
    term->flag = evaluatesToItself(fields[0]) && evaluatesToItself(fields[1]);
  return Value(term);
}

Value makeTerm(Construct construct, Value first, Value second) {
  return makeTerm(construct, std::array{first, second});
}

bool evaluatesToItself(Value value) {
  if (isTerm(value)) return value.as<Term>().flag;
  return value.isWrapped() || value.is<rt::FlatClosure>() || value.is<rt::Cell>();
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

std::optional<rt::LocalVector<rt::Definition>> entriesOf(Value environment) {
  rt::LocalVector<rt::Definition> entries;
  for (const Value entry :
       racket::elementsOf(racket::isList(environment) ? environment : rt::kNil)) {
    const auto name = entry.isPair() ? nameIn(entry.asPair().head) : std::nullopt;
    if (!name) return std::nullopt;
    entries.push_back({*name, entry.asPair().tail});
  }
  return entries;
}

}  // namespace interpretar::fr
