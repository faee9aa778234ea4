#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace interpretar::lr {

// Some input, as tokens and as text. The last token is kEnd.
struct Sentence {
  std::string show(std::size_t first, std::size_t end, std::size_t mostWords) const;

  std::vector<int> tokens;
  std::vector<std::string> words;
};

}  // namespace interpretar::lr
