#include "grammar/sexpr/wxme/stream.hpp"

#include <algorithm>
#include <charconv>

#include "grammar/sexpr/lexeme.hpp"

namespace interpretar::wxme {

std::string describe(const Damage& damage) {
  return formatted("this DrRacket WXME file is damaged at its line {}: {}", damage.line,
                   damage.problem);
}

std::int64_t Stream::integer(std::string_view what) {
  const std::string_view text = number(what);
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) refuse(what);
  return value;
}

std::size_t Stream::index(std::string_view what, std::size_t end) {
  const std::int64_t value = integer(what);
  if (value < 0 || static_cast<std::size_t>(value) >= end) refuse(what);
  return value;
}

std::string Stream::string(std::string_view what) {
  const std::size_t length = index(what);
  std::string text = bytes(what);
  if (text.size() != length) refuse(formatted("{} of {}", what, counted(length, "byte")));
  return text;
}

void Stream::skipNumbers(std::size_t count, std::string_view what) {
  while (count-- > 0) number(what);
}

void Stream::skipItems(std::size_t count, std::string_view what) {
  while (count-- > 0) comes("(") || comes("#") ? void(bytes(what)) : void(number(what));
}

void Stream::refuse(std::string_view what) const {
  throw Damage{formatted("{} {}", rest_.empty() ? "it ends before" : "expected", what),
               1 + static_cast<std::size_t>(std::count(file_.begin(), rest_.begin(), '\n'))};
}

std::string Stream::bytes(std::string_view what) {
  if (take("(")) return group(what);
  if (comes("#")) return literal(what);
  const auto earlier = numbered_.find(integer(what));
  if (earlier == numbered_.end()) refuse(what);
  return earlier->second;
}

std::string Stream::group(std::string_view what) {
  const bool isNumbered = !comes("#") && !comes(")");
  const std::int64_t id = isNumbered ? integer(what) : 0;
  std::string text;
  if (isNumbered && !comes("#") && !comes(")")) {
    const std::size_t length = index(what, rest_.size());
    if (!rest_.starts_with('\n') || length >= rest_.size()) refuse(what);
    text = rest_.substr(1, length);
    rest_.remove_prefix(1 + length);
  }
  while (!take(")")) text += literal(what);
  if (isNumbered) numbered_[id] = text;
  return text;
}

std::string Stream::literal(std::string_view what) {
  if (!take("#\"")) refuse(what);
  std::string text;
  while (!rest_.starts_with('"')) {
    if (rest_.size() < 2) refuse(what);
    const auto byte = static_cast<unsigned char>(rest_.front());
    rest_.remove_prefix(1);
    const auto code = byte == '\\' ? sexpr::takeEscape(rest_) : byte;
    if (!code || *code > 0xFFU) refuse(what);
    text += static_cast<char>(*code);
  }
  rest_.remove_prefix(1);
  return text;
}

std::string_view Stream::number(std::string_view what) {
  comes({});
  const std::string_view text = rest_.substr(0, rest_.find_first_not_of("0123456789+-./einfa"));
  if (text.empty()) refuse(what);
  rest_.remove_prefix(text.size());
  return text;
}

bool Stream::comes(std::string_view text) {
  const auto skipPast = [&](std::string_view end) {
    const std::size_t at = rest_.find(end);
    rest_.remove_prefix(at == std::string_view::npos ? rest_.size() : at + end.size());
  };
  while (true) {
    checkStack();
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size()));
    if (!rest_.starts_with("#|") && !rest_.starts_with(';')) return rest_.starts_with(text);
    skipPast(rest_.starts_with(';') ? "\n" : "|#");
  }
}

bool Stream::take(std::string_view text) {
  if (!comes(text)) return false;
  rest_.remove_prefix(text.size());
  return true;
}

}  // namespace interpretar::wxme
