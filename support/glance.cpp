#include "support/glance.hpp"

#include <algorithm>

namespace interpretar::sexpr {
namespace {

constexpr std::string_view kBlanks = " \t\r\n";
constexpr std::string_view kDelimiters = " \t\r\n()[]{};\"";
constexpr std::size_t kNowhere = std::string_view::npos;

bool isInComment(std::string_view before) {
  // A line of code is short, and a file with no line ends must not be searched again and again.
  constexpr std::size_t kLongestLine = 200;
  before.remove_prefix(before.size() - std::min(before.size(), kLongestLine));
  return before.substr(before.find_last_of("\r\n") + 1).find(';') != kNowhere;
}

// Removes the next word, and any of `skipped` before it.
std::string_view takeWord(std::string_view& text, std::string_view skipped) {
  text.remove_prefix(std::min(text.find_first_not_of(skipped), text.size()));
  const std::string_view word = text.substr(0, text.find_first_of(kDelimiters));
  text.remove_prefix(word.size());
  return word;
}

}  // namespace

std::string_view languageOf(std::string_view text) {
  constexpr std::string_view kMark = "#lang ";
  for (std::size_t at = text.find(kMark); at != kNowhere; at = text.find(kMark, at + 1)) {
    std::string_view rest = text.substr(at + kMark.size());
    if (!isInComment(text.substr(0, at))) return takeWord(rest, kBlanks);
  }
  return {};
}

bool seemsToDefine(std::string_view text, std::string_view name) {
  for (std::size_t at = text.find_first_of("([{"); at != kNowhere;
       at = text.find_first_of("([{", at + 1)) {
    std::string_view rest = text.substr(at + 1);
    const std::string_view head = takeWord(rest, kBlanks);
    if ((head.starts_with("define") || head == "struct") && takeWord(rest, " \t\r\n([{") == name &&
        !isInComment(text.substr(0, at)))
      return true;
  }
  return false;
}

}  // namespace interpretar::sexpr
