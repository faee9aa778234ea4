#include "lr/c/library.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <cerrno>
#include <climits>
#include <cstdlib>
#include <locale>
#include <map>

#include "lr/c/tokens.hpp"

namespace interpretar::lr::c {

const std::string_view kLibraryHeader = R"(
#define NULL 0
#define nullptr 0
#define false 0
#define true 1
#define EOF (-1)
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define ERANGE 34
#define BUFSIZ 8192
#define CHAR_MAX 127
#define SHRT_MAX 32767
#define INT_MAX 2147483647
#define INT_MIN (-INT_MAX - 1)
#define UINT_MAX 4294967295U
#define LONG_MAX 9223372036854775807L
#define LONG_MIN (-LONG_MAX - 1)
#define assert(truth) ((truth) ? 0 : abort())
typedef _Bool bool;
typedef unsigned long size_t, uint64_t;
typedef long ssize_t, ptrdiff_t, int64_t;
typedef signed char int8_t;
typedef unsigned char uint8_t;
typedef short int16_t;
typedef unsigned short uint16_t;
typedef int int32_t;
typedef unsigned uint32_t;
size_t strlen();
long atol(), atoll(), strtol(), strtoll(), stol(), stoll();
double atof(), strtod(), stod(), stof(), pow(), sqrt(), fabs(), fmod(), floor(), ceil();
char *strdup(), *strndup(), *strchr(), *strcpy(), *strcat();
void *malloc(), *calloc(), *realloc();
int errno;
)";

namespace {

using Arguments = std::span<const Value>;

Value argument(Arguments arguments, std::size_t i) {
  return i < arguments.size() ? arguments[i] : Value();
}

Value after(const Value& string, std::size_t bytes) {
  const Pointer* start = pointerIn(string);
  return start != nullptr ? Value(Pointer{start->object, start->cell + static_cast<long>(bytes)})
                          : Value();
}

std::optional<Value> onCharacter(std::string_view name, const Value& value) {
  using Class = std::ctype_base;
  static const std::map<std::string_view, Class::mask> classes{
      {"isalpha", Class::alpha}, {"isdigit", Class::digit},   {"isalnum", Class::alnum},
      {"isspace", Class::space}, {"isupper", Class::upper},   {"islower", Class::lower},
      {"ispunct", Class::punct}, {"isxdigit", Class::xdigit}, {"isprint", Class::print}};
  if (!classes.contains(name) && name != "tolower" && name != "toupper") return std::nullopt;
  const std::optional<long> code = numberIn(value);
  if (!code || *code < CHAR_MIN || *code > UCHAR_MAX) return Value();
  const bool isAscii = *code >= 0 && *code < 0x80;
  const auto& facet = std::use_facet<std::ctype<char>>(std::locale::classic());
  const auto letter = static_cast<char>(*code);
  if (classes.contains(name))
    return isAscii && facet.is(classes.at(name), letter) ? Value(NotZero()) : Value(0L);
  if (!isAscii) return *code < EOF ? Value() : value;
  return long{name == "tolower" ? facet.tolower(letter) : facet.toupper(letter)};
}

Value compareStrings(std::string_view name, Arguments arguments) {
  auto left = stringAt(argument(arguments, 0));
  auto right = stringAt(argument(arguments, 1));
  const auto count = arguments.size() > 2 ? numberIn(arguments[2]) : LONG_MAX;
  if (!left || !right || !count) return {};
  if (name.ends_with("casecmp")) {
    boost::to_lower(*left);
    boost::to_lower(*right);
  }
  const int order = left->compare(0, *count, *right, 0, *count);
  return order == 0 ? Value(0L) : Value(NotZero{order < 0 ? -1 : 1});
}

// Nothing if there is no number, or it does not fit.
std::optional<long> readNumber(std::string_view name, Arguments arguments) {
  const std::optional<std::string> text = stringAt(argument(arguments, 0));
  const auto base = arguments.size() == 3 ? numberIn(arguments[2]) : 10;
  if (!text || !base) return std::nullopt;
  char* end = nullptr;
  errno = 0;
  const long number = std::strtol(text->c_str(), &end, static_cast<int>(*base));
  const bool fits = errno == 0 && (!name.ends_with('i') || convertInteger(number, kInt) == number);
  return fits && (end != text->c_str() || !mayFail(name)) ? std::optional(number) : std::nullopt;
}

// The functions whose results we compute.
Value resultOf(std::string_view name, Arguments arguments, Memory& memory) {
  if (isOneOf(name, {"malloc", "calloc", "realloc", "strndup"})) return NotZero();
  if (name == "strlen") {
    const std::optional<long> length = lengthAt(argument(arguments, 0));
    return length ? Value(*length) : Value();
  }
  const auto isAffordable = [&](const Value& it) { return memory.affordsToRead(it); };
  if (!std::ranges::all_of(arguments, isAffordable))
    return name == "strdup" ? Value(NotZero()) : Value();
  if (isOneOf(name, {"strcmp", "strncmp", "strcasecmp", "strncasecmp"}))
    return compareStrings(name, arguments);
  if (isOneOf(name, {"atoi", "atol", "atoll", "strtol", "strtoll", "stoi", "stol", "stoll"})) {
    const std::optional<long> number = readNumber(name, arguments);
    return number ? Value(*number) : Value();
  }
  if (name != "strdup" && name != "strchr") return {};
  const std::optional<std::string> text = stringAt(argument(arguments, 0));
  if (name == "strdup") return text ? Value(newString(Text(*text))) : Value(NotZero());
  const std::optional<long> byte = numberIn(argument(arguments, 1));
  if (!text || !byte) return {};
  const std::size_t at = (*text + '\0').find(static_cast<char>(*byte));
  return at > text->size() ? Value(0L) : after(arguments[0], at);
}

Value writeFirst(std::string_view name, Arguments arguments, Memory& memory) {
  const Value target = argument(arguments, 0);
  const Value source = argument(arguments, 1);
  const bool copies = name == "strcpy" || name == "strcat";
  const std::optional<long> before = name == "strcat" ? lengthAt(target) : 0;
  const auto text = copies && memory.affordsToRead(source) ? stringAt(source) : std::nullopt;
  if (!before || !text || pointerIn(target) == nullptr) {
    memory.forget(target);
  } else {
    for (std::size_t i = 0; i <= text->size(); ++i)
      memory.store(after(target, *before + i), *convertInteger((*text)[i], kChar));
  }
  return copies ? target : Value();
}

}  // namespace

bool mayFail(std::string_view name) {
  return isOneOf(name, {"stoi", "stol", "stoll", "stoul", "stod", "stof", ".at", ".value"}) ||
         name.ends_with(kIndirectCall);
}

bool maySetErrno(std::string_view name) {
  return name.starts_with("strto") || name.starts_with("ato") ||
         isOneOf(name, {"sscanf", "pow", "sqrt", "fmod", "exp", "log", "log10", "fopen"});
}

PointerUse libraryUse(std::string_view name) {
  if (onCharacter(name, {}) ||
      isOneOf(name,
              {"strcmp", "strncmp",  "strcasecmp", "strncasecmp", "strlen",  "strdup",   "strndup",
               "strspn", "strcspn",  "memcmp",     "atoi",        "atol",    "atoll",    "atof",
               "malloc", "calloc",   "free",       "printf",      "fprintf", "vprintf",  "vfprintf",
               "puts",   "fputs",    "putchar",    "putc",        "fputc",   "fwrite",   "fflush",
               "perror", "strerror", "fopen",      "fclose",      "feof",    "ferror",   "rewind",
               "abs",    "labs",     "fabs",       "pow",         "sqrt",    "fmod",     "floor",
               "ceil",   "round",    "exp",        "log",         "log10",   "sin",      "cos",
               "tan",    "atan",     "rand",       "srand",       "clock",   "va_start", "va_end",
               "string", ".string",  "to_string"}))
    return PointerUse::Reads;
  if (isOneOf(name, {"strchr", "strrchr", "strstr"})) return PointerUse::ReturnsPart;
  if (isOneOf(name, {"strcpy", "strcat", "strncpy", "strncat", "sprintf", "snprintf", "vsprintf",
                     "vsnprintf", "memset", "bzero"}))
    return PointerUse::WritesFirst;
  if (name == "sscanf") return PointerUse::WritesLater;
  if (isOneOf(name,
              {"strtol",      "strtoll",     "strtoul",  "strtod",    "strtof",     "strtok",
               "realloc",     "memcpy",      "memmove",  "asprintf",  "move",       "make_pair",
               "make_shared", "make_unique", "min",      "max",       ".push_back", ".emplace_back",
               ".push_front", ".push",       ".pop",     ".pop_back", ".top",       ".back",
               ".front",      ".begin",      ".end",     ".size",     ".length",    ".empty",
               ".clear",      ".insert",     ".emplace", ".erase",    ".find",      ".count",
               ".append",     ".assign",     ".compare", ".substr",   ".c_str",     ".str",
               ".step",       ".columns",    ".lines"}))
    return PointerUse::Keeps;
  return PointerUse::NotListed;
}

std::optional<Value> callLibrary(std::string_view name, Arguments arguments, Memory& memory) {
  if (auto value = onCharacter(name, argument(arguments, 0))) return value;
  const PointerUse use = libraryUse(name);
  if (use == PointerUse::WritesFirst) return writeFirst(name, arguments, memory);
  const Value result = resultOf(name, arguments, memory);
  if (mayFail(name)) {
    const bool isSafe = arguments.size() == 1 && readNumber(name, arguments) &&
                        stringAt(arguments[0])->find_first_of("eE") == std::string::npos;
    return isSafe ? std::optional(result) : std::nullopt;
  }
  if (use == PointerUse::NotListed) return std::nullopt;
  // strtol(text, NULL, 10) keeps nothing.
  const bool keeps = (use == PointerUse::Keeps && !(name.starts_with("strto") && name != "strtok" &&
                                                    numberIn(argument(arguments, 1)) == 0)) ||
                     (use == PointerUse::ReturnsPart && result == Value());
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (keeps) memory.escape(arguments[i]);
    if (use == PointerUse::WritesLater && i > 1) memory.forget(arguments[i]);
  }
  return result;
}

}  // namespace interpretar::lr::c
