#include "support/sexpr/characters.hpp"

#include <clocale>
#include <cwctype>

#include "support/unicode.hpp"

namespace interpretar {
namespace {

// ASCII needs no locale file, and most programs use only ASCII.
locale_t localeFor(char32_t character) {
  static const locale_t plain = newlocale(LC_CTYPE_MASK, "C", nullptr);
  if (character < 0x80) return plain;
  static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return unicode != nullptr ? unicode : plain;
}

}  // namespace

bool isGraphic(char32_t character) {
  const bool isPrivate = (character >= 0xE000 && character <= 0xF8FF) || character >= 0xF0000;
  return iswgraph_l(character, localeFor(character)) != 0 && !isInvisibleSpace(character) &&
         !isPrivate;
}

bool isWhiteSpace(char32_t character) {
  return iswspace_l(character, localeFor(character)) != 0 || character == 0xA0 ||
         character == 0x2007 || character == 0x202F;
}

bool isCased(char32_t character) {
  return iswlower_l(character, localeFor(character)) != 0 || toLower(character) != character;
}

char32_t toUpper(char32_t character) { return towupper_l(character, localeFor(character)); }
char32_t toLower(char32_t character) { return towlower_l(character, localeFor(character)); }

}  // namespace interpretar
