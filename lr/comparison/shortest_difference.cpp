#include "lr/comparison/shortest_difference.hpp"

#include <boost/container_hash/hash.hpp>
#include <unordered_map>

#include "lr/comparison/recogniser.hpp"
#include "lr/constructions/settling.hpp"

namespace interpretar::lr {
namespace {

// Under a second. It counts steps and not time, so that the answer is the same on every machine.
constexpr std::size_t kMostWork = 12'000'000;
constexpr std::size_t kLongestInput = 200;

// A* over the pairs of situations that a start of an input leaves the two sides in.
class DifferenceSearch {
 public:
  DifferenceSearch(const Sides& sides, const Vocabulary& vocabulary)
      : sides_(sides),
        words_(vocabulary.words),
        recognisers_{Recogniser::of(sides[0].parser()), Recogniser::of(sides[1].parser())} {
    for (const SharedWord& it : words_)
      widest_ = std::max({widest_, it.tokens[0].size(), it.tokens[1].size()});
  }

  ShortestDifference run() {
    ShortestDifference found;
    offer({{Recogniser::kStart, Recogniser::kStart}, 0, 0, 0}, 0);
    for (std::size_t bound = 0; bound <= kLongestInput; found.everyUpTo = bound++) {
      for (std::size_t i = 0; i < waiting_[bound].size(); ++i, checkStack()) {
        const int number = waiting_[bound][i];
        const Prefix prefix = prefixes_[number];
        if (lengths_.at(prefix.situations) < prefix.length) continue;
        const std::array takes{accepts(0, prefix.situations[0]), accepts(1, prefix.situations[1])};
        found.tried += takes[0] || takes[1] ? 1 : 0;
        if (takes[0] != takes[1]) found.input = wordsOf(number);
        if (found.input || recognisers_[0]->work + recognisers_[1]->work + offers_ > kMostWork)
          return found;
        for (int word = 0; word < std::ssize(words_); ++word)
          offer({{after(0, prefix.situations[0], word), after(1, prefix.situations[1], word)},
                 prefix.length + 1,
                 number,
                 word},
                bound);
      }
    }
    if (!isCut_) found.everyUpTo.reset();
    return found;
  }

 private:
  struct Prefix {
    std::array<int, 2> situations;
    std::size_t length;
    int shorter;
    int lastWord;
  };

  int after(std::size_t side, int situation, int word) {
    for (const int token : words_[word].tokens[side]) {
      if (situation >= 0) situation = recognisers_[side]->after(situation, token);
    }
    return situation >= 0 ? situation : Recogniser::kRefused;
  }

  bool accepts(std::size_t side, int situation) {
    for (const int token : {endTokenOf(sides_[side].grammar()).value_or(kEnd), kEnd}) {
      if (situation >= 0) situation = recognisers_[side]->after(situation, token);
    }
    return situation == Recogniser::kAccepted;
  }

  // It waits until all inputs have been tried that are shorter than any that it can start.
  void offer(const Prefix& it, std::size_t bound) {
    std::size_t least = SIZE_MAX;
    for (const std::size_t side : {0, 1}) {
      if (it.situations[side] >= 0)
        least = std::min(least, recognisers_[side]->leastToEnd(it.situations[side]));
    }
    if (least == SIZE_MAX) return;
    offers_ += 8;
    const auto [known, isNew] = lengths_.try_emplace(it.situations, it.length);
    if (!isNew && known->second <= it.length) return;
    known->second = it.length;
    bound = std::max(bound, it.length + (least + widest_ - 1) / widest_);
    isCut_ = isCut_ || bound > kLongestInput;
    if (bound > kLongestInput) return;
    waiting_[bound].push_back(static_cast<int>(prefixes_.size()));
    prefixes_.push_back(it);
  }

  Words wordsOf(int number) const {
    Words input(prefixes_[number].length);
    for (std::size_t i = input.size(); i-- > 0; number = prefixes_[number].shorter)
      input[i] = prefixes_[number].lastWord;
    return input;
  }

  const Sides& sides_;
  const std::vector<SharedWord>& words_;
  std::array<std::unique_ptr<Recogniser>, 2> recognisers_;
  std::size_t widest_ = 1;  // the most tokens of one word
  std::vector<Prefix> prefixes_;
  std::unordered_map<std::array<int, 2>, std::size_t, boost::hash<std::array<int, 2>>> lengths_;
  std::array<std::vector<int>, kLongestInput + 1> waiting_;
  std::size_t offers_ = 0;
  bool isCut_ = false;
};

}  // namespace

ShortestDifference findShortestDifference(const Sides& sides, const Vocabulary& vocabulary) {
  return DifferenceSearch(sides, vocabulary).run();
}

}  // namespace interpretar::lr
