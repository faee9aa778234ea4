#include "views/learner/comparison_report.hpp"

#include <boost/algorithm/string/join.hpp>

#include "support/unicode.hpp"
#include "views/learner/conflict_report.hpp"

namespace interpretar::views {
namespace {

std::string whatWasTried(const lr::Comparison& it) {
  const bool differInSentences =
      it.disagreement && it.disagreement->topic == lr::Disagreement::Topic::Sentences;
  if (differInSentences && it.disagreement->isShortest)
    return "They disagree. No shorter input shows it.";
  if (differInSentences)
    return formatted("They disagree. A shorter input may show it too, but none of up to {} does.",
                     counted(it.everyUpTo.value_or(0), "token"));
  std::string text =
      it.disagreement ? "They disagree only in their trees. " : "We found no disagreement. ";
  text += it.everyUpTo
              ? formatted(
                    "They give the same verdict on every input of up to {}, and on {} longer ones.",
                    counted(*it.everyUpTo, "token"), it.longer)
              : "They give the same verdict on every input.";
  if (it.withTwoTrees > 0)
    text += formatted(" A grammar gives two trees to {}, so it does not say how to group them.",
                      counted(it.withTwoTrees, "input"));
  return text;
}

}  // namespace

ComparisonReport::ComparisonReport(const lr::Comparison& comparison,
                                   const std::array<std::string, 2>& names)
    : summary(wrapped(whatWasTried(comparison), "")) {
  for (const std::size_t side : {0, 1}) {
    if (!comparison.unmatched[side].empty())
      warnings.push_back(formatted("no token of {} matches {} of {}", names[1 - side],
                                   boost::join(comparison.unmatched[side], " "), names[side]));
  }
  if (!comparison.disagreement) return;
  const lr::Disagreement& it = *comparison.disagreement;
  if (it.topic == lr::Disagreement::Topic::Grouping) {
    topic = "grouping";
    rule = formatted("{} groups these operators in another way than {}", names[1], names[0]);
    expected = it.trees[0];
    got = it.trees[1];
  } else {
    topic = "sentences";
    rule = formatted("{} {} an input that {} {}", names[1],
                     it.referenceAccepts ? "refuses" : "accepts", names[0],
                     it.referenceAccepts ? "accepts" : "refuses");
    expected = it.referenceAccepts ? "accept" : "Syntax error";
    got = it.referenceAccepts ? "Syntax error" : "accept";
  }
  evidence = formatted("  program    {}\n  expected   {}\n  got        {}\n",
                       it.program.empty() ? "(the empty input)" : withVisibleControls(it.program),
                       withVisibleControls(expected), withVisibleControls(got));
}

}  // namespace interpretar::views
