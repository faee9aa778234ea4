#pragma once

// What both the reader and the writer of the books' notation must know.

#include <string>
#include <string_view>

namespace interpretar::lr {

inline bool isEmptyWord(std::string_view word) {
  return word == "ε" || word == "ϵ" || word == "λ" || word == "epsilon";
}

// The text of a token, in quotes if it would otherwise be read as something else.
inline std::string asBookTerminal(const std::string& text, bool isTaken) {
  const bool isPlain = !isTaken && !isEmptyWord(text) &&
                       text.find_first_of(" \t|\"") == std::string::npos && text[0] != '\'' &&
                       text.find("“") == std::string::npos &&
                       (text.size() < 3 || text.find('<') == std::string::npos ||
                        text.find('>') == std::string::npos);
  const char quote = text.find('"') == std::string::npos ? '"' : '\'';
  return isPlain ? text : quote + text + quote;
}

}  // namespace interpretar::lr
