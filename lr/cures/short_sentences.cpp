#include "lr/cures/short_sentences.hpp"

#include <algorithm>
#include <set>

#include "lr/constructions/relations.hpp"

namespace interpretar::lr {
namespace {

constexpr std::size_t kTries = 6'000;
constexpr std::size_t kLongest = 120;
// A sentence has up to so many tokens more than the shortest one with the same rule.
constexpr std::size_t kMostSpare = 12;

}  // namespace

SentenceMaker::SentenceMaker(const Grammar& grammar, std::uint64_t seed)
    : grammar_(grammar),
      shortest_(grammar),
      contexts_(grammar.symbols.size()),
      random_(static_cast<std::uint32_t>(seed)) {
  contexts_[grammar.rules[0].left] = Context();
  untilNothingChanges(grammar, [&](const Rule& rule) { return learnContexts(rule); });
}

std::vector<int> SentenceMaker::through(const Rule& rule, std::size_t spare) {
  const std::optional<Context>& context = contexts_[rule.left];
  if (!context || context->length() + shortest_.lengthOf(rule.right) > kLongest) return {};
  tokens_ = context->before;
  derive(rule.right, spare, 0);
  tokens_.insert(tokens_.end(), context->after.begin(), context->after.end());
  return tokens_;
}

std::vector<std::vector<int>> SentenceMaker::nestings(std::size_t most) {
  const Reach becomes(grammar_, Sets(grammar_), Reach::Kind::AsWhole);
  std::vector<std::vector<int>> all;
  for (const Rule& outer : grammar_.rules) {
    // Where a rule has one symbol, the rule around it does the same.
    for (std::size_t at = 0; outer.isUseful && outer.right.size() > 1 && at < outer.right.size();
         ++at) {
      for (const Rule& inner : grammar_.rules) {
        if (all.size() == most) return all;
        if (inner.left != outer.right[at] && !becomes(outer.right[at], inner.left)) continue;
        Rule both = outer;
        both.right.insert(both.right.erase(both.right.begin() + static_cast<long>(at)),
                          inner.right.begin(), inner.right.end());
        all.push_back(through(both, 0));
      }
    }
  }
  return all;
}

bool SentenceMaker::learnContexts(const Rule& rule) {
  const std::span right(rule.right);
  bool hasLearnt = false;
  for (std::size_t i = 0; contexts_[rule.left] && i < right.size(); ++i) {
    const Context& outer = *contexts_[rule.left];
    const std::size_t length = outer.length() + shortest_.lengthOf(right.first(i)) +
                               shortest_.lengthOf(right.subspan(i + 1));
    std::optional<Context>& known = contexts_[right[i]];
    if (grammar_.isTerminal(right[i]) || length >= (known ? known->length() : kLongest)) continue;
    Context it{outer.before, {}};
    shortest_.write(right.first(i), it.before);
    shortest_.write(right.subspan(i + 1), it.after);
    it.after.insert(it.after.end(), outer.after.begin(), outer.after.end());
    known = std::move(it);
    hasLearnt = true;
  }
  return hasLearnt;
}

// Gives back the spare tokens that it has not used.
std::size_t SentenceMaker::derive(std::span<const int> symbols, std::size_t spare, int depth) {
  constexpr int kDeepest = 30;  // a cyclic grammar can go on without using any
  checkStack();
  for (const int& symbol : symbols) {
    std::vector<int> fitting;
    const std::size_t least = shortest_.lengthOf({&symbol, 1});
    const std::size_t share = &symbol == &symbols.back() ? spare : random_() % (spare + 1);
    std::ranges::copy_if(grammar_.rulesOf[symbol], std::back_inserter(fitting), [&](int rule) {
      return shortest_.lengthOf(grammar_.rules[rule].right) <= least + share;
    });
    if (fitting.empty() || depth == kDeepest || (least == 0 && share == 0)) {
      shortest_.write({&symbol, 1}, tokens_);
      continue;
    }
    const std::vector<int>& right = grammar_.rules[fitting[random_() % fitting.size()]].right;
    spare += derive(right, least + share - shortest_.lengthOf(right), depth + 1) - share;
  }
  return spare;
}

std::vector<std::vector<int>> shortSentencesOf(const Grammar& grammar) {
  SentenceMaker maker(grammar, 1);
  std::set<std::vector<int>> found;
  for (std::size_t i = 0; i < std::max(kTries, grammar.rules.size()); ++i) {
    const Rule& rule = grammar.rules[i % grammar.rules.size()];
    if (rule.isUseful)
      found.insert(maker.through(rule, i / grammar.rules.size() % (kMostSpare + 1)));
  }
  found.erase(std::vector<int>());
  std::vector<std::vector<int>> sentences(found.begin(), found.end());
  std::ranges::stable_sort(sentences, {}, &std::vector<int>::size);
  return sentences;
}

}  // namespace interpretar::lr
