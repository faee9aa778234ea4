#pragma once

// Unicode's classes and cases, from the C library, whatever the user's locale is.

namespace interpretar {

bool isGraphic(char32_t character);
bool isWhiteSpace(char32_t character);
bool isCased(char32_t character);
char32_t toUpper(char32_t character);
char32_t toLower(char32_t character);

}  // namespace interpretar
