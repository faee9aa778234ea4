#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace interpretar {

constexpr char32_t kReplacementCharacter = 0xFFFD;

inline bool isContinuationByte(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

inline bool isScalarValue(char32_t code) {
  return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF);
}

inline char32_t fromSurrogates(char32_t high, char32_t low) {
  return 0x10000 + ((high & 0x3FFU) << 10U) + (low & 0x3FFU);
}

// The length of the UTF-8 sequence that `lead` starts, or 0 if it starts none.
std::size_t sequenceLength(char lead);

// Whether each lead byte has its continuation bytes, and there are no others.
bool isUtf8(std::string_view bytes);

// Removes the first character from non-empty UTF-8 text and returns it.
char32_t takeCharacter(std::string_view& text);

void appendUtf8(std::string& text, char32_t character);
std::string toUtf8(std::u32string_view characters);
std::u32string toCharacters(std::string_view text);
std::size_t countCharacters(std::string_view text);

// No-break and zero-width spaces, direction marks and their like: blanks between tokens.
bool isInvisibleSpace(char32_t character);

// The first `limit` characters, followed by an ellipsis if there were more.
std::string abbreviate(std::string_view text, std::size_t limit);

// Replaces each occurrence of `part`.
std::string replaced(std::string_view text, std::string_view part, std::string_view replacement);

// Shows control characters as their pictures (␊), so that the text stays on one line.
std::string withVisibleControls(std::string_view text);
// The same for a message that may have several lines.
std::string withVisibleControlsInLines(std::string_view text);

// The columns that a terminal gives it: two for an ideograph or an emoji, and none for an accent.
std::size_t displayWidth(std::string_view text);

}  // namespace interpretar
