#include "eval/pl/builtins.hpp"
#include "eval/racket/number_text.hpp"
#include "support/sexpr/characters.hpp"
#include "support/unicode.hpp"

#include <algorithm>

namespace interpretar::pl {
namespace {

using racket::makeString;
using Text = std::u32string;
using TextView = std::u32string_view;

Value fromCharacters(const Arguments& a) {
  Text text;
  for (const Value character : a) {
    if (!character.isCharacter()) a.violate("char?", character);
    text += character.asCharacter();
  }
  return makeString(text);
}

Value characterAt(const Arguments& a) {
  if (a.string(0).size() <= a.natural(1))
    a.refuse("index is out of range", "given: " + showBriefly(a[1]));
  return Value::character(a.string(0)[a.natural(1)]);
}

Value substring(const Arguments& a) {
  const TextView text = a.string(0);
  const std::size_t start = a.natural(1);
  const std::size_t end = a.size() > 2 ? a.natural(2) : text.size();
  const auto refuse = [&](std::string_view problem) {
    a.refuse(problem, "the string has " + counted(text.size(), "character"));
  };
  if (start > text.size()) refuse("starting index is out of range");
  if (end > text.size()) refuse("ending index is out of range");
  if (end < start) refuse("ending index is smaller than starting index");
  return makeString(text.substr(start, end - start));
}

Value appendStrings(const Arguments& a) {
  Text text;
  for (std::size_t i = 0; i < a.size(); ++i) text += a.string(i);
  return makeString(text);
}

Text upcased(TextView text) {
  Text result;
  for (const char32_t character : text)
    result += character == U'ß' ? U"SS" : Text{toUpper(character)};
  return result;
}

Text downcased(TextView text) {
  Text result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool isFinalSigma = text[i] == U'Σ' && i > 0 && isCased(text[i - 1]) &&
                              (i + 1 == text.size() || !isCased(text[i + 1]));
    result += isFinalSigma ? U'ς' : toLower(text[i]);
  }
  return result;
}

Text titlecased(TextView text) {
  constexpr TextView kInsideWords = U"'.:^`’";
  Text result = downcased(text);
  bool isInWord = false;
  for (char32_t& character : result) {
    if (kInsideWords.find(character) != TextView::npos) continue;
    const bool startsWord = !std::exchange(isInWord, isCased(character));
    if (startsWord) character = toUpper(character);
  }
  return result;
}

Text folded(TextView text) {
  Text result = upcased(text);
  std::transform(result.begin(), result.end(), result.begin(), toLower);
  return result;
}

template <Text (*Change)(TextView)>
Value changeCase(const Arguments& a) {
  return makeString(Change(a.string(0)));
}

template <rt::Comparison Op, bool IgnoresCase>
Value compare(const Arguments& a) {
  for (std::size_t i = 0; i < a.size(); ++i) a.string(i);
  for (std::size_t i = 1; i < a.size(); ++i) {
    const TextView left = a.string(i - 1);
    const TextView right = a.string(i);
    if (!holds(Op, IgnoresCase ? folded(left).compare(folded(right)) : left.compare(right), 0))
      return rt::kFalse;
  }
  return rt::kTrue;
}

int radixOf(const Arguments& a) {
  if (a.size() < 2) return 10;
  if (!a[1].isSmall() || a[1].asSmall() < 2 || a[1].asSmall() > 16)
    a.violate("(integer-in 2 16)", a[1]);
  return static_cast<int>(a[1].asSmall());
}

Value numberToString(const Arguments& a) {
  const int radix = radixOf(a);
  if (radix != 2 && radix != 8 && radix != 10 && radix != 16) a.violate("(or/c 2 8 10 16)", a[1]);
  if (!racket::number::isExact(a.number(0)) && radix != 10)
    a.refuse("inexact numbers can only be printed in base 10");
  return makeString(racket::number::toString(a[0], radix));
}

Value stringToNumber(const Arguments& a) {
  return racket::number::parse(toUtf8(a.string(0)), radixOf(a)).value_or(rt::kFalse);
}

using enum rt::Comparison;

constexpr auto kStringTable = std::to_array<Primitive>({
    {"string?", 1, 1, isA<racket::String>},
    {"string", 0, kMany, fromCharacters},
    {"string-length", 1, 1,
     [](const Arguments& a) { return Value::small(std::ssize(a.string(0))); }},
    {"string-ref", 2, 2, characterAt},
    {"substring", 2, 3, substring},
    {"string-append", 0, kMany, appendStrings},
    {"string-upcase", 1, 1, changeCase<upcased>},
    {"string-downcase", 1, 1, changeCase<downcased>},
    {"string-titlecase", 1, 1, changeCase<titlecased>},
    {"number->string", 1, 2, numberToString},
    {"string->number", 1, 2, stringToNumber},
    {"string=?", 1, kMany, compare<Equal, false>},
    {"string<?", 1, kMany, compare<Less, false>},
    {"string<=?", 1, kMany, compare<LessEqual, false>},
    {"string>?", 1, kMany, compare<Greater, false>},
    {"string>=?", 1, kMany, compare<GreaterEqual, false>},
    {"string-ci=?", 1, kMany, compare<Equal, true>},
    {"string-ci<?", 1, kMany, compare<Less, true>},
    {"string-ci<=?", 1, kMany, compare<LessEqual, true>},
    {"string-ci>?", 1, kMany, compare<Greater, true>},
    {"string-ci>=?", 1, kMany, compare<GreaterEqual, true>},
});

}  // namespace

Primitives stringPrimitives() { return kStringTable; }

}  // namespace interpretar::pl
