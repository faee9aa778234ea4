#include "engine/learner/findings.hpp"

#include "support/unicode.hpp"
#include "support/visit.hpp"
#include "views/learner/comparison_report.hpp"
#include "views/learner/course.hpp"
#include "views/page_data/encoding.hpp"

namespace interpretar::engine {
namespace {

Json withPlace(Json object, const Place& place) {
  object.update({{"file", place.file}, {"line", place.start.line}, {"column", place.start.column}});
  return object;
}

std::string keyOf(const ConflictFound& it) {
  return it.kind == ConflictFound::Kind::InGrammar ? "conflict" : "ambiguity";
}

std::string headlineOf(const std::string& key, const Message& message) {
  return (key == "error" ? "" : key + ": ") + withVisibleControls(message.headline);
}

Json nodesOf(const lr::ContrastTree& tree) {
  using enum lr::ContrastNode::Kind;
  Json nodes = Json::array();
  for (const lr::ContrastNode& node : tree)
    nodes.push_back({{"depth", node.depth},
                     {"label", node.label},
                     {"style", node.kind == Own ? "current" : ""}});
  return nodes;
}

Json encodeEdits(const std::vector<views::PlacedEdit>& edits) {
  Json all = Json::array();
  for (const views::PlacedEdit& it : edits)
    all.push_back({{"span", views::encodeSpan(it.change.span)}, {"text", it.change.text}});
  return all;
}

// A case for each kind of finding.
struct FindingPrinter {
  void operator()(const Refusal& it) const {
    writeJson("error", errorAsJson(it.message), it.message.place);
    streams.err(describe("error", it.message, streams.errHighlight()));
  }

  void operator()(const GrammarWarning& it) const {
    Json object{{"message", it.message.headline}};
    if (!it.cure.edits.empty()) addTo(object, it.cure);
    writeJson("warning", object, it.message.place);
    if (!it.wasAskedFor)
      return streams.err(describe("warning", it.message, streams.errHighlight()));
    if (!json)
      streams.out(describe("warning", it.message, streams.outHighlight()) +
                  views::describe(it.cure) + '\n');
  }

  void operator()(const Guess& it) const {
    writeJson("guess", {{"message", it.message.headline}}, it.message.place);
    streams.err(describe("guess", it.message, streams.errHighlight()));
  }

  void operator()(const ConflictFound& it) const {
    if (json) return writeJson(keyOf(it), asJson(it.report), it.place);
    const bool isInGrammar = it.kind == ConflictFound::Kind::InGrammar;
    const Message where{.place = it.place,
                        .label = !isInGrammar            ? "the two trees first differ before this"
                                 : it.report.chosen == 0 ? "this rule loses"
                                                         : "this rule wins"};
    const views::Highlight highlight = streams.outHighlight();
    streams.out(highlight(it.report.title, views::Role::Error) + '\n' +
                views::describePlaces(where, highlight) + views::describe(it.report) + '\n');
  }

  void operator()(const Patch& it) const {
    if (json) {
      Json object{{"diff", it.diff}, {"edits", views::editsAsJson(it.edits)}, {"notes", it.notes}};
      return streams.out(asLine({{"fix", object}}));
    }
    streams.out(streams.isTerminal() ? withVisibleControlsInLines(
                                           replaced(replaced(it.diff, "\r\n", "\n"), "\t", "    "))
                                     : it.diff);
    for (const std::string& note : it.notes)
      streams.err("note: " + withVisibleControls(note) + '\n');
  }

  void operator()(const views::GrammarCounts& it) const {
    if (!json) return streams.out(it.describe() + '\n');
    Json counts{{"states", it.states},
                {"shift_reduce", it.shiftReduce},
                {"reduce_reduce", it.reduceReduce}};
    if (it.silent > 0) counts["silent"] = it.silent;
    streams.out(asLine({{"grammar", counts}}));
  }

  void operator()(const LlConflictFound& found) const {
    const views::LlConflictReport& it = found.report;
    writeJson("conflict",
              {{"message", it.title},
               {"nonterminal", it.nonterminal},
               {"tokens", it.tokens},
               {"rules", it.rules},
               {"reason", it.reason},
               {"cure", it.explanation}},
              found.place);
    const views::Highlight highlight = streams.outHighlight();
    if (!json)
      streams.out(highlight(it.title, views::Role::Error) + '\n' +
                  views::describePlaces(
                      {.place = found.place, .label = "this rule is in the conflict"}, highlight) +
                  it.describe() + '\n');
  }

  void operator()(const LlCounts& it) const {
    streams.out(
        json ? asLine({{"grammar", {{"ll1", it.conflicts == 0}, {"conflicts", it.conflicts}}}})
             : it.describe() + '\n');
  }

  void operator()(const Classes& it) const {
    Json classes;
    for (const auto& [name, conflict] : it.all) classes[std::string(name)] = conflict.empty();
    streams.out(json ? asLine({{"classes", classes}}) : views::tabulateClasses(it.all));
  }

  void operator()(const Compared& it) const {
    const views::ComparisonReport report(it.comparison, it.names);
    const std::optional<lr::Disagreement>& found = it.comparison.disagreement;
    for (const std::string& warning : report.warnings)
      (*this)(GrammarWarning{{.headline = warning, .place = {it.names[1]}}, /*wasAskedFor=*/false});
    if (!json) {
      if (found)
        streams.out(streams.outHighlight()(withVisibleControls(report.topic + ": " + report.rule),
                                           views::Role::Error) +
                    '\n' + report.evidence);
      return streams.out(it.error.empty() ? report.summary : "It could not be compared.\n");
    }
    if (found) {
      streams.out(asLine({{"disagreement",
                           {{"command", it.names[1]},
                            {"topic", report.topic},
                            {"rule", report.rule},
                            {"program", found->program},
                            {"expected", report.expected},
                            {"got", report.got}}}}));
    }
    Json summary{{"command", it.names[1]},
                 {"programs", it.comparison.tried},
                 {"agreed", it.comparison.agreed}};
    if (it.comparison.everyUpTo) summary["every_up_to"] = *it.comparison.everyUpTo;
    if (!it.error.empty()) summary["error"] = it.error;
    streams.out(asLine({{"summary", summary}}));
  }

  static std::string describe(const std::string& key, const Message& message,
                              views::Highlight highlight) {
    return highlight(headlineOf(key, message), views::Role::Error) + '\n' +
           views::describePlaces(message, highlight);
  }

  void writeJson(const std::string& key, Json object, const Place& place) const {
    if (json) streams.out(asLine({{key, withPlace(std::move(object), place)}}));
  }

  bool json;
  Streams& streams;
};

}  // namespace

std::string LlCounts::describe() const {
  return conflicts == 0 ? "LL(1): no conflict" : "LL(1): " + counted(conflicts, "conflict");
}

void print(const Finding& finding, Format format, Streams& streams) {
  visit(FindingPrinter{format.json, streams}, finding);
}

void PageFindings::add(const Finding& finding) {
  const auto addMessage = [&](const std::string& key, const Message& message,
                              const views::CureReport& cure = {}) {
    for (const Place& place : views::placesIn(message)) files.insert(place.file);
    json["messages"].push_back({{"kind", key},
                                {"headline", headlineOf(key, message)},
                                {"places", views::encodeText(views::linkPlaces(message))},
                                {"cure", cure.advice},
                                {"changes", cure.changes},
                                {"edits", encodeEdits(cure.edits)}});
  };
  const auto addConflict = [&](const ConflictFound& it) {
    Json& drawn = json[keyOf(it)].emplace_back(withPlace(asJson(it.report), it.place));
    drawn["span"] = views::encodeSpan(it.place.span);
    drawn["changes"] = it.report.cure.changes;
    drawn["edits"] = encodeEdits(it.report.cure.edits);
    for (const std::size_t side : {0, 1})
      drawn["sides"][side]["nodes"] = nodesOf(it.report.sides[side].tree);
  };
  const auto addPatch = [&](const Patch& it) {
    json["fix"] = {{"diff", it.diff}, {"edits", encodeEdits(it.edits)}, {"notes", it.notes}};
  };
  visit(Overloaded{[&](const Refusal& it) { addMessage("error", it.message); },
                   [&](const GrammarWarning& it) { addMessage("warning", it.message, it.cure); },
                   [&](const Guess& it) { addMessage("guess", it.message); }, addConflict, addPatch,
                   [&](const views::GrammarCounts& it) { json["summary"] = it.describe(); },
                   [&](const LlCounts& it) { json["summary"] = it.describe(); },
                   // The course's tabs show the first two, and a comparison has no page.
                   [](const LlConflictFound& /*conflict*/) {}, [](const Classes& /*classes*/) {},
                   [](const Compared& /*compared*/) {}},
        finding);
}

}  // namespace interpretar::engine
