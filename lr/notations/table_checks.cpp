// What each tool says of a finished table.

#include "lr/constructions/relations.hpp"
#include "lr/notations/reading.hpp"

namespace interpretar::lr {
namespace {

void checkAsPly(const Grammar& grammar, std::span<const Span> places) {
  const State& last = grammar.states[grammar.states[0].gotos.at(grammar.rules[0].right[0])];
  for (const Action action : last.choicesOn(kEnd)) {
    if (action.kind == Action::Kind::Reduce)
      refused(places[action.target],
              "at the end of the input it could both accept and reduce by this rule. PLY calls "
              "that an unknown conflict");
  }
}

void checkAsMenhir(const Grammar& grammar, std::span<const Span> places, GrammarFile& file) {
  const Sets sets(grammar);
  const Reach cycles(grammar, sets, Reach::Kind::AsWhole);
  const Reach starts(grammar, sets, Reach::Kind::AsFirst);
  for (std::size_t number = 1; number < grammar.rules.size(); ++number) {
    const Rule& rule = grammar.rules[number];
    if (cycles.isRecursive(rule)) refused(places[number], "by this rule the grammar is cyclic");
    const std::vector<int> steps = starts.stepsOf(rule);
    for (std::size_t i = 1; rule.isUseful && i < steps.size(); ++i) {
      if (steps[i] == rule.left || starts(steps[i], rule.left))
        refused(places[number], "this rule is left-recursive behind a symbol that may be empty");
    }
  }
  bool readsOn = false;
  for (const State& state : grammar.states) {
    readsOn = readsOn || state.reasons.contains(kEnd);
    for (const auto& [token, losers] : state.overruled) {
      if (state.actionOn(token).kind != Action::Kind::Reduce) continue;
      const long rank = grammar.rules[state.actionOn(token).target].rank;
      for (const Action loser : losers) {
        const long other = grammar.rules[loser.target].rank;
        if (rank == other || (rank < 0) != (other < 0))
          refused(places[loser.target], formatted("it cannot choose between {} and {}",
                                                  grammar.showRule(state.actionOn(token).target),
                                                  grammar.showRule(loser.target)));
      }
    }
  }
  if (readsOn)
    file.doubts.push_back(
        warning(places[grammar.rulesOf[grammar.rules[0].right[0]][0]],
                "an input could end or go on, and Menhir then reads on (an end-of-stream "
                "conflict). End the start symbol's rules with a token such as EOF"));
}

// Happy also builds some states that no input reaches, so its count may be higher than ours.
void checkAsHappy(const Grammar& grammar, const GrammarFile& file) {
  const GrammarFile::Declaration* expect = file.find("%expect");
  ConflictCounts counts;
  for (const State& state : grammar.states) {
    counts.shiftReduce += state.reported.shiftReduce;
    counts.reduceReduce += state.reported.reduceReduce;
  }
  if (expect != nullptr &&
      (std::strtoul(expect->value().c_str(), nullptr, 10) < counts.shiftReduce ||
       counts.reduceReduce > 0))
    refused(expect->span(), formatted("it has {} shift/reduce and {}", counts.shiftReduce,
                                      counted(counts.reduceReduce, "reduce/reduce conflict")));
}

}  // namespace

void checkTable(const Grammar& grammar, std::span<const Span> places, GrammarFile& file) {
  if (grammar.notation == Notation::Ply) checkAsPly(grammar, places);
  if (grammar.notation == Notation::Menhir) checkAsMenhir(grammar, places, file);
  if (grammar.notation == Notation::Happy) checkAsHappy(grammar, file);
}

}  // namespace interpretar::lr
