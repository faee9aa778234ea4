#include "lr/simulation/sentence.hpp"

#include "support/unicode.hpp"

namespace interpretar::lr {

std::string Sentence::show(std::size_t first, std::size_t end, std::size_t mostWords) const {
  constexpr std::size_t kLongestWord = 20;
  if (end - first > mostWords)
    return show(first, first + mostWords / 2, mostWords) + " … " +
           show(end - mostWords / 2, end, mostWords);
  std::string text;
  for (std::size_t i = first; i < end; ++i)
    (text += i > first ? " " : "") += withVisibleControls(abbreviate(words[i], kLongestWord));
  return text;
}

}  // namespace interpretar::lr
