#include "lr/tables/flex_automaton.hpp"

#include <charconv>

#include "lr/readers/cursor.hpp"
#include "support/decoder.hpp"
#include "support/format.hpp"
#include "support/unicode.hpp"

namespace interpretar::lr {
namespace {

// Flex's marks for a rule whose head and trailing context both vary in length: on the state at the
// end of both, and on those at the end of the head.
constexpr int kTrailMark = 0x2000;
constexpr int kHeadMark = 0x4000;

int takeInteger(Cursor& in) {
  const std::string_view digits = in.takeWhile(isDigit);
  int number = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return number;
}

int integerAfter(std::string_view code, std::string_view mark) {
  Cursor in(code, 0);
  in.skipPast(mark);
  return takeInteger(in);
}

std::vector<int> arrayNamed(std::string_view code, std::string_view name) {
  Cursor in(code, 0);
  for (in.skipPast("\nstatic const "); !in.atEnd(); in.skipPast("\nstatic const ")) {
    in.skipPast(" ");
    if (in.take(name) && in.take("[")) break;
  }
  in.skipPast("{");
  std::vector<int> numbers;
  const auto isGap = [](char letter) { return letter == ',' || isSpace(letter); };
  for (in.takeWhile(isGap); isDigit(in.peek()); in.takeWhile(isGap))
    numbers.push_back(takeInteger(in));
  return numbers;
}

}  // namespace

std::optional<FlexAutomaton> FlexAutomaton::read(std::string_view code) {
  FlexAutomaton it;
  it.ruleCount_ = integerAfter(code, "\n#define YY_NUM_RULES ");
  const std::vector<int> starts = arrayNamed(code, "yy_accept");
  const std::vector<int> lists = arrayNamed(code, "yy_acclist");
  try {
    // The last two entries are the jam state's, and its end.
    for (std::size_t state = 0; state + 2 < starts.size(); ++state) {
      std::vector<int>& rules = it.accepted_.emplace_back();
      for (int i = starts[state]; state != kJam && i < starts[state + 1]; ++i) {
        const int rule = lists.at(i) & ~(kTrailMark | kHeadMark);
        if (rule >= 1 && rule <= it.ruleCount_) rules.push_back(lists[i]);
      }
    }
    if (it.stateCount() <= start(0, true) || !it.readMoves(code)) return std::nullopt;
  } catch (const std::out_of_range&) {
    return std::nullopt;
  }
  it.readCuts(code);
  return it;
}

// Undoes Flex's compression, by the loop that its scanners run for each byte.
bool FlexAutomaton::readMoves(std::string_view code) {
  const auto table = [&](std::string_view name) { return arrayNamed(code, name); };
  const std::vector<int> classes = table("yy_ec");
  const std::vector<int> metaClasses = table("yy_meta");
  const std::vector<int> bases = table("yy_base");
  const std::vector<int> defaults = table("yy_def");
  const std::vector<int> nexts = table("yy_nxt");
  const std::vector<int> checks = table("yy_chk");
  for (std::size_t byte = 0; byte < classes_.size(); ++byte) classes_[byte] = classes.at(byte);
  classes_[0] = integerAfter(code, "(*yy_cp ? yy_ec[YY_SC_TO_UI(*yy_cp)] : ");
  classCount_ = static_cast<int>(metaClasses.size());
  if (std::ranges::max(classes_) >= classCount_) return false;

  const int jam = stateCount();
  moves_.assign(static_cast<std::size_t>(jam) * classCount_, kJam);
  for (int from = 1; from < jam; ++from) {
    for (int byteClass = 1; byteClass < classCount_; ++byteClass) {
      int state = from;
      std::size_t column = byteClass;
      for (std::size_t hops = 0; checks.at(bases.at(state) + column) != state; ++hops) {
        if (hops > defaults.size()) return false;
        state = defaults.at(state);
        if (state > jam) column = metaClasses.at(column);
      }
      const int target = nexts.at(bases[state] + column);
      moves_[from * classCount_ + byteClass] = target < jam ? target : kJam;
    }
  }
  return true;
}

void FlexAutomaton::readCuts(std::string_view code) {
  Cursor in(code, 0);
  // The quotes of m4 may stand before a label.
  for (in.skipPast("case "); !in.atEnd(); in.skipPast("case ")) {
    const int rule = takeInteger(in);
    if (!in.take(":\n")) continue;
    if (in.sees("/* rule ")) in.skipPast("\n");
    if (!in.sees("*yy_cp = YY_G(yy_hold_char);")) continue;
    in.skipPast("YY_G(yy_c_buf_p) = yy_cp ");
    const bool isHead = in.take("= yy_bp + ");
    if (isHead || in.take("-= ")) cuts_[rule] = {isHead, static_cast<std::size_t>(takeInteger(in))};
  }
}

std::vector<int> FlexAutomaton::rulesAt(int state) const {
  std::vector<int> rules;
  for (const int entry : accepted_[state]) {
    if ((entry & kHeadMark) == 0) rules.push_back(entry & ~kTrailMark);
  }
  return rules;
}

// `states` has the start, and then one for each byte of the match.
std::size_t FlexAutomaton::lengthOf(int entry, std::span<const int> states) const {
  std::size_t length = states.size() - 1;
  if ((entry & kTrailMark) != 0) {
    const int headEnd = (entry & ~kTrailMark) | kHeadMark;
    while (length > 0 && std::ranges::count(accepted_[states[length]], headEnd) == 0) --length;
  } else if (const auto cut = cuts_.find(entry); cut != cuts_.end()) {
    const std::size_t fixed = std::min(cut->second.length, length);
    length = cut->second.isHead ? fixed : length - fixed;
  }
  return length;
}

std::vector<Match> FlexAutomaton::matches(std::string_view text, int state,
                                          std::size_t most) const {
  std::vector<int> states{state};
  for (const char byte : text) {
    if ((state = next(state, byte)) == kJam) break;
    states.push_back(state);
  }
  std::vector<Match> found;
  for (; !states.empty() && found.size() < most; states.pop_back()) {
    for (const int entry : accepted_[states.back()]) {
      if ((entry & kHeadMark) == 0)
        found.push_back({entry & ~kTrailMark, lengthOf(entry, states), states.size() - 1});
    }
  }
  return found;
}

std::string explainMatch(std::span<const Match> matches, std::string_view text,
                         const FlexFile& file, bool hasSingleBytes) {
  constexpr std::size_t kLongestQuoted = 16;
  const auto rival = std::ranges::find_if(matches, [&](const Match& it) {
    const bool splitsCharacter =
        !hasSingleBytes && it.reach < text.size() && isContinuationByte(text[it.reach]);
    return it.rule != matches.front().rule && !file.isDefaultRule(it.rule) && it.reach > 0 &&
           !splitsCharacter;
  });
  if (rival == matches.end()) return "the only match";
  const std::size_t line = file.rules[rival->rule - 1].line;
  if (rival->reach == matches.front().reach)
    return formatted("first rule: line {} matches as much", line);
  const std::string taken(text.substr(0, rival->reach));
  return formatted("longest match: line {} takes only `{}`", line,
                   withVisibleControls(abbreviate(
                       hasSingleBytes ? withSingleBytesDecoded(taken) : taken, kLongestQuoted)));
}

}  // namespace interpretar::lr
