#include "lr/lint/pattern_faults.hpp"

#include <climits>
#include <set>

#include "lr/readers/cursor.hpp"
#include "lr/readers/saved_bytes.hpp"
#include "support/stack_guard.hpp"
#include "support/unicode.hpp"

namespace interpretar::lr {
namespace {

// The most readable bytes come first.
std::string bytesInOrder() {
  std::string bytes = "abcdefghijklmnopqrstuvwxyz1234567890";
  for (int code = '!'; bytes.size() < 256; ++code) {
    if (bytes.find(static_cast<char>(code)) == std::string::npos) bytes += static_cast<char>(code);
  }
  return bytes;
}

struct Reached {
  int state;
  std::string text;
};

// Finds a shortest text for each state that can be reached from the given one.
std::vector<Reached> reachFrom(const FlexAutomaton& automaton, int start, std::string_view bytes) {
  constexpr std::size_t kLongestText = 100;
  std::vector<Reached> reached{{start, ""}};
  std::vector<bool> isSeen(automaton.stateCount());
  isSeen[start] = isSeen[FlexAutomaton::kJam] = true;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    checkStack();
    for (const char byte : bytes) {
      const int state = automaton.next(reached[i].state, byte);
      if (!isSeen[state])
        reached.push_back({state, reached[i].text.substr(0, kLongestText) + byte});
      isSeen[state] = true;
    }
  }
  return reached;
}

bool isWord(const std::string& text) {
  return std::ranges::all_of(text, isWordPart) && !isDigit(text[0]);
}

class PatternChecker {
 public:
  PatternChecker(const ProjectScanner& scanner, std::span<const RuleTexts> texts,
                 const PatternCheck& check)
      : scanner_(scanner), texts_(texts) {
    for (std::size_t rule = 0; rule < texts_.size(); ++rule) {
      if (!check.rejects) texts_[rule].won.empty() ? reportHidden(rule) : checkPartlyHidden(rule);
      if (texts_[rule].won.empty()) continue;
      checkSigns(rule, check.signs);
      checkGreed(rule);
    }
  }

  std::vector<PatternFault> faults;

 private:
  std::string inQuotes(std::string_view text) const {
    return '`' + withVisibleControls(abbreviate(readLike(scanner_.source, text), 30)) + '`';
  }

  PatternFault& report(PatternFault::Kind kind, std::size_t rule, std::string headline,
                       std::string label) {
    return faults.emplace_back(PatternFault{kind,
                                            rule,
                                            {ErrorKind::Syntax, std::move(headline),
                                             scanner_.file.rules[rule].span, std::move(label)}});
  }

  void blame(PatternFault& fault, std::size_t earlier) {
    fault.hiddenBy = earlier;
    fault.warning.notes.push_back({formatted("this matches {} too, and comes first",
                                             inQuotes(texts_[fault.rule].lost.at(earlier))),
                                   scanner_.file.rules[earlier].span});
    fault.warning.hint(
        "between matches of one length the first rule wins, so put the narrower rule first");
  }

  void reportHidden(std::size_t rule) {
    const auto& lost = texts_[rule].lost;
    PatternFault& fault = report(PatternFault::Kind::Hidden, rule,
                                 lost.empty() ? "rule cannot be matched: it matches no text"
                                              : "rule cannot be matched: an earlier one hides it",
                                 "this never wins");
    if (!lost.empty()) blame(fault, lost.begin()->first);
  }

  // No keyword is this long, but a name or a number can be.
  bool matchesLongTexts(std::size_t rule) const {
    constexpr int kLongestKeyword = 40;
    const FlexAutomaton& automaton = scanner_.automaton;
    std::set<int> states;
    for (int it = 1;
         it < FlexAutomaton::start(static_cast<int>(scanner_.file.conditions.size()), false); ++it)
      states.insert(it);
    for (int length = 0; length <= 2 * kLongestKeyword; ++length) {
      checkStack();
      std::set<int> next;
      for (const int state : states) {
        if (length > kLongestKeyword && std::ranges::count(automaton.rulesAt(state), rule + 1) > 0)
          return true;
        for (int byte = 0; byte <= UCHAR_MAX; ++byte)
          next.insert(automaton.next(state, static_cast<char>(byte)));
      }
      next.erase(FlexAutomaton::kJam);
      states = std::move(next);
    }
    return false;
  }

  // It is usual for a keyword to take a text from a later rule for names, but not the reverse.
  void checkPartlyHidden(std::size_t rule) {
    constexpr std::size_t kMostSpellingsOfLetter = 4;
    const std::vector<FlexRule>& rules = scanner_.file.rules;
    // Such as x|X, but not a `.` that takes what is left.
    const std::vector<std::string>& won = texts_[rule].won;
    const bool isOneLetter =
        won.size() < kMostSpellingsOfLetter && std::ranges::all_of(won, isWord);
    for (const auto& [earlier, text] : texts_[rule].lost) {
      const bool isKeyword = isWord(text) && (text.size() > 1 || isOneLetter);
      if (!isKeyword || rules[earlier].conditions != rules[rule].conditions ||
          rules[earlier].action == rules[rule].action ||
          texts_[earlier].won.size() <= kMostSpellingsOfLetter || matchesLongTexts(rule) ||
          !matchesLongTexts(earlier))
        continue;
      return blame(
          report(PatternFault::Kind::PartlyHidden, rule,
                 formatted("an earlier rule hides a part of this one: it never gets {}",
                           inQuotes(text)),
                 formatted("this wins {}, but not that", inQuotes(texts_[rule].won.front()))),
          earlier);
    }
  }

  void checkSigns(std::size_t rule, std::string_view signs) {
    for (const char sign : signs) {
      for (const std::string number : {"1", "1.5", "0"}) {
        if (!takesWhole(scanner_, rule, number) || !takesWhole(scanner_, rule, sign + number))
          continue;
        PatternFault& fault = report(
            PatternFault::Kind::SwallowsSign, rule,
            formatted(
                "a number's pattern swallows its sign: `2{0}{1}` is scanned as `2` and `{0}{1}`",
                sign, number),
            formatted("this is a longer match than `{}` alone", sign));
        fault.warning.hint("leave the sign out of the pattern, and give the grammar a rule for it");
        fault.mark = sign;
        return;
      }
    }
  }

  void checkGreed(std::size_t rule) {
    for (const auto& [open, close] :
         std::initializer_list<std::pair<std::string, std::string>>{{"\"", "\""},
                                                                    {"'", "'"},
                                                                    {"`", "`"},
                                                                    {"/*", "*/"},
                                                                    {"(*", "*)"},
                                                                    {"{-", "-}"},
                                                                    {"{", "}"}}) {
      const std::string two = formatted("{0}a{1} b {0}c{1}", open, close);
      // A rule for the rest of a line is meant to be greedy.
      if (!takesWhole(scanner_, rule, two) || takesWhole(scanner_, rule, two + " d")) continue;
      PatternFault& fault =
          report(PatternFault::Kind::Greedy, rule,
                 formatted("a pattern runs past its closing mark: {} is one match", inQuotes(two)),
                 "Flex takes the longest match");
      fault.warning.hint(
          formatted("let the middle of the pattern match anything but {}", inQuotes(close)));
      fault.mark = close;
      return;
    }
  }

  const ProjectScanner& scanner_;
  std::span<const RuleTexts> texts_;
};

}  // namespace

std::vector<RuleTexts> textsOfRules(const ProjectScanner& scanner) {
  std::vector<RuleTexts> rules(scanner.file.rules.size());
  const FlexAutomaton& automaton = scanner.automaton;
  const std::string bytes = bytesInOrder();
  std::map<int, std::vector<Reached>> from;
  std::set<std::pair<int, char>> started;  // rule, and first byte
  std::set<std::pair<int, char>> tried;    // state, and first byte
  for (int start = 1;
       start < FlexAutomaton::start(static_cast<int>(scanner.file.conditions.size()), false);
       ++start) {
    for (const char first : bytes) {
      const int state = automaton.next(start, first);
      if (state == FlexAutomaton::kJam || !tried.emplace(state, first).second) continue;
      if (!from.contains(state)) from[state] = reachFrom(automaton, state, bytes);
      for (const Reached& it : from[state]) {
        const std::vector<int> matching = automaton.rulesAt(it.state);
        for (const int rule : matching) {
          if (scanner.file.isDefaultRule(rule)) continue;
          if (rule != matching.front()) {
            rules[rule - 1].lost.try_emplace(matching.front() - 1, first + it.text);
          } else if (started.emplace(rule, first).second) {
            rules[rule - 1].won.push_back(first + it.text);
          }
        }
      }
    }
  }
  return rules;
}

std::vector<PatternFault> findPatternFaults(const ProjectScanner& scanner,
                                            std::span<const RuleTexts> texts,
                                            const PatternCheck& check) {
  return PatternChecker(scanner, texts, check).faults;
}

bool takesWhole(const ProjectScanner& scanner, std::size_t rule, std::string_view text) {
  const std::vector<Match> matches =
      scanner.automaton.matches(text, FlexAutomaton::start(0, false), 1);
  return !matches.empty() && matches[0].rule == static_cast<int>(rule) + 1 &&
         matches[0].length == text.size();
}

}  // namespace interpretar::lr
