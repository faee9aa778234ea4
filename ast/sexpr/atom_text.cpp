#include "ast/sexpr/atom_text.hpp"

#include <algorithm>

#include "ast/sexpr/datum.hpp"
#include "support/diagnostic.hpp"
#include "support/sexpr/characters.hpp"
#include "support/sexpr/numeral.hpp"
#include "support/unicode.hpp"

namespace interpretar::sexpr {
namespace {

std::string byCode(char32_t character) {
  const auto code = static_cast<unsigned>(character);
  return code <= 0xFFFF ? formatted("\\u{:04X}", code) : formatted("\\U{:08X}", code);
}

bool endsASymbol(char32_t character) {
  return std::u32string_view(U"()[]{}\",'`;|\\").find(character) != std::u32string_view::npos ||
         character == U' ' || (character >= U'\t' && character <= U'\r') ||
         isInvisibleSpace(character);
}

}  // namespace

std::string writeString(std::u32string_view characters) {
  std::string text = "\"";
  for (const char32_t character : characters) {
    const auto escape = character < 0x80 ? kEscapedCharacters.find(static_cast<char>(character))
                                         : std::string_view::npos;
    if (escape != std::string_view::npos) {
      text += {'\\', kEscapeLetters[escape]};
    } else if (isGraphic(character) ||
               (isWhiteSpace(character) && character != 0x2028 && character != 0x2029)) {
      appendUtf8(text, character);
    } else {
      text += byCode(character);
    }
  }
  return text + '"';
}

std::string writeCharacter(char32_t character) {
  for (const auto& [name, code] : kCharacterNames) {
    if (code == character) return formatted("#\\{}", name);
  }
  return isGraphic(character) ? "#\\" + toUtf8({&character, 1}) : '#' + byCode(character);
}

std::string writeSymbol(std::string_view name) {
  const std::u32string characters = toCharacters(name);
  const bool startsWithHash = name.starts_with('#') && !name.starts_with("#%");
  if (!name.empty() && name != "." && !startsWithHash && !parseNumeral(name) &&
      std::none_of(characters.begin(), characters.end(), endsASymbol)) {
    return std::string(name);
  }
  if (name.find('|') == std::string_view::npos) return formatted("|{}|", name);
  std::string text = startsWithHash ? "\\" : "";
  for (const char32_t character : characters) {
    if (endsASymbol(character)) text += '\\';
    appendUtf8(text, character);
  }
  return text;
}

}  // namespace interpretar::sexpr
