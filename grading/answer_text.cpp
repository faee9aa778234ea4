#include "grading/answer_text.hpp"

#include <algorithm>
#include <cmath>

#include "support/decimal.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading {
namespace {

std::optional<double> readDecimal(std::string_view text) {
  const std::optional<double> number = takeDecimal(text);
  return text.empty() ? number : std::nullopt;
}

bool isFraction(std::string_view text) { return text.find('/') != std::string_view::npos; }

}  // namespace

std::string normalised(std::string_view text) {
  // The letters of Latin-1 from À on. The same order repeats in lower case.
  constexpr std::string_view kUnaccented = "aaaaaaaceeeeiiiidnooooo*ouuuuyty";
  std::string plain;
  while (!text.empty()) {
    char32_t character = takeCharacter(text);
    const bool isAccent = character >= 0x300 && character < 0x370;
    if (character <= U' ' || isAccent || isInvisibleSpace(character)) continue;
    if (character >= U'A' && character <= U'Z') character += U'a' - U'A';
    if (character >= 0xC0 && character <= 0xFF) character = kUnaccented[character % 32];
    appendUtf8(plain, character);
  }
  return plain;
}

std::optional<double> readNumber(std::string_view line) {
  if (line.starts_with('(') && line.ends_with(')')) line = line.substr(1, line.size() - 2);
  if (line.ends_with('l')) line.remove_suffix(1);
  std::string text(line);
  if (text.starts_with('~')) text[0] = '-';
  const std::size_t slash = text.find('/');
  if (slash == std::string::npos) return readDecimal(text);
  const auto top = readDecimal(text.substr(0, slash));
  const auto bottom = readDecimal(text.substr(slash + 1));
  return top && bottom ? std::optional(*top / *bottom) : std::nullopt;
}

std::optional<bool> readBoolean(std::string_view line) {
  if (line == "true" || line == "#t") return true;
  if (line == "false" || line == "#f") return false;
  return std::nullopt;
}

bool isSameNumber(std::string_view line, std::string_view answer) {
  const auto got = readNumber(line);
  const auto wanted = readNumber(answer);
  // C's %g prints six digits. A whole number that was computed with doubles is much closer.
  const double slack = isFraction(answer) && !isFraction(line) ? 1e-5 : 1e-11;
  return got && wanted && std::abs(*got - *wanted) <= slack * std::max(1.0, std::abs(*wanted));
}

}  // namespace interpretar::grading
