#include "support/unicode.hpp"

#include <algorithm>
#include <array>
#include <clocale>
#include <cwchar>

namespace interpretar {

std::size_t sequenceLength(char lead) {
  const auto byte = static_cast<unsigned char>(lead);
  if (byte < 0x80) return 1;
  if (byte < 0xC2) return 0;
  if (byte < 0xE0) return 2;
  if (byte < 0xF0) return 3;
  return byte < 0xF5 ? 4 : 0;
}

bool isUtf8(std::string_view bytes) {
  while (!bytes.empty()) {
    const std::size_t length = sequenceLength(bytes[0]);
    if (length == 0 || length > bytes.size() ||
        !std::ranges::all_of(bytes.substr(1, length - 1), isContinuationByte))
      return false;
    bytes.remove_prefix(length);
  }
  return true;
}

char32_t takeCharacter(std::string_view& text) {
  const std::size_t length = sequenceLength(text.front());
  if (length == 0 || length > text.size() ||
      !std::all_of(text.begin() + 1, text.begin() + length, isContinuationByte)) {
    text.remove_prefix(1);
    return kReplacementCharacter;
  }
  char32_t character = static_cast<unsigned char>(text.front());
  if (length > 1) character &= 0x7FU >> length;
  for (const char byte : text.substr(1, length - 1)) {
    character = character << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
  }
  text.remove_prefix(length);
  return isScalarValue(character) ? character : kReplacementCharacter;
}

void appendUtf8(std::string& text, char32_t character) {
  constexpr std::array<char32_t, 4> kLeads{0x00, 0xC0, 0xE0, 0xF0};
  unsigned following = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  text += static_cast<char>(kLeads[following] | character >> (6 * following));
  while (following-- > 0) text += static_cast<char>(0x80U | (character >> (6 * following) & 0x3FU));
}

std::string toUtf8(std::u32string_view characters) {
  std::string text;
  for (const char32_t character : characters) appendUtf8(text, character);
  return text;
}

std::u32string toCharacters(std::string_view text) {
  std::u32string characters;
  while (!text.empty()) characters += takeCharacter(text);
  return characters;
}

std::size_t countCharacters(std::string_view text) {
  return text.size() - std::count_if(text.begin(), text.end(), isContinuationByte);
}

bool isInvisibleSpace(char32_t character) {
  constexpr std::u32string_view kSingles = U"\x85\xA0\x061C\x1680\x205F\x2060\x3000\xFEFF";
  return (character >= 0x2000 && character <= 0x200F) ||
         (character >= 0x2028 && character <= 0x202F) ||
         (character >= 0x2066 && character <= 0x2069) ||
         kSingles.find(character) != std::u32string_view::npos;
}

std::string abbreviate(std::string_view text, std::size_t limit) {
  std::string_view rest = text;
  for (; limit > 0 && !rest.empty(); --limit) takeCharacter(rest);
  return std::string(text.substr(0, text.size() - rest.size())) + (rest.empty() ? "" : "…");
}

std::string replaced(std::string_view text, std::string_view part, std::string_view replacement) {
  std::string result;
  for (auto at = text.find(part); at != std::string_view::npos; at = text.find(part)) {
    result.append(text.substr(0, at)).append(replacement);
    text.remove_prefix(at + part.size());
  }
  return result.append(text);
}

std::string withVisibleControls(std::string_view text) {
  constexpr char32_t kControlPictures = 0x2400;
  std::string visible;
  while (!text.empty()) {
    char32_t character = takeCharacter(text);
    if (character < U' ') character += kControlPictures;
    if (character >= 0x7F && character < 0xA0) character = kReplacementCharacter;
    appendUtf8(visible, character);
  }
  return visible;
}

std::string withVisibleControlsInLines(std::string_view text) {
  std::string visible;
  for (std::size_t end = 0; (end = text.find_first_of("\n\t")) < text.size();
       text.remove_prefix(end + 1))
    (visible += withVisibleControls(text.substr(0, end))) += text[end];
  return visible + withVisibleControls(text);
}

std::size_t displayWidth(std::string_view text) {
  if (countCharacters(text) == text.size()) return text.size();
  // The C library has Unicode's tables, but only in a UTF-8 locale, which the user's need not be.
  // NOLINTNEXTLINE(*-global-variables): nothing changes it, but uselocale takes no const.
  static auto* const utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  locale_t before = uselocale(utf8);
  std::size_t width = 0;
  while (!text.empty()) {
    const int columns = wcwidth(static_cast<wchar_t>(takeCharacter(text)));
    width += columns < 0 ? 1 : columns;
  }
  uselocale(before);
  return width;
}

}  // namespace interpretar
