#include "views/learner/conflict_report.hpp"

#include <nlohmann/json.hpp>
#include <set>
#include <sstream>
#include <utility>

#include "lr/conflicts/diagnosis.hpp"
#include "support/diagnostic.hpp"
#include "support/unicode.hpp"

namespace interpretar::views {
namespace {

constexpr std::size_t kTextWidth = 96;

std::string kindOf(const lr::Conflict& it) {
  return it.isShiftReduce() ? "shift/reduce conflict" : "reduce/reduce conflict";
}

ConflictReport startOf(const lr::Conflict& it, const lr::Grammar& grammar,
                       const std::string& stack) {
  constexpr std::size_t kLongestStack = 60;
  const std::string& token = grammar.nameOf(it.token);
  const std::size_t cut = stack.size() > kLongestStack
                              ? stack.find(' ', stack.size() - kLongestStack)
                              : std::string::npos;
  const std::string holding = stack.empty()
                                  ? ""
                                  : formatted(", with {} on the stack",
                                              cut < stack.size() ? "…" + stack.substr(cut) : stack);
  return {{},
          it.items[1].rule,
          it.state,
          token,
          formatted("In state {}{}, the next token is {}.", it.state, holding, token),
          {{{!it.isShiftReduce()                  ? "reduce"
             : it.sides[0].target == lr::kNoState ? "accept"
                                                  : "shift",
             grammar.showItem(it.items[0])},
            {"reduce", grammar.showItem(it.items[1])}}},
          it.chosen,
          toolOf(grammar.notation),
          it.isSilent};
}

std::string othersIn(const lr::ConflictGroup& group, const lr::Grammar& grammar) {
  std::set<int> states;
  std::set<int> tokens;
  for (const lr::Conflict& it : group.members) {
    states.insert(it.state);
    tokens.insert(it.token);
  }
  if (group.members.size() == 1) return "";
  return formatted(" This group occurs in {}, on {}.", counted(states.size(), "state"),
                   abbreviate(grammar.showSymbols(std::vector(tokens.begin(), tokens.end())), 80));
}

}  // namespace

std::string wrapped(const std::string& text, std::string_view indent) {
  std::string lines;
  std::string line;
  std::istringstream words(text);
  for (std::string word; words >> word; (line += line.empty() ? "" : " ") += word) {
    if (!line.empty() && countCharacters(line + word) + indent.size() >= kTextWidth)
      lines += formatted("{}{}\n", indent, std::exchange(line, ""));
  }
  return line.empty() ? lines : formatted("{}{}{}\n", lines, indent, line);
}

ConflictReport reportOn(const lr::ConflictGroup& group, const lr::Grammar& grammar) {
  lr::Diagnosis diagnosis = diagnose(group, grammar);
  ConflictReport it = startOf(group.first(), grammar, group.stack);
  it.title =
      formatted("{}: {}", counted(group.members.size(), kindOf(group.first())), diagnosis.title);
  it.situation += othersIn(group, grammar);
  if (it.isSilent) it.title += formatted(", which {} settles without a warning", it.tool);
  if (it.isSilent && grammar.notation == lr::Notation::Ply)
    it.situation +=
        " PLY takes a missing precedence as the lowest, so it reduces. Bison would warn, and "
        "shift.";
  for (std::size_t side = 0; side < group.counterexamples.size(); ++side) {
    it.sides[side].input = group.counterexamples[side].input;
    it.sides[side].tree = group.counterexamples[side].tree;
  }
  it.consequence = group.isAmbiguous ? "The grammar gives this input both trees."
                   : group.isLoserRefused
                       ? formatted("The grammar allows both inputs, but the {} refuses the {}.",
                                   grammar.notation == lr::Notation::Book
                                       ? formatted("{} parser", nameOf(grammar.method))
                                       : "parser",
                                   it.chosen == 0 ? "second" : "first")
                       : "";
  if (!group.wasSearched)
    it.consequence = "We have stopped looking for examples. Cure the groups above, and ask again.";
  it.cure.advice = std::move(diagnosis.advice);
  return it;
}

ConflictReport reportOn(const lr::Ambiguity& ambiguity, const lr::Sentence& sentence,
                        const lr::Grammar& grammar) {
  constexpr std::size_t kWordsAround = 10;
  const lr::Conflict& conflict = ambiguity.conflict;
  ConflictReport it = startOf(conflict, grammar, "");
  it.title = formatted("two trees, which first differ at a {}", kindOf(conflict));
  const std::size_t at = ambiguity.position;
  const std::size_t first = at - std::min(at, kWordsAround);
  const std::size_t end = std::min(at + kWordsAround, sentence.tokens.size() - 1);
  for (const std::size_t side : {0, 1}) {
    it.sides[side].input =
        formatted("{}{} • {}{}", first > 0 ? "… " : "", sentence.show(first, at, kWordsAround),
                  sentence.show(at, std::max(at, end), kWordsAround),
                  end + 1 < sentence.tokens.size() ? " …" : "");
    it.sides[side].tree = ambiguity.trees[side];
  }
  return it;
}

std::string describe(const CureReport& cure) {
  if (cure.advice.empty()) return "";
  std::string text = wrapped(
      (cure.edits.empty() ? "Advice: " : "Cure: ") + withVisibleControls(cure.advice), "  ");
  if (!cure.edits.empty()) text += "  We have tried this edit, and --fix prints it as a patch:\n";
  for (const std::string& line : lr::linesIn(cure.changes))
    text += "      " + withVisibleControlsInLines(replaced(line, "\t", "    "));
  return text;
}

std::string describe(const ConflictReport& it) {
  const bool isOneInput = it.sides[0].input == it.sides[1].input;
  std::string text = wrapped(it.situation, "  ");
  if (isOneInput && !it.sides[0].input.empty())
    text += formatted("  input   {}\n", it.sides[0].input);
  for (const ConflictReport::Side& side : it.sides) {
    text += formatted("  {:6}  {}{}\n", side.choice, side.item,
                      &side == &it.sides[it.chosen] ? formatted("    ({}'s choice)", it.tool) : "");
    if (!isOneInput) text += formatted("          for {}\n", side.input);
    if (isOneInput && !side.tree.empty())
      text += formatted("          {}\n", withBrackets(side.tree));
  }
  return text + wrapped(it.consequence, "  ") + describe(it.cure);
}

nlohmann::ordered_json asJson(const ConflictReport& it) {
  nlohmann::ordered_json sides;
  for (const ConflictReport::Side& side : it.sides)
    sides.push_back({{"action", side.choice},
                     {"item", side.item},
                     {"input", side.input},
                     {"tree", withBrackets(side.tree)}});
  nlohmann::ordered_json object{{"message", it.title}, {"state", it.state},
                                {"token", it.token},   {"situation", it.situation},
                                {"sides", sides},      {"consequence", it.consequence}};
  object.update({{"chosen", it.chosen}, {"silent", it.isSilent}});
  addTo(object, it.cure);
  return object;
}

GrammarCounts::GrammarCounts(const lr::Grammar& grammar) : states(grammar.states.size()) {
  const bool hasTool =
      grammar.notation != lr::Notation::Bison && grammar.notation != lr::Notation::Book;
  for (const lr::Conflict& it : conflictsOf(grammar)) {
    if (it.isSilent) ++silent;
    if (!hasTool) ++(it.isShiftReduce() ? shiftReduce : reduceReduce);
  }
  for (const lr::State& it : grammar.states) {
    shiftReduce += it.reported.shiftReduce;
    reduceReduce += it.reported.reduceReduce;
  }
  if (grammar.endsAsInBooks()) table = nameOf(grammar.method);
  if (hasTool) table = formatted("{}, {}", toolOf(grammar.notation), table);
}

std::string GrammarCounts::describe() const {
  const std::string conflicts = shiftReduce + reduceReduce > 0
                                    ? formatted("{} shift/reduce and {}", shiftReduce,
                                                counted(reduceReduce, "reduce/reduce conflict"))
                                : silent > 0 ? "no reported conflict"
                                             : "no conflict";
  return formatted("{}{} states, {}{}", table.empty() ? "" : table + ": ", states, conflicts,
                   silent > 0 ? formatted(", and {}", counted(silent, "silent choice")) : "");
}

}  // namespace interpretar::views
