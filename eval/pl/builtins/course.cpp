// The built-ins that the course adds to Racket's.

#include <algorithm>
#include <cctype>

#include "eval/pl/builtins.hpp"
#include "eval/pl/module_instance.hpp"
#include "support/unicode.hpp"

namespace interpretar::pl {
namespace {

// The text of string->sexpr as Racket would write it: 'it''s' becomes "it's".
std::optional<std::string> toRacketSyntax(std::string_view rest) {
  constexpr std::string_view kSigns = "_{}!?*/<=>:+- \t\n\r\f\v";
  std::string text;
  bool isInString = false;
  while (!rest.empty()) {
    const auto byte = static_cast<unsigned char>(rest.front());
    const std::size_t length = isInString && rest.starts_with("''")     ? 2
                               : !isInString && rest.starts_with("...") ? 3
                                                                        : 1;
    if (byte == '\'') {
      text += length == 2 ? '\'' : '"';
      isInString = isInString == (length == 2);
    } else if (isInString ? byte != '"' && byte != '\\'
                          : length == 3 || (byte < 0x80 && std::isalnum(byte) != 0) ||
                                kSigns.find(rest.front()) != std::string_view::npos) {
      text += rest.substr(0, length);
    } else {
      return std::nullopt;
    }
    rest.remove_prefix(length);
  }
  return isInString ? std::nullopt : std::optional(text);
}

Value stringToSexpr(const Arguments& a) {
  const auto text = toRacketSyntax(toUtf8(a.string(0)));
  if (!text)
    a.refuse("syntax error (bad contents)",
             "only letters, digits, _{}!?*/<=>:+-, ... and 'strings' can be read");
  Arena arena;
  sexpr::Data data;
  if (const auto error = catchProgramError([&] { data = currentModule.readData(*text, arena); })) {
    a.refuse("syntax error (unreadable text)", error->headline);
  }
  if (data.size() != 1)
    a.refuse("bad syntax (multiple expressions)",
             "the text holds " + counted(data.size(), "expression"));
  return racket::toValue(data.front());
}

Value nameOfCharacter(char32_t character) {
  constexpr std::u32string_view kSigns = U"!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
  constexpr auto kNames = std::to_array<std::string_view>(
      {"exclamation",   "double-quotes", "hash",       "dollar",    "percent",      "ampersand",
       "quote",         "open",          "close",      "multiply",  "plus",         "comma",
       "minus",         "period",        "slash",      "colon",     "semicolon",    "smaller",
       "equal",         "bigger",        "question",   "at",        "open-bracket", "backslash",
       "close-bracket", "hat",           "underscore", "backquote", "open-brace",   "bar",
       "close-brace",   "tilde"});
  if (character >= U'0' && character <= U'9') return Value::small(character - U'0');
  if (const auto sign = kSigns.find(character); sign != std::u32string_view::npos)
    return Value(Symbol(kNames[sign]));
  for (const auto& [name, code] : sexpr::kCharacterNames) {
    if (code == character) return Value(Symbol(name));
  }
  return Value(Symbol(character > U' ' && character < 0x80 ? toUtf8({&character, 1}) : "???"));
}

Value explodeString(const Arguments& a) {
  rt::LocalVector<> names;
  for (const char32_t character : a.string(0)) names.push_back(nameOfCharacter(character));
  return racket::makeList(names);
}

bool passes(Value test, Value value) { return call(test, {value}) != rt::kFalse; }

template <class Fits>
bool isListOf(Value list, Fits fits) {
  for (; list.isPair(); list = tailOf(list)) {
    checkStack();
    if (!fits(headOf(list))) return false;
  }
  return list == rt::kNil;
}

bool fitsListOf(rt::Values tests, Value value) {
  return isListOf(value, [&](Value element) { return passes(tests[0], element); });
}

bool fitsSexpOf(rt::Values tests, Value value) {
  return passes(tests[0], value) ||
         isListOf(value, [&](Value element) { return fitsSexpOf(tests, element); });
}

bool fitsBoxOf(rt::Values tests, Value value) {
  return value.is<racket::Box>() && passes(tests[0], value.as<racket::Box>().contents);
}

bool fitsUnion(rt::Values tests, Value value) {
  return std::any_of(tests.begin(), tests.end(), [&](Value test) { return passes(test, value); });
}

bool fitsIntersection(rt::Values tests, Value value) {
  return std::all_of(tests.begin(), tests.end(), [&](Value test) { return passes(test, value); });
}

template <bool (*Fits)(rt::Values, Value)>
Value makePredicate(const Arguments& a) {
  for (std::size_t i = 0; i < a.size(); ++i) a.procedure(i);
  return makePrimitive(
      {"", 1, 1, [](const Arguments& own) { return Value::boolean(Fits(own.kept(), own[0])); }}, a);
}

// What make-untyped-list-function knows of some built-ins.
struct ListFunction {
  std::string_view names;
  std::size_t least;
  std::size_t most;
  std::string_view type;
};

constexpr auto kListFunctions = std::to_array<ListFunction>({
    {" + * ", 0, kMany, "number"},
    {" - / ", 1, kMany, "number"},
    {" = < <= > >= ", 2, kMany, "number"},
    {" number->string ", 1, 1, "number"},
    {" string-append ", 0, kMany, "string"},
    {" string->number string-upcase string-downcase string-titlecase ", 1, 1, "string"},
    {" list ", 0, kMany, ""},
    {" cons ", 2, 2, ""},
    {" number? string? list? null? not car cdr first rest ", 1, 1, ""},
});

const ListFunction* findListFunction(Value function) {
  if (!function.is<Primitive>() || findBuiltIn(Symbol(nameOfProcedure(function))) != function)
    return nullptr;
  const std::string spaced = formatted(" {} ", nameOfProcedure(function));
  const auto found =
      std::find_if(kListFunctions.begin(), kListFunctions.end(), [&](const ListFunction& known) {
        return known.names.find(spaced) != std::string_view::npos;
      });
  return found != kListFunctions.end() ? &*found : nullptr;
}

Value applyToList(const Arguments& a) {
  const Value function = a.kept()[0];
  const rt::LocalVector<> items = a.elements(0);
  const ListFunction* known = findListFunction(function);
  const auto raise = [&](std::string_view problem) {
    fail({ErrorKind::Runtime,
          formatted("list:{}: {}",
                    known != nullptr ? nameOfProcedure(function) : "constructor-function", problem),
          currentPlace,
          "in this call",
          {},
          Cause::Raised});
  };
  if (known == nullptr) {
    if (items.size() != function.as<Primitive>().least) raise("bad number of inputs");
    return call(function, items);
  }
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i == known->most) raise("too many inputs");
    const Value item = force(items[i]);
    if (known->type.empty() ||
        (known->type == "number" ? racket::isReal(item) : item.is<racket::String>()))
      continue;
    raise(formatted("bad input value, expects a value of type <{}>; given {}", known->type,
                    showBriefly(item)));
  }
  if (items.size() < known->least) raise("too few inputs");
  return call(function, items);
}

Value makeListFunction(const Arguments& a) {
  if (!isConstructor(a[0]) && findListFunction(a[0]) == nullptr)
    a.violate("a constructor, or a built-in that it knows", a[0]);
  return makePrimitive({"", 1, 1, applyToList}, a);
}

constexpr auto kCourseTable = std::to_array<Primitive>({
    {"string->sexpr", 1, 1, stringToSexpr},
    {"explode-string", 1, 1, explodeString},
    {"list-of", 1, 1, makePredicate<fitsListOf>},
    {"sexp-of", 1, 1, makePredicate<fitsSexpOf>},
    {"box-of", 1, 1, makePredicate<fitsBoxOf>},
    {"union-of", 0, kMany, makePredicate<fitsUnion>},
    {"intersection-of", 0, kMany, makePredicate<fitsIntersection>},
    {"make-untyped-list-function", 1, 1, makeListFunction},
});

}  // namespace

Primitives coursePrimitives() { return kCourseTable; }

}  // namespace interpretar::pl
