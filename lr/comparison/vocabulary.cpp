#include "lr/comparison/vocabulary.hpp"

#include <boost/algorithm/string/predicate.hpp>

#include "lr/constructions/settling.hpp"
#include "lr/lint/scanner_analysis.hpp"
#include "lr/readers/saved_bytes.hpp"
#include "lr/simulation/scanner.hpp"
#include "lr/simulation/token_words.hpp"
#include "support/unicode.hpp"

namespace interpretar::lr {
namespace {

// What one side knows of the texts of its tokens.
class Lexicon {
 public:
  explicit Lexicon(const Side& side) : side_(side), plain_(wordsOfTokens(side.parser())) {
    for (const int token : side.grammar().columns(/*ofTerminals=*/true)) {
      if (token > kInvalid && token != endTokenOf(side.grammar())) tokens.push_back(token);
    }
    if (hasScanner()) {
      texts = ScannerAnalysis(side.project, *side.actions, textsOfRules(*side.project.scanner))
                  .spellings;
      return;
    }
    for (const auto& [text, name] : side.parser().file.typedTokens)
      texts[side.parser().symbolNamed(name).value_or(kInvalid)].push_back(text);
    for (const int token : tokens) {
      const std::string& spelling = side.grammar().symbols[token].spelling;
      if (!texts.contains(token) && spelling.find_first_of("\"'") == 0)
        texts[token] = {c::contentsOf(spelling)};
    }
  }

  bool hasScanner() const { return side_.project.scanner.has_value(); }

  // Empty if it is no token. With no scanner behind it, a word may be only a description, such as
  // "number", which a scanner would take for a name.
  std::vector<int> tokensFor(const std::string& text, bool isRealText) const {
    if (hasScanner() && (isRealText || !isWordPart(text[0]))) return scan(text);
    for (const auto& [token, all] : texts) {
      if (std::ranges::count(all, text) > 0) return {token};
    }
    return {};
  }

  std::string nameOf(int token) const {
    const std::string& identifier = side_.parser().identifierOf(token);
    return identifier.empty() ? plain_[token] : identifier;
  }
  // How an input of this side writes it.
  std::string wordFor(int token) const {
    return hasScanner() && texts.contains(token) ? texts.at(token).front() : plain_[token];
  }
  bool reads(const std::string& word, int token) const {
    return hasScanner() ? scan(word) == std::vector{token}
                        : tokenWritten(word, side_.parser()) == token;
  }

  std::vector<int> tokens;  // that an input can hold
  std::map<int, std::vector<std::string>> texts;

 private:
  std::vector<int> scan(const std::string& text) const {
    constexpr std::size_t kMostTokens = 4;
    const std::string bytes = savedLike(side_.project.scanner->source, text);
    c::Machine machine = side_.actions->start(bytes);
    const TokenOverrides none;
    Scanner scanner(side_.project, *side_.actions, machine, startOf(side_.project.scanner->source),
                    none, false);
    for (std::vector<int> found; found.size() < kMostTokens;
         found.push_back(scanner.tokens.back())) {
      scanner.scan();
      if (scanner.stop || scanner.tokens.back() == kInvalid || scanner.tokens.back() == kError)
        break;
      if (scanner.tokens.back() == kEnd) return found;
    }
    return {};
  }

  const Side& side_;
  std::vector<std::string> plain_;
};

class Matcher {
 public:
  Matcher(const Sides& sides, Vocabulary& vocabulary)
      : lexicons_{Lexicon(sides[0]), Lexicon(sides[1])}, vocabulary_(vocabulary) {
    for (const std::size_t side : {0, 1}) matchByText(side);
    matchByName([](const std::string& a, const std::string& b) { return a == b; });
    matchByName([](const std::string& a, const std::string& b) { return boost::iequals(a, b); });
    for (const std::size_t side : {0, 1}) addTheRest(side);
  }

 private:
  void add(std::size_t side, int token, std::vector<int> others, const std::string& text) {
    constexpr std::size_t kMostTexts = 4;
    SharedWord it{{{{token}, std::move(others)}}, {}};
    if (side == 1) std::swap(it.tokens[0], it.tokens[1]);
    std::vector<SharedWord>& words = vocabulary_.words;
    auto known = std::ranges::find(words, it.tokens, &SharedWord::tokens);
    if (known == words.end()) known = words.insert(known, std::move(it));
    if (known->texts.size() < kMostTexts && std::ranges::count(known->texts, text) == 0)
      known->texts.push_back(text);
  }

  void matchByText(std::size_t side) {
    const Lexicon& own = lexicons_[side];
    for (const int token : own.tokens) {
      for (const std::string& text :
           own.texts.contains(token) ? own.texts.at(token) : std::vector<std::string>()) {
        const std::vector<int> others = text.empty()
                                            ? std::vector<int>()
                                            : lexicons_[1 - side].tokensFor(text, own.hasScanner());
        if (others.empty()) continue;
        matched_[side].insert(token);
        if (others.size() == 1) matched_[1 - side].insert(others[0]);
        add(side, token, others, std::ranges::any_of(text, isSpace) ? own.wordFor(token) : text);
      }
    }
  }

  template <class Same>
  void matchByName(Same same) {
    const Lexicon& first = lexicons_[0];
    const Lexicon& second = lexicons_[1];
    for (const int ours : first.tokens) {
      for (const int theirs : second.tokens) {
        if (matched_[0].contains(ours) || matched_[1].contains(theirs) ||
            !same(first.nameOf(ours), second.nameOf(theirs)))
          continue;
        matched_[0].insert(ours);
        matched_[1].insert(theirs);
        const bool bothRead =
            first.reads(first.nameOf(ours), ours) && second.reads(first.nameOf(ours), theirs);
        add(0, ours, {theirs}, bothRead ? first.nameOf(ours) : first.wordFor(ours));
      }
    }
  }

  // Between two scanners, one of a token's signs may also lack a match. Which names and numbers a
  // scanner takes is not the grammar's business.
  void addTheRest(std::size_t side) {
    const Lexicon& own = lexicons_[side];
    const Lexicon& other = lexicons_[1 - side];
    for (const int token : own.tokens) {
      if (!matched_[side].contains(token)) {
        vocabulary_.unmatched[side].push_back(own.nameOf(token));
        add(side, token, {kInvalid}, own.wordFor(token));
      } else if (own.hasScanner() && other.hasScanner() && own.texts.contains(token)) {
        for (const std::string& text : own.texts.at(token)) {
          const auto isSign = [](char it) { return !isWordPart(it) && it != '"' && it != '\''; };
          if (std::ranges::all_of(text, isSign) && other.tokensFor(text, true).empty())
            add(side, token, {kInvalid}, text);
        }
      }
    }
  }

  std::array<Lexicon, 2> lexicons_;
  std::array<std::set<int>, 2> matched_;
  Vocabulary& vocabulary_;
};

}  // namespace

Vocabulary::Vocabulary(const Sides& sides) { Matcher(sides, *this); }

std::vector<int> Vocabulary::tokensOf(const Words& input, std::size_t side) const {
  std::vector<int> tokens;
  for (const int word : input)
    std::ranges::copy(words[word].tokens[side], std::back_inserter(tokens));
  return tokens;
}

// 1 - 2 - 3 reads better than 1 - 1 - 1.
std::vector<std::string> Vocabulary::textsOf(const Words& input) const {
  std::vector<std::string> texts;
  std::map<int, std::size_t> uses;
  for (const int word : input)
    texts.push_back(words[word].texts[uses[word]++ % words[word].texts.size()]);
  return texts;
}

}  // namespace interpretar::lr
