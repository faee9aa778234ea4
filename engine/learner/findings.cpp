#include "engine/learner/findings.hpp"

#include "support/unicode.hpp"
#include "support/visit.hpp"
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
    const Message where{
        .place = it.place,
        .label = isInGrammar ? "this rule loses" : "the two trees first differ before this"};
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
    const Json counts{{"states", it.states},
                      {"shift_reduce", it.shiftReduce},
                      {"reduce_reduce", it.reduceReduce}};
    streams.out(asLine({{"grammar", counts}}));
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
                   [&](const views::GrammarCounts& it) { json["summary"] = it.describe(); }},
        finding);
}

}  // namespace interpretar::engine
