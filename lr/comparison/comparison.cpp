#include "lr/comparison/comparison.hpp"

#include <boost/algorithm/string/join.hpp>

#include "lr/comparison/grouping.hpp"
#include "lr/comparison/recogniser.hpp"
#include "lr/comparison/shortest_difference.hpp"
#include "lr/constructions/settling.hpp"
#include "lr/cures/operator_order.hpp"
#include "lr/cures/short_sentences.hpp"
#include "lr/simulation/derivation.hpp"

namespace interpretar::lr {
namespace {

// Of one grammar's inputs with one rule inside another.
constexpr std::size_t kMostNestings = 20'000;
// A random input aims at up to so many tokens more than any that the search has tried.
constexpr std::size_t kMostSpareTokens = 30;

class Comparer {
 public:
  explicit Comparer(const Sides& sides)
      : sides_(sides), vocabulary_(sides), finders_{finderFor(0), finderFor(1)} {}

  Comparison run(std::size_t count, std::uint64_t seed) {
    const ShortestDifference search = findShortestDifference(sides_, vocabulary_);
    result_ = {vocabulary_.unmatched,
               {},
               search.tried,
               search.tried - (search.input ? 1 : 0),
               search.everyUpTo};
    if (search.input) {
      result_.disagreement = aboutSentence(*search.input);
      return result_;
    }
    for (const std::size_t side : {0, 1}) addSamples(side, (count + 1 - side) / 2, seed + side);
    std::optional<Words> refused;
    std::optional<Disagreement> grouping;
    for (const auto& [length, input] : samples_) {
      ++result_.tried;
      result_.longer += length > result_.everyUpTo.value_or(SIZE_MAX) ? 1 : 0;
      if (differ(input)) {
        refused = refused.value_or(input);
      } else if (auto it = refused ? std::nullopt : aboutGrouping(input)) {
        if (!grouping) grouping = std::move(it);
      } else {
        ++result_.agreed;
      }
    }
    result_.disagreement = refused ? aboutSentence(shrunk(*refused)) : grouping;
    return result_;
  }

 private:
  OperatorFinder finderFor(std::size_t side) const {
    std::vector<bool> separates(sides_[side].grammar().terminalCount);
    for (const SharedWord& word : vocabulary_.words) {
      bool isSeparator = c::isOneOf(word.texts[0], {",", ";", ";;", "|", "\n", "\\n"});
      for (const std::size_t each : {0, 1})
        isSeparator =
            isSeparator ||
            hasWord(sides_[each].parser().identifierOf(word.tokens[each][0]),
                    {"comma", "semi", "semicolon", "pipe", "bar", "newline", "eol", "sep"});
      if (isSeparator) separates[word.tokens[side][0]] = true;
    }
    return {sides_[side].grammar(), std::move(separates)};
  }

  // Each rule inside each other, and then random ones.
  void addSamples(std::size_t side, std::size_t count, std::uint64_t seed) {
    const Grammar& grammar = sides_[side].grammar();
    std::mt19937_64 random(seed);
    std::vector<Words> wordsOf(grammar.terminalCount);
    for (int word = 0; word < std::ssize(vocabulary_.words); ++word) {
      if (const std::vector<int>& own = vocabulary_.words[word].tokens[side]; own.size() == 1)
        wordsOf[own[0]].push_back(word);
    }
    const auto add = [&](const std::vector<int>& tokens) {
      Words input;
      for (const int token : tokens) {
        if (token == kEnd || token == endTokenOf(grammar)) continue;
        if (wordsOf[token].empty()) return false;
        input.push_back(wordsOf[token][random() % wordsOf[token].size()]);
      }
      return !tokens.empty() && samples_.emplace(input.size(), input).second;
    };
    SentenceMaker maker(grammar, random());
    for (const std::vector<int>& tokens : maker.nestings(kMostNestings)) add(tokens);
    // A small language may not have so many that are longer than those tried already.
    const std::size_t tried = result_.everyUpTo.value_or(0);
    for (std::size_t made = 0, tries = 0; made < count && tries < 20 * count; ++tries) {
      const Rule& rule = grammar.rules[random() % grammar.rules.size()];
      const std::vector<int> tokens = maker.through(rule, tried + 1 + random() % kMostSpareTokens);
      made += tokens.size() > tried + 1 && add(tokens) ? 1 : 0;
    }
  }

  std::vector<int> tokensOf(const Words& input, std::size_t side) const {
    std::vector<int> tokens = vocabulary_.tokensOf(input, side);
    if (const std::optional<int> own = endTokenOf(sides_[side].grammar())) tokens.push_back(*own);
    tokens.push_back(kEnd);
    return tokens;
  }

  bool accepts(const Words& input, std::size_t side) const {
    const std::vector<int> tokens = tokensOf(input, side);
    const ParseResult parse = drive(sides_[side].grammar(), tokens, false);
    if (parse.end == ParseResult::End::Accepted && parse.errors.empty())
      return parse.position >= vocabulary_.tokensOf(input, side).size();
    return needsEarley(sides_[side].parser()) &&
           parseByRules(sides_[side].grammar(), tokens).isWhole;
  }
  bool differ(const Words& input) const { return accepts(input, 0) != accepts(input, 1); }

  // Takes out runs of words while the two still differ.
  Words shrunk(Words input) const {
    const auto shorten = [&] {
      for (auto length = std::ssize(input); length > 0; --length) {
        for (auto at = input.begin(); at + length <= input.end(); ++at) {
          Words shorter(input.begin(), at);
          shorter.insert(shorter.end(), at + length, input.end());
          if (!differ(shorter)) continue;
          input = std::move(shorter);
          return true;
        }
      }
      return false;
    };
    while (shorten()) checkStack();
    return input;
  }

  Disagreement aboutSentence(const Words& input) const {
    return {Disagreement::Topic::Sentences, boost::join(vocabulary_.textsOf(input), " "),
            input.size() <= result_.everyUpTo.value_or(0) + 1, accepts(input, 0)};
  }

  std::optional<Disagreement> aboutGrouping(const Words& input) {
    const auto isSplit = [&](int word) {
      return vocabulary_.words[word].tokens[0].size() + vocabulary_.words[word].tokens[1].size() >
             2;
    };
    if (std::ranges::any_of(input, isSplit) || !accepts(input, 0)) return std::nullopt;
    std::array<ParseTree, 2> trees;
    for (const std::size_t side : {0, 1}) {
      const Grammar& grammar = sides_[side].grammar();
      const std::vector<int> tokens = tokensOf(input, side);
      std::optional<RulesParse> byRules;
      if (needsEarley(sides_[side].parser())) byRules = parseByRules(grammar, tokens);
      if (byRules && byRules->hasTwoTrees) {
        ++result_.withTwoTrees;
        return std::nullopt;
      }
      const ParseResult parse =
          byRules ? replay(grammar, tokens, byRules->actions) : drive(grammar, tokens, false);
      trees[side] = {parse.forest, parse.top};
    }
    if (groupAlike(finders_[0].operationsIn(trees[0]), finders_[1].operationsIn(trees[1])))
      return std::nullopt;
    const std::vector<std::string> texts = vocabulary_.textsOf(input);
    return Disagreement{.topic = Disagreement::Topic::Grouping,
                        .program = boost::join(texts, " "),
                        .trees = {inBrackets(trees[0], sides_[0].grammar(), texts),
                                  inBrackets(trees[1], sides_[1].grammar(), texts)}};
  }

  const Sides& sides_;
  Vocabulary vocabulary_;
  std::array<OperatorFinder, 2> finders_;
  std::set<std::pair<std::size_t, Words>> samples_;  // shortest first
  Comparison result_;
};

}  // namespace

Comparison compare(const Sides& sides, std::size_t count, std::uint64_t seed) {
  return Comparer(sides).run(count, seed);
}

}  // namespace interpretar::lr
