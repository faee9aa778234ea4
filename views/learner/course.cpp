#include "views/learner/course.hpp"

#include "lr/simulation/token_words.hpp"
#include "lr/transformations/rule_list.hpp"
#include "views/learner/derivations.hpp"
#include "views/learner/top_down.hpp"
#include "views/page_data/encoding.hpp"
#include "views/text_views.hpp"

namespace interpretar::views {
namespace {

constexpr std::size_t kMostRulesByHand = 300;
constexpr std::size_t kMostPredictions = 2000;

PageData encodeHistory(const lr::Sets& sets, const lr::Grammar& grammar) {
  using Set = lr::Sets::Growth::Set;
  PageData steps = PageData::array();
  for (const lr::Sets::Growth& it : sets.history) {
    if (grammar.isTerminal(it.symbol) || it.symbol == grammar.rules[0].left) continue;
    steps.push_back({{"set", it.set == Set::Nullable ? "nullable"
                             : it.set == Set::First  ? "FIRST"
                                                     : "FOLLOW"},
                     {"symbol", it.symbol},
                     {"rule", it.rule - grammar.rules.data()},
                     {"place", it.place},
                     {"source", it.source},
                     {"tokens", lr::membersOf(it.tokens)}});
  }
  return steps;
}

PageData encodePredictions(const lr::Sets& sets, const lr::Grammar& grammar) {
  PageData entries = PageData::array();
  for (const auto& row : llTableOf(grammar, sets)) {
    for (const auto& [token, cell] : row) {
      for (const lr::Prediction& it : cell)
        entries.push_back({{"rule", it.rule}, {"token", token}, {"isByFollow", it.isByFollow}});
    }
  }
  return entries;
}

PageData encodeRewriting(const lr::ProjectParser& parser, Transformation transformation) {
  const Rewriting it = unlessTooLarge([&] {
                         return rewrite(parser, transformation);
                       }).value_or(Rewriting{"", "It would have too many rules to show."});
  return {{"grammar", it.grammar}, {"note", it.note}};
}

PageData encodeTopDown(const lr::PredictiveParse& parse, const lr::TokenSource& source) {
  constexpr auto kKinds = std::to_array({"predict", "match", "accept", "error", "loop"});
  PageData steps = PageData::array();
  for (const auto& it :
       std::span(parse.steps).first(std::min(parse.steps.size(), kMostPredictions)))
    steps.push_back({{"kind", kKinds[static_cast<std::size_t>(it.kind)]},
                     {"position", it.position},
                     {"rule", it.rule},
                     {"isInConflict", it.isInConflict}});
  PageData input = PageData::array();
  for (std::size_t i = 0; i < std::min(source.tokens.size(), kMostPredictions); ++i)
    input.push_back({{"symbol", source.tokens[i]}, {"span", encodeSpan(source.spans[i])}});
  return {{"steps", std::move(steps)},
          {"input", std::move(input)},
          {"wasCut", parse.steps.size() > kMostPredictions}};
}

}  // namespace

std::string tabulateClasses(std::span<const lr::GrammarClass> classes) {
  Table table;
  for (const auto& [name, conflict] : classes)
    table.push_back({std::string(name), conflict.empty() ? "yes" : "no", conflict});
  return alignColumns(table);
}

Rewriting rewrite(const lr::ProjectParser& parser, Transformation transformation) {
  const lr::RuleList rules(parser.grammar, wordsOfTokens(parser));
  const std::optional<lr::RuleList> result =
      transformation == Transformation::Factor ? leftFactored(rules) : withoutLeftRecursion(rules);
  if (!result || result->alternatives[result->order[0]].empty())
    return {"", "The grammar has no sentence, so no rule is left."};
  Rewriting it{result->text(), ""};
  if (it.grammar == rules.text())
    it.note = transformation == Transformation::Factor
                  ? "No two rules of a nonterminal start with the same symbol."
                  : "The grammar has no left recursion.";
  if (!parser.grammar.precedence.empty())
    it.note += std::string(it.note.empty() ? "" : " ") +
               "The books' notation has no precedence, so that is left out.";
  return it;
}

PageData encodeCourse(const lr::ProjectParser& parser) {
  const lr::Grammar& grammar = parser.grammar;
  if (grammar.rules.size() > kMostRulesByHand + 1) return {};
  const lr::Sets sets(grammar);
  PageData classes = PageData::array();
  for (const auto& [name, conflict] :
       unlessTooLarge([&] { return classify(grammar); }).value_or(std::vector<lr::GrammarClass>()))
    classes.push_back({{"name", name}, {"conflict", conflict}});
  PageData conflicts = PageData::array();
  for (const LlConflictReport& it : reportLlConflicts(grammar))
    conflicts.push_back({{"title", it.title}, {"text", it.describe()}});
  return {{"tokens", grammar.columns(/*ofTerminals=*/true)},
          {"nonterminals", grammar.columns(/*ofTerminals=*/false)},
          {"words", wordsOfTokens(parser)},
          {"growths", encodeHistory(sets, grammar)},
          {"predictions", encodePredictions(sets, grammar)},
          {"llConflicts", std::move(conflicts)},
          {"classes", std::move(classes)},
          {"withoutLeftRecursion", encodeRewriting(parser, Transformation::LeftRecursion)},
          {"factored", encodeRewriting(parser, Transformation::Factor)}};
}

PageData encodeDerivations(const lr::ParseSimulation& simulation, const lr::Grammar& grammar) {
  PageData it = PageData::object();
  if (simulation.predicted)
    it["topDown"] = encodeTopDown(*simulation.predicted, simulation.source());
  const lr::ParseTree tree = simulation.tree();
  if (tree.nodes.empty()) return it;
  for (const bool isLeftmost : {true, false}) {
    const Derivation derivation = derivationOf(tree, grammar, isLeftmost);
    PageData& forms = it[isLeftmost ? "leftmost" : "rightmost"];
    for (const auto& [before, middle, after, rule] : derivation.forms)
      forms.push_back({before, middle, after, rule});
    it["wasCut"] = derivation.wasCut;
  }
  return it;
}

}  // namespace interpretar::views
