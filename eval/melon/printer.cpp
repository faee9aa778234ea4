#include "eval/melon/printer.hpp"

#include "eval/runtime/integer.hpp"
#include "support/diagnostic.hpp"
#include "support/stack_guard.hpp"
#include "support/unicode.hpp"
#include "support/view_limits.hpp"

namespace interpretar::melon {
namespace {

using rt::Value;

// Stops soon after the text has passed `limit`.
void write(Value value, std::string& text, std::size_t limit) {
  for (; value.isPair() && text.size() <= limit; value = value.asPair().tail) {
    checkStack();
    const Value head = value.asPair().head;
    if (head.isPair()) text += '(';
    write(head, text, limit);
    text += head.isPair() ? ")::" : "::";
  }
  if (rt::isInteger(value)) {
    text += limit == SIZE_MAX ? rt::integer::toString(value) : rt::integer::toBriefString(value);
  } else if (value.isBoolean()) {
    text += value == rt::kTrue ? "true" : "false";
  } else if (!value.isPair()) {
    text += value == rt::kNil ? "[]" : "<fun>";
  }
}

}  // namespace

std::string show(Value value) {
  std::string text;
  write(value, text, SIZE_MAX);
  return text;
}

std::string showBriefly(Value value) {
  std::string text;
  write(value, text, kTraceWidth);
  return abbreviate(text, kTraceWidth);
}

std::string asArgument(const std::string& value) {
  const bool isOpen = value.starts_with('-') || value.find("::") != std::string::npos;
  return isOpen ? '(' + value + ')' : value;
}

}  // namespace interpretar::melon
