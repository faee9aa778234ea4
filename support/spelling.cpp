#include "support/spelling.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <vector>

#include "support/diagnostic.hpp"
#include "support/stack_guard.hpp"
#include "support/unicode.hpp"

namespace interpretar {
namespace {

struct LookAlike {
  std::u32string_view characters;
  std::string_view ascii;
};

constexpr auto kLookAlikes = std::to_array<LookAlike>({
    {U"−–—‐‑‒", "-"}, {U"→⟶", "->"}, {U"⇒", "=>"},  {U"≤⩽", "<="},  {U"≥⩾", ">="},
    {U"≠", "<>"},     {U"∗×⋅", "*"}, {U"÷∕⁄", "/"}, {U"“”„", "\""}, {U"‘’´′", "'"},
    {U"∧", "/\\"},    {U"∨", "\\/"}, {U"¬", "!"},   {U"∣", "|"},    {U"∷", "::"},
    {U"∼˜", "~"},     {U"…", "..."}, {U"ﬁ", "fi"},  {U"ﬂ", "fl"},
});

// Insertions, deletions, changes and swaps of neighbours, ignoring case.
std::size_t editDistance(std::string_view a, std::string_view b) {
  const auto same = [](unsigned char x, unsigned char y) {
    return std::tolower(x) == std::tolower(y);
  };
  std::vector cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      if (i == 0 || j == 0) {
        cost[i][j] = i + j;
        continue;
      }
      cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                             cost[i - 1][j - 1] + (same(a[i - 1], b[j - 1]) ? 0 : 1)});
      if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1])) {
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost.back().back();
}

}  // namespace

std::optional<std::string> lookAlikeHint(std::string_view text) {
  while (!text.empty()) {
    const char32_t character = takeCharacter(text);
    for (const auto& [characters, ascii] : kLookAlikes) {
      if (characters.find(character) == std::u32string_view::npos) continue;
      return localised("{} (U+{:04X}) is not ASCII; type {} instead",
                       "{} (U+{:04X}) no es ASCII; escribe {} en su lugar", toUtf8({&character, 1}),
                       static_cast<unsigned>(character), ascii);
    }
  }
  return std::nullopt;
}

std::optional<std::string> spellingHint(Symbol unknown, std::span<const Symbol> known) {
  constexpr std::size_t kLongestName = 64;
  const std::string_view text = unknown.text();
  if (auto hint = lookAlikeHint(text)) return hint;
  if (text.size() > kLongestName) return std::nullopt;
  // At most a third of the letters may be wrong. With more, every short name would resemble every
  // other.
  std::size_t best = std::min<std::size_t>(text.size() / 3, 3) + 1;
  Symbol nearest;
  for (const Symbol candidate : known) {
    if (candidate == unknown || candidate.text().size() >= text.size() + best) continue;
    checkStack();
    if (const std::size_t distance = editDistance(text, candidate.text()); distance < best) {
      best = distance;
      nearest = candidate;
    }
  }
  if (nearest.empty()) return std::nullopt;
  return localised("did you mean {}?", "¿quisiste decir {}?", nearest.text());
}

}  // namespace interpretar
