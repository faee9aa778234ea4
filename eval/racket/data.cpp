#include "eval/racket/data.hpp"

#include <algorithm>

#include "eval/racket/number_text.hpp"
#include "support/diagnostic.hpp"
#include "support/unicode.hpp"
#include "support/visit.hpp"

namespace interpretar::racket {
namespace {

struct Converter {
  const std::function<Value(std::string_view)>& stringOf;

  Value operator()(const sexpr::Character& it, Span /*at*/) { return Value::character(it.code); }
  Value operator()(const sexpr::Boolean& it, Span /*at*/) { return Value::boolean(it.value); }
  // As data, a name that a macro has renamed is the plain symbol with that spelling.
  Value operator()(const Symbol& it, Span /*at*/) { return Value(Symbol(it.text())); }
  Value operator()(const sexpr::Number& it, Span /*at*/) { return *number::parse(it.text); }

  Value operator()(const sexpr::String& it, Span /*at*/) {
    return stringOf ? stringOf(it.text) : makeString(it.text);
  }

  Value operator()(const sexpr::Box& it, Span /*at*/) {
    return rt::create<Box>(visitNode(*this, it.contents));
  }

  Value operator()(const sexpr::List& it, Span /*at*/) {
    Value list = it.tail != nullptr ? visitNode(*this, it.tail) : rt::kNil;
    for (std::size_t i = it.items.size(); i-- > 0;)
      list = makePair(visitNode(*this, it.items[i]), list);
    return list;
  }

  Value operator()(const sexpr::Vector& it, Span /*at*/) {
    auto* vector = rt::createWithItems<Vector>(it.items.size());
    for (std::size_t i = 0; i < it.items.size(); ++i)
      rt::itemsOf(*vector)[i] = visitNode(*this, it.items[i]);
    return Value(vector);
  }
};

}  // namespace

Value makeString(std::u32string_view characters) {
  auto* string = rt::createAtomic<String, char32_t>(characters.size());
  std::copy(characters.begin(), characters.end(), rt::itemsOf<char32_t>(*string).begin());
  return Value(string);
}

Value makeString(std::string_view text) { return makeString(toCharacters(text)); }

std::u32string_view charactersOf(Value string) {
  const auto characters = rt::itemsOf<char32_t>(string.as<String>());
  return {characters.data(), characters.size()};
}

std::string textOf(Value string) { return toUtf8(charactersOf(string)); }

Value makeVector(rt::Values elements) {
  auto* vector = rt::createWithItems<Vector>(elements.size());
  std::copy(elements.begin(), elements.end(), rt::itemsOf(*vector).begin());
  return Value(vector);
}

Value makeList(rt::Values elements, Value tail) {
  for (std::size_t i = elements.size(); i-- > 0;) tail = makePair(elements[i], tail);
  return tail;
}

rt::LocalVector<> elementsOf(Value list) {
  rt::LocalVector<> elements;
  for (; list.isPair(); list = list.asPair().tail) elements.push_back(list.asPair().head);
  return elements;
}

Value toValue(const sexpr::Datum* datum, const std::function<Value(std::string_view)>& stringOf) {
  Converter converter{stringOf};
  return visitNode(converter, datum);
}

}  // namespace interpretar::racket
