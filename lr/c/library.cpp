#include "lr/c/library.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <climits>
#include <cstdlib>
#include <locale>

#include "lr/c/expression_parser.hpp"

namespace interpretar::lr::c {
namespace {

using Arguments = std::span<const Value>;

Value argument(Arguments arguments, std::size_t i) {
  return i < arguments.size() ? arguments[i] : Value();
}

std::optional<Value> onCharacter(std::string_view name, const Value& value) {
  using Class = std::ctype_base;
  static const std::map<std::string_view, Class::mask> classes{
      {"isalpha", Class::alpha}, {"isdigit", Class::digit},   {"isalnum", Class::alnum},
      {"isspace", Class::space}, {"isupper", Class::upper},   {"islower", Class::lower},
      {"ispunct", Class::punct}, {"isxdigit", Class::xdigit}, {"isprint", Class::print}};
  if (!classes.contains(name) && name != "tolower" && name != "toupper") return std::nullopt;
  const std::optional<long> code = numberIn(value);
  if (!code) return Value();
  const bool isAscii = *code >= 0 && *code < 0x80;
  const auto& facet = std::use_facet<std::ctype<char>>(std::locale::classic());
  const auto letter = static_cast<char>(*code);
  if (classes.contains(name)) return fromTruth(isAscii && facet.is(classes.at(name), letter));
  return isAscii ? Value(long{name == "tolower" ? facet.tolower(letter) : facet.toupper(letter)})
                 : value;
}

Value compareStrings(std::string_view name, Arguments arguments) {
  auto left = stringAt(argument(arguments, 0));
  auto right = stringAt(argument(arguments, 1));
  const auto count = arguments.size() > 2 ? numberIn(arguments[2]) : LONG_MAX;
  if (!left || !right || !count) return {};
  if (name != "strcmp" && name != "strncmp") {
    boost::to_lower(*left);
    boost::to_lower(*right);
  }
  return long{left->compare(0, *count, *right, 0, *count)};
}

std::optional<Value> onString(std::string_view name, Arguments arguments) {
  if (isOneOf(name, {"strcmp", "strncmp", "strcasecmp", "strncasecmp", "stricmp"}))
    return compareStrings(name, arguments);
  if (!isOneOf(name, {"strlen", "strdup", "atoi", "atol", "atoll", "strtol", "strtoll", "strchr"}))
    return std::nullopt;
  const std::optional<std::string> text = stringAt(argument(arguments, 0));
  if (name == "strdup") return text ? newString(*text) : pointTo({});
  if (!text) return Value();
  if (name == "strlen") return std::ssize(*text);
  const auto last = name.starts_with("ato") ? 10 : numberIn(arguments.back());
  if (!last) return Value();
  if (name == "strchr") {
    const std::size_t at = (*text + '\0').find(static_cast<char>(*last));
    return at > text->size() ? Value(0L) : operate("+", arguments[0], static_cast<long>(at));
  }
  const long number = std::strtol(text->c_str(), nullptr, static_cast<int>(*last));
  const bool overflows = name == "atoi" ? number != static_cast<int>(number)
                                        : number == LONG_MAX || number == LONG_MIN;
  return overflows ? Value() : Value(number);
}

void copyString(std::string_view name, Arguments arguments, Memory& memory) {
  const Value target = argument(arguments, 0);
  const auto before = name == "strcat" ? stringAt(target) : "";
  const auto text = stringAt(argument(arguments, 1));
  if ((name != "strcpy" && name != "strcat") || !before || !text) return memory.forget(target);
  long at = std::ssize(*before);
  for (const char byte : *text + '\0') memory.store(operate("+", target, at++), long{byte});
}

}  // namespace

bool writesToItsFirstArgument(std::string_view name) {
  return isOneOf(name, {"strcpy", "strcat", "strncpy", "strncat", "sprintf", "snprintf", "memcpy",
                        "memmove", "memset", "bzero", "strtok", "fgets"});
}

std::optional<Value> callLibrary(std::string_view name, Arguments arguments, Memory& memory) {
  if (auto value = onCharacter(name, argument(arguments, 0))) return value;
  if (auto value = onString(name, arguments)) return value;
  if (writesToItsFirstArgument(name)) {
    copyString(name, arguments, memory);
    return name == "strcpy" || name == "strcat" ? argument(arguments, 0) : Value();
  }
  if (isOneOf(name, {"malloc", "calloc", "realloc", "strndup"})) return pointTo({});
  if (isOneOf(name, {"static_cast", "int", "char", "move", "symbol_type", "token_type",
                     "token_kind_type"}))
    return argument(arguments, 0);
  if (isOneOf(name,
              {"printf", "fprintf", "vfprintf",  "puts",     "fputs", "putchar",  "putc",  "fputc",
               "fwrite", "fflush",  "perror",    "strerror", "free",  "assert",   "atof",  "strtod",
               "sscanf", "string",  "to_string", "stoi",     "stod",  "va_start", "va_end"})) {
    return Value();
  }
  return std::nullopt;
}

std::optional<long> libraryConstant(std::string_view name) {
  static const std::map<std::string_view, long> constants{
      {"NULL", 0},         {"nullptr", 0},       {"false", 0},         {"true", 1},
      {"EOF", -1},         {"errno", 0},         {"ERANGE", ERANGE},   {"EXIT_SUCCESS", 0},
      {"EXIT_FAILURE", 1}, {"INT_MAX", INT_MAX}, {"INT_MIN", INT_MIN}, {"YY_NULL", 0}};
  const auto found = constants.find(name);
  return found != constants.end() ? std::optional(found->second) : std::nullopt;
}

}  // namespace interpretar::lr::c
