#pragma once

// The automaton that Flex makes of a scanner's patterns. Rules count from 1.

#include <array>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lr/readers/flex_file.hpp"

namespace interpretar::lr {

struct Match {
  int rule = 0;
  std::size_t length = 0;  // of its text
  std::size_t reach =
      0;  // the length including its trailing context, which counts for the longest match
};

class FlexAutomaton {
 public:
  static constexpr int kJam = 0;

  // Reads the C that `flex --preproc=0 --reject` writes. With the second flag, a state lists all
  // the rules that it accepts. Nothing if the tables are not as we know them.
  static std::optional<FlexAutomaton> read(std::string_view code);

  static int start(int condition, bool atLineStart) {
    return 1 + 2 * condition + (atLineStart ? 1 : 0);
  }
  int next(int state, char byte) const {
    return moves_[state * classCount_ + classes_[static_cast<unsigned char>(byte)]];
  }
  // The first of these rules wins.
  std::vector<int> rulesAt(int state) const;
  int stateCount() const { return static_cast<int>(accepted_.size()); }
  int ruleCount() const { return ruleCount_; }  // with the default rule

  // The matches at the start of the text, best first: the longest, and then the earliest rule.
  std::vector<Match> matches(std::string_view text, int state, std::size_t most) const;

 private:
  // What a rule keeps of its match: a fixed head, or all but a fixed tail.
  struct Cut {
    bool isHead;
    std::size_t length;
  };

  bool readMoves(std::string_view code);
  void readCuts(std::string_view code);
  std::size_t lengthOf(int entry, std::span<const int> states) const;

  int ruleCount_ = 0;
  int classCount_ = 0;
  std::array<int, 256> classes_{};
  std::vector<int> moves_;
  std::vector<std::vector<int>> accepted_;  // by state: rules, some with Flex's marks
  std::map<int, Cut> cuts_;
};

// Why the first of these matches won. They are the best few, as `matches` gives them.
std::string explainMatch(std::span<const Match> matches, std::string_view text,
                         const FlexFile& file, bool hasSingleBytes = false);
constexpr std::size_t kMatchesToExplain = 64;

}  // namespace interpretar::lr
